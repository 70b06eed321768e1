package org.arcwise.portal.accounts.people;

import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import org.arcwise.portal.accounts.AccessKey;
import org.arcwise.portal.accounts.AccessKeys;
import org.arcwise.portal.accounts.Account;
import org.arcwise.portal.accounts.AccountView;
import org.arcwise.portal.accounts.Caller;
import org.arcwise.portal.accounts.Logins;
import org.arcwise.portal.accounts.Names;
import org.arcwise.portal.accounts.Role;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.http.Author;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.http.Versions;
import org.arcwise.portal.mail.Post;
import org.jspecify.annotations.Nullable;

/** What administrators do to accounts. */
@ApplicationScoped
@Transactional
public class People {
    /** @param email where the link is mailed, if the portal has a mail server */
    public record Invitation(
            String username,
            @Nullable String displayName,
            Role role,
            @Nullable String email) {}

    public record AccountChange(Role role, boolean disabled, int version) {}

    /**
     * The link is shown this once.
     *
     * @param mailError why it could not be mailed, where that was tried
     */
    public record IssuedLink(
            AccountView account,
            String url,
            boolean mailed,
            @Nullable String mailError) {}

    private final Links links;
    private final AccessKeys keys;
    private final Author author;
    private final Event<UserAction> actions;

    People(Links links, AccessKeys keys, Author author, Event<UserAction> actions) {
        this.links = links;
        this.keys = keys;
        this.author = author;
        this.actions = actions;
    }

    List<AccountView> list() {
        return Account.<Account>listAll(Sort.by("username")).stream()
                .map(AccountView::of)
                .toList();
    }

    IssuedLink invite(Invitation invitation, String portalUrl) {
        String username = Names.username(invitation.username());
        Account account = create(username, Names.displayName(invitation.displayName(), username), invitation.role());
        account.email = Post.address(invitation.email());
        record("invited", account, " as " + account.role.label());
        return new IssuedLink(AccountView.of(account), links.issue(account, portalUrl), false, null);
    }

    AccountView change(long id, AccountChange change) {
        Account account = lock(id);
        Versions.requireSame("account", change.version(), account.version);
        if (account.username.equals(author.name()) && (change.disabled() || change.role() != account.role)) {
            throw ProblemException.conflict(
                    "You cannot disable yourself or give up your role. Ask another administrator.");
        }
        if (change.role() != account.role) {
            record("changed the role of", account, " to " + change.role().label());
        }
        if (change.disabled() != account.disabled) {
            record(change.disabled() ? "disabled" : "enabled", account, "");
        }
        account.role = change.role();
        account.disabled = change.disabled();
        account.version++;
        if (account.disabled) {
            // Deleted, so that enabling the account again revives none of them.
            AccessKey.delete("account", account);
            links.withdraw(account);
        }
        return AccountView.of(account);
    }

    /** Tokens stay, so that a forgotten password stops no test bench. */
    IssuedLink resetPassword(long id, String portalUrl) {
        Account account = lock(id);
        if (account.disabled) {
            throw ProblemException.conflict("This account is disabled. Enable it first.");
        }
        if (account.oidcSubject != null) {
            throw ProblemException.conflict("This account uses single sign-on. Reset its password at the provider.");
        }
        if (account.username.equals(author.name())) {
            throw ProblemException.conflict("This is your own account. Change the password on your account page.");
        }
        account.passwordHash = null;
        keys.endLogins(account);
        record("reset the password of", account, "");
        return new IssuedLink(AccountView.of(account), links.issue(account, portalUrl), false, null);
    }

    public void changeOwnEmail(Caller caller, @Nullable String email) {
        Account account = Logins.accountOf(caller);
        account.email = Post.address(email);
        record("changed the e-mail address of", account, "");
    }

    static Account create(String username, String displayName, Role role) {
        if (Account.named(username).isPresent()) {
            throw ProblemException.conflict("The username " + username + " is taken. Choose another.");
        }
        return Account.create(username, displayName, role);
    }

    private static Account lock(long id) {
        return Account.<Account>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(() -> new ProblemException(404, "There is no account " + id + ". Check the address."));
    }

    private void record(String action, Account account, String more) {
        actions.fire(new UserAction(action, "account", account.id, account.username + more));
    }
}
