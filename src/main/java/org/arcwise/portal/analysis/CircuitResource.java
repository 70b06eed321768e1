package org.arcwise.portal.analysis;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/circuits")
@Tag(name = "Analysis")
public class CircuitResource {
    @GET
    @Operation(summary = "The elements that a circuit may have, and the presets")
    public CircuitCatalogue catalogue() {
        return CircuitCatalogue.complete();
    }

    @GET
    @Path("/reading")
    @Operation(summary = "A circuit's structure and parameters, or the character at which its notation is wrong")
    public CircuitReading reading(@RestQuery @DefaultValue("") String notation) {
        return CircuitReading.of(notation == null ? "" : notation);
    }
}
