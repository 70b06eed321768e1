package org.arcwise.portal.listing;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/measurements/{id}")
@Tag(name = "Measurements")
public class MeasurementResource {
    /** Replaces the name and all the conditions, apart from the stack's own. */
    public record MeasurementEdit(
            int version,
            String name,
            @Nullable String channel,
            @Nullable Instant measuredAt,
            @Nullable Double operatingHours,
            @Nullable Double currentA,
            @Nullable Double voltageV,
            @Nullable Double temperatureC,
            @Nullable Double fuelUtilisationPercent) {
        Conditions conditions() {
            return new Conditions(
                    channel, measuredAt, operatingHours, currentA, voltageV, temperatureC, fuelUtilisationPercent);
        }
    }

    /** The points are zero-based positions in the measurement's arrays. */
    public record ExcludedPoints(int version, List<Integer> points) {}

    private final Measurements measurements;
    private final MeasurementViews views;
    private final FileStore files;

    MeasurementResource(Measurements measurements, MeasurementViews views, FileStore files) {
        this.measurements = measurements;
        this.views = views;
        this.files = files;
    }

    @GET
    public MeasurementView readMeasurement(long id) {
        return views.view(id);
    }

    @PUT
    public MeasurementView changeMeasurement(long id, MeasurementEdit edit) {
        measurements.edit(
                id,
                edit.version(),
                edit.name(),
                edit.conditions().withOwn(measurements.get(id).conditions().own()));
        return views.view(id);
    }

    @PUT
    @Path("/excluded-points")
    @Operation(summary = "Leave points out of fits, and fit again")
    public MeasurementView excludePoints(long id, ExcludedPoints excluded) {
        measurements.exclude(id, excluded.version(), excluded.points());
        return views.view(id);
    }

    @GET
    @Path("/file")
    @Produces(MediaType.WILDCARD)
    @Blocking
    public Response downloadUploadedFile(long id) {
        Measurement measurement = measurements.get(id);
        return files.download(measurement.fileId, measurement.fileName);
    }

    @DELETE
    public void moveMeasurementToBin(long id) {
        measurements.delete(id);
    }

    @POST
    @Path("/restore")
    public MeasurementView restoreMeasurement(long id) {
        measurements.restore(id);
        return views.view(id);
    }
}
