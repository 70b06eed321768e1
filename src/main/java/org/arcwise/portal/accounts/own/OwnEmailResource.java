package org.arcwise.portal.accounts.own;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.arcwise.portal.accounts.AccountView;
import org.arcwise.portal.accounts.Caller;
import org.arcwise.portal.accounts.Logins;
import org.arcwise.portal.accounts.people.People;
import org.arcwise.portal.mail.Post;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/account/email")
@Tag(name = "Own account")
public class OwnEmailResource {
    /** @param email null for no e-mail */
    public record EmailChange(@Nullable String email) {}

    /** @param mailSetUp whether the portal has a mail server */
    public record OwnEmail(@Nullable String email, boolean mailSetUp) {}

    private final SecurityIdentity identity;
    private final Logins logins;
    private final People people;
    private final Post post;

    OwnEmailResource(SecurityIdentity identity, Logins logins, People people, Post post) {
        this.identity = identity;
        this.logins = logins;
        this.people = people;
        this.post = post;
    }

    @GET
    public OwnEmail readOwnEmail() {
        return new OwnEmail(
                Caller.of(identity)
                        .flatMap(logins::view)
                        .map(AccountView::email)
                        .orElse(null),
                post.isSetUp());
    }

    @PUT
    public void changeOwnEmail(EmailChange change) {
        people.changeOwnEmail(Caller.of(identity).orElseThrow(), change.email());
    }
}
