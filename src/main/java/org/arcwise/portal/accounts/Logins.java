package org.arcwise.portal.accounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.arcwise.portal.accounts.audit.AuditLog;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.spectrum.InvalidInputException;

/** Signing in with a password, and changing it. The throttle admits an attempt before these are called. */
@ApplicationScoped
@Transactional
public class Logins {
    private final AccessKeys keys;
    private final SignInThrottle throttle;
    private final AuditLog audit;

    Logins(AccessKeys keys, SignInThrottle throttle, AuditLog audit) {
        this.keys = keys;
        this.throttle = throttle;
        this.audit = audit;
    }

    /** Returns the secret of a new login. */
    public String signIn(String username, String password) {
        Optional<Account> account = Account.named(username).filter(found -> !found.disabled);
        if (!Passwords.matches(
                password, account.map(found -> found.passwordHash).orElse(null))) {
            throw new ProblemException(
                    401,
                    "The username or password is wrong, or the account is disabled. An administrator can reset a password.");
        }
        throttle.forgive(username);
        return keys.issueLogin(account.orElseThrow());
    }

    /** Ends every login, since somebody else may have known the old password, and returns the secret of a new one. */
    public String changePassword(Caller caller, String current, String next) {
        Account account = accountOf(caller);
        if (!Passwords.matches(current, account.passwordHash)) {
            throw new InvalidInputException("The current password is wrong. Type it again.");
        }
        account.passwordHash = Passwords.hash(next);
        throttle.forgive(account.username);
        keys.endLogins(account);
        audit.record(
                account.username, new UserAction("changed the password of", "account", account.id, account.username));
        return keys.issueLogin(account);
    }

    public void signOut(Caller caller) {
        AccessKey.delete("id = ?1 and kind = ?2", caller.keyId(), AccessKey.Kind.LOGIN);
    }

    public Optional<AccountView> view(Caller caller) {
        return Account.<Account>find("username", caller.username())
                .firstResultOptional()
                .map(AccountView::of);
    }

    public static Account accountOf(Caller caller) {
        return Account.named(caller.username())
                .filter(account -> !account.disabled)
                .orElseThrow(() -> ProblemException.conflict(
                        "ARCWISE_ADMIN_TOKEN has no account. Sign in as a person to do this."));
    }
}
