package org.arcwise.portal.analysis;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.arcwise.analysis.drt.DrtMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/stacks/{id}/drt")
@Tag(name = "Analysis")
public class StackDrtResource {
    private final Distributions distributions;

    StackDrtResource(Distributions distributions) {
        this.distributions = distributions;
    }

    @GET
    @Operation(summary = "The most probable distributions of up to 120 measurements, on one grid")
    public DrtMap drt(long id, @RestQuery List<Long> measurement) {
        return distributions.ofStack(id, measurement);
    }
}
