package org.arcwise.portal.accounts;

import io.quarkus.security.identity.SecurityIdentity;
import java.security.Principal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Who is behind a request.
 *
 * @param keyId the login or token they used; null for ARCWISE_ADMIN_TOKEN, which has no account
 */
public record Caller(String username, Role role, @Nullable Long keyId) implements Principal {
    static final Caller ADMIN_TOKEN = new Caller("admin-token", Role.ADMINISTRATOR, null);

    /** Empty for a stranger, and for somebody whom only an OIDC provider vouches for. */
    public static Optional<Caller> of(SecurityIdentity identity) {
        return identity.getPrincipal() instanceof Caller caller ? Optional.of(caller) : Optional.empty();
    }

    @Override
    public String getName() {
        return username;
    }
}
