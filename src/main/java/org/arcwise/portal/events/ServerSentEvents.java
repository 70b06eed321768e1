package org.arcwise.portal.events;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.sse.OutboundSseEvent;
import java.io.UncheckedIOException;
import org.jboss.resteasy.reactive.server.jaxrs.SseImpl;

/** Builds named server-sent events whose data is the API's JSON. */
@ApplicationScoped
public class ServerSentEvents {
    private final ObjectMapper json;

    ServerSentEvents(ObjectMapper json) {
        this.json = json;
    }

    public OutboundSseEvent named(String name, Object data) {
        try {
            return SseImpl.INSTANCE
                    .newEventBuilder()
                    .name(name)
                    .data(json.writeValueAsString(data))
                    .build();
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
