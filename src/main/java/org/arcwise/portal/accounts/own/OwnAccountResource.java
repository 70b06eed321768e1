package org.arcwise.portal.accounts.own;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.arcwise.portal.accounts.Caller;
import org.arcwise.portal.accounts.LoginCookie;
import org.arcwise.portal.accounts.Logins;
import org.arcwise.portal.accounts.SignInThrottle;
import org.arcwise.portal.accounts.own.Tokens.IssuedToken;
import org.arcwise.portal.accounts.own.Tokens.TokenView;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/account")
@Tag(name = "Own account")
public class OwnAccountResource {
    public record PasswordChange(String currentPassword, String newPassword) {}

    public record NewToken(String name) {}

    private final SecurityIdentity identity;
    private final Logins logins;
    private final Tokens tokens;
    private final SignInThrottle throttle;
    private final LoginCookie cookie;

    OwnAccountResource(
            SecurityIdentity identity, Logins logins, Tokens tokens, SignInThrottle throttle, LoginCookie cookie) {
        this.identity = identity;
        this.logins = logins;
        this.tokens = tokens;
        this.throttle = throttle;
        this.cookie = cookie;
    }

    @POST
    @Path("/sign-out")
    public void signOut(@Context HttpServerRequest request) {
        logins.signOut(caller());
        cookie.clear(request);
    }

    @PUT
    @Path("/password")
    public void changePassword(PasswordChange change, @Context HttpServerRequest request) {
        throttle.admit(caller().username(), request.remoteAddress().host());
        cookie.set(request, logins.changePassword(caller(), change.currentPassword(), change.newPassword()));
    }

    @GET
    @Path("/tokens")
    public List<TokenView> listTokens() {
        return tokens.list(caller());
    }

    @POST
    @Path("/tokens")
    @ResponseStatus(201)
    public IssuedToken createToken(NewToken token) {
        return tokens.create(caller(), token.name());
    }

    @DELETE
    @Path("/tokens/{id}")
    public void revokeToken(long id) {
        tokens.revoke(caller(), id);
    }

    private Caller caller() {
        return Caller.of(identity).orElseThrow();
    }
}
