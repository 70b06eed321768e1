package org.arcwise.portal.accounts.guard;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.security.identity.request.BaseAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.arcwise.portal.accounts.AccessKey;
import org.arcwise.portal.accounts.AccessKeys;
import org.arcwise.portal.accounts.Caller;
import org.arcwise.portal.accounts.LoginCookie;
import org.arcwise.portal.accounts.sso.OidcResource;

/** Tells Quarkus security who sent a bearer token or a login cookie. An unknown secret makes a stranger. */
@Singleton
class KeyAuthentication implements HttpAuthenticationMechanism {
    private static final String BEARER = "Bearer ";

    private final LoginCookie cookie;

    KeyAuthentication(LoginCookie cookie) {
        this.cookie = cookie;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager identities) {
        String path = context.normalizedPath();
        if (!AccessRules.needsIdentity(path) || path.equals(OidcResource.PATH)) {
            return Uni.createFrom().nullItem();
        }
        return presented(context.request()).map(identities::authenticate).orElseGet(Uni.createFrom()::nullItem);
    }

    private Optional<PresentedKey> presented(HttpServerRequest request) {
        String header = request.getHeader("Authorization");
        if (header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return Optional.of(new PresentedKey(
                    AccessKey.Kind.TOKEN, header.substring(BEARER.length()).strip()));
        }
        return cookie.read(request).map(secret -> new PresentedKey(AccessKey.Kind.LOGIN, secret));
    }

    /** None: {@link RolePolicy} words its own refusals, and leaves the challenge to OIDC. */
    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().nullItem();
    }

    @Override
    public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
        return Set.of(PresentedKey.class);
    }

    static final class PresentedKey extends BaseAuthenticationRequest {
        private final AccessKey.Kind kind;
        private final String secret;

        PresentedKey(AccessKey.Kind kind, String secret) {
            this.kind = kind;
            this.secret = secret;
        }
    }

    @Singleton
    static class Identities implements IdentityProvider<PresentedKey> {
        private final AccessKeys keys;

        Identities(AccessKeys keys) {
            this.keys = keys;
        }

        @Override
        public Class<PresentedKey> getRequestType() {
            return PresentedKey.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(PresentedKey key, AuthenticationRequestContext context) {
            Optional<Caller> administrator = keys.recogniseAdminToken(key.secret);
            if (administrator.isPresent() && key.kind == AccessKey.Kind.TOKEN) {
                return Uni.createFrom().item(identityOf(administrator));
            }
            return context.runBlocking(() -> identityOf(keys.recognise(key.kind, key.secret)));
        }

        private static SecurityIdentity identityOf(Optional<Caller> caller) {
            var identity = QuarkusSecurityIdentity.builder().setAnonymous(caller.isEmpty());
            caller.ifPresent(
                    known -> identity.setPrincipal(known).addRole(known.role().label()));
            return identity.build();
        }
    }
}
