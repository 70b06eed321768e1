package org.arcwise.portal.accounts.sso;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.util.Optional;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.accounts.LoginCookie;
import org.arcwise.portal.http.ProblemException;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Trades the provider's verified answer for an ordinary login, so that roles and disabling work as for anyone. */
@Path(OidcResource.PATH)
@Tag(name = "Sign-in")
public class OidcResource {
    public static final String PATH = "/api/sign-in/oidc";

    private final SecurityIdentity identity;
    private final OidcAccounts accounts;
    private final AccessSettings settings;
    private final LoginCookie cookie;

    OidcResource(SecurityIdentity identity, OidcAccounts accounts, AccessSettings settings, LoginCookie cookie) {
        this.identity = identity;
        this.accounts = accounts;
        this.settings = settings;
        this.cookie = cookie;
    }

    @GET
    @Operation(
            summary = "Sign in through the OpenID Connect provider",
            description = "For browsers; also the redirect URI.")
    public Response signInWithOidc(@Context HttpServerRequest request) {
        if (!(identity.getPrincipal() instanceof JsonWebToken idToken)) {
            throw new ProblemException(401, "Single sign-on is not set up here. Sign in with a password.");
        }
        request.response().removeCookies(OidcProvider.SESSION_COOKIE, false);
        Optional<String> login =
                accounts.signIn(idToken, settings.oidc().orElseThrow().newcomerRole());
        login.ifPresent(secret -> cookie.set(request, secret));
        return Response.seeOther(URI.create(settings.url(request) + (login.isPresent() ? "/" : "/?sign-in=disabled")))
                .build();
    }
}
