package org.arcwise.portal.compare;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.arcwise.portal.compare.Comparisons.AverageComparison;
import org.arcwise.spectrum.Checks;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/comparison")
@Tag(name = "Comparison")
public class ComparisonResource {
    private static final int MAX_MEASUREMENTS = 20;

    private final Comparisons comparisons;

    ComparisonResource(Comparisons comparisons) {
        this.comparisons = comparisons;
    }

    @GET
    @Operation(
            summary = "Compare measurements with the first of them",
            description = "measurements is a comma-separated list of ids, from any stacks.")
    public Comparison compareMeasurements(
            @RestQuery @DefaultValue("") String measurements, @RestQuery @DefaultValue("false") boolean perArea) {
        return comparisons.compare(ids(measurements), perArea);
    }

    @GET
    @Path("/average")
    @Operation(summary = "Hold the mean of several spectra against the fit of the last one alone")
    public AverageComparison averageMeasurements(@RestQuery @DefaultValue("") String measurements) {
        return comparisons.average(ids(measurements));
    }

    private static List<Long> ids(String list) {
        List<Long> ids = Checks.ids("measurements", list);
        Checks.between("The number of measurements", ids.size(), 1, MAX_MEASUREMENTS);
        return ids;
    }
}
