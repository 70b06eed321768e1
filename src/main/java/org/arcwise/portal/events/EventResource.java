package org.arcwise.portal.events;

import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/events")
@Tag(name = "Events")
public class EventResource {
    private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

    private final LiveEvents events;
    private final ServerSentEvents encoder;

    EventResource(LiveEvents events, ServerSentEvents encoder) {
        this.events = events;
        this.encoder = encoder;
    }

    @GET
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @Operation(
            summary = "Follow every change on one stream",
            description = "The stream ends when events may have been missed: reconnect, and read again what you show.")
    public Multi<OutboundSseEvent> follow() {
        Multi<LiveEvent> keepAlive =
                Multi.createFrom().ticks().every(KEEP_ALIVE).onOverflow().drop().map(tick -> LiveEvent.PING);
        return Multi.createBy()
                .merging()
                .streams(events.stream(), keepAlive)
                .select()
                .first(event -> !event.equals(LiveEvent.RESYNC))
                .filter(event -> !event.equals(LiveEvent.JOB_QUEUED))
                .map(event -> encoder.named(event.kind(), event));
    }
}
