package org.arcwise.portal.accounts.guard;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.accounts.Caller;
import org.arcwise.portal.accounts.OpenStreams;
import org.arcwise.portal.accounts.Role;
import org.arcwise.portal.accounts.sso.OidcResource;
import org.arcwise.portal.http.ProblemException;

/** Applies the {@link AccessRules} to every request, before its body is read. */
@Singleton
class RolePolicy implements HttpSecurityPolicy {
    private final AccessSettings settings;
    private final OpenStreams streams;

    RolePolicy(AccessSettings settings, OpenStreams streams) {
        this.settings = settings;
        this.streams = streams;
    }

    @Override
    public Uni<CheckResult> checkPermission(
            RoutingContext context, Uni<SecurityIdentity> identity, AuthorizationRequestContext blocking) {
        return identity.map(known -> check(context, known));
    }

    private CheckResult check(RoutingContext context, SecurityIdentity identity) {
        if (context.normalizedPath().equals(OidcResource.PATH)
                && settings.oidc().isPresent()) {
            // A denial sends the browser to the provider.
            return identity.isAnonymous() ? CheckResult.DENY : CheckResult.PERMIT;
        }
        Optional<Role> needed = AccessRules.leastRole(context.request().method().name(), context.normalizedPath());
        if (needed.isEmpty()) {
            return CheckResult.PERMIT;
        }
        Caller caller = Caller.of(identity)
                .orElseThrow(() -> new ProblemException(
                        401,
                        "This needs a login. Sign in, or send a valid API token as \"Authorization: Bearer TOKEN\"."));
        if (!caller.role().includes(needed.get())) {
            throw new ProblemException(
                    403,
                    "This needs the role " + needed.get().label() + ", and yours is "
                            + caller.role().label() + ". Ask an administrator.");
        }
        if (caller.keyId() != null) {
            streams.watch(context, caller.keyId());
        }
        return CheckResult.PERMIT;
    }
}
