package org.arcwise.portal.accounts;

import org.jspecify.annotations.Nullable;

/**
 * @param signsInWith none while an invitation or a reset waits to be taken up
 * @param version send it back with an edit
 */
public record AccountView(
        long id,
        String username,
        String displayName,
        @Nullable String email,
        Role role,
        boolean disabled,
        SignInMethod signsInWith,
        int version) {
    public enum SignInMethod {
        PASSWORD,
        OIDC,
        NONE
    }

    public static AccountView of(Account account) {
        SignInMethod withoutPassword = account.oidcSubject == null ? SignInMethod.NONE : SignInMethod.OIDC;
        return new AccountView(
                account.id,
                account.username,
                account.displayName,
                account.email,
                account.role,
                account.disabled,
                account.passwordHash == null ? withoutPassword : SignInMethod.PASSWORD,
                account.version);
    }
}
