package org.arcwise.portal.plots;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.arcwise.circuit.FitDetails;
import org.arcwise.circuit.view.CircuitPart;
import org.arcwise.circuit.view.FitCurves;
import org.arcwise.circuit.view.ParameterDensity;
import org.arcwise.circuit.view.PosteriorSample;
import org.arcwise.portal.fits.Fits;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** What the charts of a finished fit are drawn from, computed from its stored draws when asked for. */
@Path("/api/fits/{id}")
@Tag(name = "Plots")
public class PlotResource {
    private final Fits fits;

    PlotResource(Fits fits) {
        this.fits = fits;
    }

    @GET
    @Path("/curves")
    @Operation(summary = "The 95 % bands of the curve and of a new measurement, and the residuals")
    public FitCurves readCurves(long id) {
        Fits.Posterior posterior = fits.posterior(id);
        return FitCurves.of(posterior.spectrum(), posterior.result());
    }

    @GET
    @Path("/parts")
    @Operation(summary = "Each arc, or each block of the circuit, alone")
    public List<CircuitPart> readParts(long id) {
        Fits.Posterior posterior = fits.posterior(id);
        return CircuitPart.of(posterior.spectrum(), posterior.result());
    }

    @GET
    @Path("/densities")
    @Operation(summary = "Each parameter's prior and posterior density")
    public List<ParameterDensity> readDensities(long id) {
        return ParameterDensity.of(fits.posterior(id).result());
    }

    @GET
    @Path("/sample")
    @Operation(summary = "Thinned draws, and the parameters' rank correlations")
    public PosteriorSample readSample(long id) {
        return PosteriorSample.of(fits.posterior(id).result());
    }

    @GET
    @Path("/details")
    @Operation(
            summary = "The noise level, discounted points, priors, comparison of arcs and course of the optimisation")
    public FitDetails readDetails(long id) {
        return fits.posterior(id).result().details();
    }
}
