package org.arcwise.portal.accounts.sso;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.arcwise.portal.accounts.AccessKeys;
import org.arcwise.portal.accounts.Account;
import org.arcwise.portal.accounts.Names;
import org.arcwise.portal.accounts.Role;
import org.arcwise.portal.accounts.audit.AuditLog;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.mail.Post;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Finds or creates the account of someone whom the provider vouches for. Only issuer and subject identify them: people
 * can often choose their name or e-mail address there, so a match on those would hand over another's account.
 */
@ApplicationScoped
class OidcAccounts {
    private static final int ROOM_FOR_SUFFIX = 10;

    private final AccessKeys keys;
    private final AuditLog audit;

    OidcAccounts(AccessKeys keys, AuditLog audit) {
        this.keys = keys;
        this.audit = audit;
    }

    /** The secret of a new login; empty while the account is disabled. */
    @Transactional
    Optional<String> signIn(JsonWebToken idToken, Optional<Role> newcomerRole) {
        String subject = idToken.getIssuer() + " " + claim(idToken, "sub").orElseThrow();
        Account account = Account.<Account>find("oidcSubject", subject)
                .firstResultOptional()
                .orElseGet(() -> register(idToken, subject, newcomerRole));
        return account.disabled ? Optional.empty() : Optional.of(keys.issueLogin(account));
    }

    private Account register(JsonWebToken idToken, String subject, Optional<Role> role) {
        String username = freeUsername(idToken);
        String displayName = StringUtils.left(claim(idToken, "name").orElse(username), Names.MAX_LENGTH);
        Account account = Account.create(username, displayName, role.orElse(Role.VIEWER));
        account.oidcSubject = subject;
        account.email = claim(idToken, "email").filter(Post::isAddress).orElse(null);
        account.disabled = role.isEmpty();
        audit.record(username, new UserAction("registered", "account", account.id, username));
        return account;
    }

    private static String freeUsername(JsonWebToken idToken) {
        String wanted = Stream.of("preferred_username", "email")
                .flatMap(name -> claim(idToken, name).stream())
                .map(name -> StringUtils.left(Names.fold(name), Names.MAX_LENGTH - ROOM_FOR_SUFFIX))
                .filter(Names::isUsername)
                .findFirst()
                .orElse("user");
        String candidate = wanted;
        for (int suffix = 2;
                Names.isReserved(candidate) || Account.named(candidate).isPresent();
                suffix++) {
            candidate = wanted + "-" + suffix;
        }
        return candidate;
    }

    private static Optional<String> claim(JsonWebToken idToken, String name) {
        Object value = idToken.getClaim(name);
        return value instanceof String text && !text.isBlank() ? Optional.of(text) : Optional.empty();
    }
}
