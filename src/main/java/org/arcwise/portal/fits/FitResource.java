package org.arcwise.portal.fits;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/fits/{id}")
@Tag(name = "Fits")
public class FitResource {
    private final Fits fits;
    private final FitStreams streams;

    FitResource(Fits fits, FitStreams streams) {
        this.fits = fits;
        this.streams = streams;
    }

    @GET
    public FitView readFit(long id) {
        return fits.view(id);
    }

    @GET
    @Path("/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(
            summary = "Follow a fit",
            description = "progress events, then one of done, failed and cancelled, whose data is the fit.")
    public Multi<OutboundSseEvent> followFit(long id) {
        return streams.follow(id);
    }

    @POST
    @Path("/cancel")
    public FitView cancelFit(long id) {
        return fits.cancel(id);
    }

    @POST
    @Path("/retry")
    @ResponseStatus(202)
    public FitView retryFit(long id) {
        return fits.retry(id);
    }
}
