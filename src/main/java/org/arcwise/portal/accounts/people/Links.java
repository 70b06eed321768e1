package org.arcwise.portal.accounts.people;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;
import org.arcwise.portal.accounts.AccessKeys;
import org.arcwise.portal.accounts.Account;
import org.arcwise.portal.accounts.Names;
import org.arcwise.portal.accounts.Passwords;
import org.arcwise.portal.accounts.Role;
import org.arcwise.portal.accounts.Secrets;
import org.arcwise.portal.accounts.SignInThrottle;
import org.arcwise.portal.accounts.audit.AuditLog;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** One-time links: for the first administrator, for an invitation, and for a password reset. */
@ApplicationScoped
@Transactional
public class Links {
    /** Both are null for the link that creates the first administrator. */
    public record LinkOwner(
            @Nullable String username, @Nullable String displayName) {}

    /** The username counts only on the link that creates the first administrator. */
    public record LinkAcceptance(
            String secret,
            @Nullable String username,
            @Nullable String displayName,
            String password) {}

    private final AccessKeys keys;
    private final SignInThrottle throttle;
    private final AuditLog audit;

    Links(AccessKeys keys, SignInThrottle throttle, AuditLog audit) {
        this.keys = keys;
        this.throttle = throttle;
        this.audit = audit;
    }

    public boolean setUpNeeded() {
        return Account.count("role", Role.ADMINISTRATOR) == 0;
    }

    /** Links that other instances or earlier starts printed stay good until one of them is used. */
    Optional<String> setUpLinkIfNeeded(String portalUrl) {
        return setUpNeeded() ? Optional.of(store(null, portalUrl)) : Optional.empty();
    }

    /** Replaces the account's earlier link. */
    String issue(Account account, String portalUrl) {
        withdraw(account);
        return store(account, portalUrl);
    }

    void withdraw(Account account) {
        AccountLink.delete("account", account);
    }

    public LinkOwner ownerOf(String secret) {
        Account account = find(secret).account;
        return account == null ? new LinkOwner(null, null) : new LinkOwner(account.username, account.displayName);
    }

    /** Uses the link up, and returns the secret of a new login. */
    public String accept(LinkAcceptance acceptance) {
        // One at a time, or two people could use a link at the same moment.
        AccountLink.getEntityManager()
                .createNativeQuery("lock table account_link in exclusive mode")
                .executeUpdate();
        Account invited = find(acceptance.secret()).account;
        Account account = invited == null ? firstAdministrator(Names.username(acceptance.username())) : invited;
        account.displayName = Names.displayName(acceptance.displayName(), account.displayName);
        account.passwordHash = Passwords.hash(acceptance.password());
        account.version++;
        withdraw(account);
        throttle.forgive(account.username);
        audit.record(account.username, new UserAction("set the password of", "account", account.id, account.username));
        return keys.issueLogin(account);
    }

    private static Account firstAdministrator(String username) {
        AccountLink.delete("account is null");
        return People.create(username, username, Role.ADMINISTRATOR);
    }

    private AccountLink find(String secret) {
        return AccountLink.<AccountLink>findByIdOptional(Secrets.hash(secret))
                .filter(link -> link.expiresAt.isAfter(Instant.now()))
                .filter(link -> link.account == null ? setUpNeeded() : !link.account.disabled)
                .orElseThrow(() -> new ProblemException(
                        410,
                        "This link has been used, has expired or is incomplete. Ask an administrator for a new one."));
    }

    private static String store(@Nullable Account account, String portalUrl) {
        AccountLink.delete("expiresAt < ?1", Instant.now());
        String secret = Secrets.generate();
        var link = new AccountLink();
        link.secretHash = Secrets.hash(secret);
        link.account = account;
        link.expiresAt = Instant.now().plus(AccountLink.LIFETIME);
        link.persist();
        return AccountLink.url(portalUrl, secret);
    }
}
