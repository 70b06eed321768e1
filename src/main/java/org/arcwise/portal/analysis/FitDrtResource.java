package org.arcwise.portal.analysis;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.arcwise.analysis.drt.CircuitDrt;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/fits/{id}/drt")
@Tag(name = "Analysis")
public class FitDrtResource {
    private final Distributions distributions;

    FitDrtResource(Distributions distributions) {
        this.distributions = distributions;
    }

    @GET
    @Operation(summary = "The distribution of relaxation times that a fitted circuit implies")
    public CircuitDrt drt(long id) {
        return distributions.ofFit(id);
    }
}
