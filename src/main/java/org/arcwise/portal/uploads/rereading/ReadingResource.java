package org.arcwise.portal.uploads.rereading;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.portal.uploads.reading.FilePreview;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/measurements/{id}/reading")
@Tag(name = "Uploads")
public class ReadingResource {
    /** @param remember whether the stack reads later files with these columns in the same way */
    public record Rereading(ReadOptions options, @Nullable Boolean remember) {}

    public record ChangedMeasurements(List<Long> measurementIds) {}

    private final Rereadings rereadings;

    ReadingResource(Rereadings rereadings) {
        this.rereadings = rereadings;
    }

    @GET
    @Operation(summary = "Show how a measurement was read from its file")
    public FilePreview showReading(long id) {
        return rereadings.preview(id, null);
    }

    @POST
    @Path("/preview")
    @Operation(summary = "Show what another reading would give, and change nothing")
    public FilePreview previewReading(long id, ReadOptions options) {
        return rereadings.preview(id, options);
    }

    @PUT
    @Operation(
            summary = "Read a measurement and the other sweeps of its table again",
            description = "Where the values change, the fits are replaced.")
    public ChangedMeasurements reread(long id, Rereading request) {
        return new ChangedMeasurements(
                rereadings.reread(id, request.options(), Boolean.TRUE.equals(request.remember())));
    }
}
