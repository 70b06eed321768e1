package org.arcwise.portal.alerts.delivery;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.arcwise.portal.alerts.Alerts;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.arcwise.portal.mail.Post;
import org.arcwise.spectrum.Checks;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/admin")
@Tag(name = "Alerts")
public class DeliveryResource {
    public record TestMail(String email) {}

    private final Webhooks webhooks;
    private final DeliveryLog log;
    private final Alerts alerts;

    DeliveryResource(Webhooks webhooks, DeliveryLog log, Alerts alerts) {
        this.webhooks = webhooks;
        this.log = log;
        this.alerts = alerts;
    }

    @GET
    @Path("/webhooks")
    public List<Webhooks.WebhookView> listWebhooks() {
        return webhooks.list();
    }

    @POST
    @Path("/webhooks")
    @ResponseStatus(201)
    @Operation(
            summary = "Send every alert to an address",
            description = "Each delivery is a JSON POST with type, text and an id that a repeat keeps,"
                    + " signed as the Standard Webhooks specification describes.")
    public Webhooks.IssuedWebhook createWebhook(Webhooks.NewWebhook webhook) {
        return webhooks.create(webhook);
    }

    @DELETE
    @Path("/webhooks/{id}")
    public void deleteWebhook(long id) {
        webhooks.delete(id);
    }

    @POST
    @Path("/webhooks/{id}/test")
    public void testWebhook(long id) {
        webhooks.test(id);
    }

    @POST
    @Path("/mail/test")
    public void testMail(TestMail mail) {
        alerts.test(null, Post.address(Checks.name("email", mail.email(), 254)));
    }

    @GET
    @Path("/deliveries")
    public Page<DeliveryLog.DeliveryView> listDeliveries(@BeanParam Paging paging) {
        return log.list(paging);
    }

    @POST
    @Path("/deliveries/{id}/retry")
    public void retryDelivery(long id) {
        log.retry(id);
    }
}
