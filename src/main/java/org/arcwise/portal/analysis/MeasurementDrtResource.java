package org.arcwise.portal.analysis;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.arcwise.analysis.drt.Drt;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/measurements/{id}/drt")
@Tag(name = "Analysis")
public class MeasurementDrtResource {
    private final Distributions distributions;

    MeasurementDrtResource(Distributions distributions) {
        this.distributions = distributions;
    }

    @GET
    @Operation(summary = "The distribution of relaxation times, with its 95 % band and its peaks")
    public Drt drt(long id) {
        return distributions.ofMeasurement(id);
    }
}
