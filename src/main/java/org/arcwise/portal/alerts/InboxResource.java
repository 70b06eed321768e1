package org.arcwise.portal.alerts;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.arcwise.portal.http.Paging;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/account")
@Tag(name = "Alerts")
public class InboxResource {
    public record SeenAlerts(long throughNumber) {}

    private final Inbox inbox;

    InboxResource(Inbox inbox) {
        this.inbox = inbox;
    }

    @GET
    @Path("/alerts")
    public Inbox.InboxPage listOwnAlerts(@BeanParam Paging paging) {
        return inbox.list(paging);
    }

    @POST
    @Path("/alerts/seen")
    public void markAlertsSeen(SeenAlerts seen) {
        inbox.markSeen(seen.throughNumber());
    }

    @GET
    @Path("/following")
    public List<Inbox.FollowedStack> listFollowedStacks() {
        return inbox.following();
    }

    @PUT
    @Path("/following/{id}")
    public void followStack(long id) {
        inbox.follow(id);
    }

    @DELETE
    @Path("/following/{id}")
    public void unfollowStack(long id) {
        inbox.unfollow(id);
    }
}
