package org.arcwise.portal.fits;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.arcwise.circuit.FitRequest;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.measurements.Measurements;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/api/measurements/{id}/fits")
@Tag(name = "Fits")
public class MeasurementFitsResource {
    private final Fits fits;
    private final AutomaticFits automatic;
    private final Measurements measurements;

    MeasurementFitsResource(Fits fits, AutomaticFits automatic, Measurements measurements) {
        this.fits = fits;
        this.automatic = automatic;
        this.measurements = measurements;
    }

    @GET
    public List<FitView> listFits(long id) {
        return fits.of(id);
    }

    @POST
    @ResponseStatus(202)
    public FitView requestFit(long id, FitRequest request) {
        return fits.request(id, request);
    }

    @POST
    @Path("/automatic")
    @ResponseStatus(202)
    @Operation(summary = "Queue the automatic VB fit and MCMC check anew, as an upload does")
    public FitView refitAutomatically(long id) {
        measurements.get(id);
        return fits.view(automatic.refit(id, null, JobPriority.REQUESTED));
    }
}
