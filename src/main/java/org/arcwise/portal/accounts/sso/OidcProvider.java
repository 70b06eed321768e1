package org.arcwise.portal.accounts.sso;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.accounts.Secrets;

/** Turns Quarkus OIDC on for one route. The provider is first asked when someone uses it, so its outage stops nothing else. */
@Singleton
class OidcProvider implements TenantConfigResolver {
    /** Quarkus sets it for every sign-in; nothing here needs it. */
    static final String SESSION_COOKIE = "q_session_arcwise";

    private final Optional<OidcTenantConfig> tenant;

    OidcProvider(AccessSettings settings) {
        tenant = settings.oidc().map(oidc -> tenant(oidc, settings.url().startsWith("https:")));
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext context, OidcRequestContext<OidcTenantConfig> blocking) {
        return Uni.createFrom()
                .optional(tenant.filter(config -> context.normalizedPath().equals(OidcResource.PATH)));
    }

    private static OidcTenantConfig tenant(AccessSettings.Oidc oidc, boolean https) {
        var builder = OidcTenantConfig.authServerUrl(oidc.issuer())
                .tenantId("arcwise")
                .applicationType(ApplicationType.WEB_APP)
                .clientId(oidc.clientId());
        var authentication = builder.authentication()
                .scopes("profile", "email")
                .pkceRequired()
                .nonceRequired()
                // That would take one more redirect, with the tokens in a cookie.
                .removeRedirectParameters(false)
                .cookiePath(OidcResource.PATH)
                .errorPath("/?sign-in=failed")
                .cookieForceSecure(https)
                .forceRedirectHttpsScheme(https);
        oidc.clientSecret().ifPresent(secret -> {
            builder.credentials(secret);
            // Every instance must be able to finish a sign-in that another began.
            authentication.stateSecret(Secrets.hash(secret).substring(0, 32));
        });
        return authentication.end().build();
    }
}
