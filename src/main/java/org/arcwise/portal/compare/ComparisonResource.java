package org.arcwise.portal.compare;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.List;
import org.arcwise.portal.compare.Comparisons.AverageComparison;
import org.arcwise.spectrum.InvalidInputException;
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
        List<String> parts = Arrays.stream(list.split(",", -1)).distinct().toList();
        if (parts.size() > MAX_MEASUREMENTS || !parts.stream().allMatch(part -> part.matches("\\d{1,18}"))) {
            throw new InvalidInputException(
                    "measurements must be 1 to " + MAX_MEASUREMENTS + " ids with commas between them, such as 12,15.");
        }
        return parts.stream().map(Long::valueOf).toList();
    }
}
