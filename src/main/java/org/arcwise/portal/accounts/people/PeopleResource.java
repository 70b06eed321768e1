package org.arcwise.portal.accounts.people;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.accounts.AccountView;
import org.arcwise.portal.accounts.OpenStreams;
import org.arcwise.portal.accounts.people.People.AccountChange;
import org.arcwise.portal.accounts.people.People.Invitation;
import org.arcwise.portal.accounts.people.People.IssuedLink;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/admin/accounts")
@Tag(name = "Administration")
public class PeopleResource {
    private final People people;
    private final AccessSettings settings;
    private final OpenStreams streams;
    private final LinkMail mail;

    PeopleResource(People people, AccessSettings settings, OpenStreams streams, LinkMail mail) {
        this.mail = mail;
        this.people = people;
        this.settings = settings;
        this.streams = streams;
    }

    @GET
    public List<AccountView> listAccounts() {
        return people.list();
    }

    @POST
    @ResponseStatus(201)
    @Operation(
            summary = "Invite someone",
            description = "Pass the link on, unless it was mailed; it sets their password once, within 7 days.")
    public IssuedLink invite(Invitation invitation, @Context HttpServerRequest request) {
        return mail.send(people.invite(invitation, settings.url(request)), "Your invitation to Arcwise");
    }

    @PUT
    @Path("/{id}")
    @Operation(
            summary = "Change a role, or disable an account",
            description = "Disabling ends its logins, tokens and event streams.")
    public AccountView changeAccount(long id, AccountChange change) {
        AccountView changed = people.change(id, change);
        streams.endRevoked();
        return changed;
    }

    @POST
    @Path("/{id}/reset")
    @Operation(
            summary = "Reset a password",
            description = "Ends the old password and all logins, and gives a new link.")
    public IssuedLink resetPassword(long id, @Context HttpServerRequest request) {
        return mail.send(people.resetPassword(id, settings.url(request)), "Choose a new password for Arcwise");
    }
}
