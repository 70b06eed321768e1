package org.arcwise.portal.accounts.own;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.accounts.AccountView.SignInMethod;
import org.arcwise.portal.accounts.Caller;
import org.arcwise.portal.accounts.LoginCookie;
import org.arcwise.portal.accounts.Logins;
import org.arcwise.portal.accounts.Names;
import org.arcwise.portal.accounts.Role;
import org.arcwise.portal.accounts.SignInThrottle;
import org.arcwise.portal.accounts.people.Links;
import org.arcwise.portal.accounts.people.Links.LinkAcceptance;
import org.arcwise.portal.accounts.people.Links.LinkOwner;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Open to strangers. */
@Path("/api/sign-in")
@Tag(name = "Sign-in")
public class SignInResource {
    public record SignedInUser(String username, String displayName, Role role, SignInMethod signsInWith) {}

    public record SignInState(@Nullable SignedInUser user, boolean setUpNeeded, boolean oidcOffered) {}

    public record PasswordSignIn(String username, String password) {}

    public record LinkSecret(String secret) {}

    private final SecurityIdentity identity;
    private final AccessSettings settings;
    private final Logins logins;
    private final Links links;
    private final SignInThrottle throttle;
    private final LoginCookie cookie;

    SignInResource(
            SecurityIdentity identity,
            AccessSettings settings,
            Logins logins,
            Links links,
            SignInThrottle throttle,
            LoginCookie cookie) {
        this.identity = identity;
        this.settings = settings;
        this.logins = logins;
        this.links = links;
        this.throttle = throttle;
        this.cookie = cookie;
    }

    @GET
    @Operation(summary = "Who is signed in, and the ways to sign in")
    public SignInState readSignInState() {
        Optional<SignedInUser> user = Caller.of(identity)
                .map(caller -> logins.view(caller)
                        .map(own -> new SignedInUser(own.username(), own.displayName(), own.role(), own.signsInWith()))
                        .orElse(new SignedInUser(
                                caller.username(), "Administrator token", caller.role(), SignInMethod.NONE)));
        return new SignInState(
                user.orElse(null), links.setUpNeeded(), settings.oidc().isPresent());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Sign in with a password", description = "Sets the login cookie.")
    public void signIn(PasswordSignIn attempt, @Context HttpServerRequest request) {
        String folded = Names.fold(attempt.username());
        String username = Names.isUsername(folded) ? folded : "";
        throttle.admit(username, request.remoteAddress().host());
        cookie.set(request, logins.signIn(username, attempt.password()));
    }

    @POST
    @Path("/link")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Whom a one-time link is for", description = "The secret is the part of the link after #.")
    public LinkOwner readLink(LinkSecret link) {
        return links.ownerOf(link.secret());
    }

    @POST
    @Path("/join")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Use a one-time link to set a password and sign in")
    public void acceptLink(LinkAcceptance acceptance, @Context HttpServerRequest request) {
        cookie.set(request, links.accept(acceptance));
    }
}
