package org.arcwise.portal.records;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.arcwise.portal.files.FileStore;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/records/{id}")
@Tag(name = "Time records")
public class RecordResource {
    /**
     * What is left out takes its default.
     *
     * @param version the record's, to be refused if someone else has changed it since
     */
    public record EstimateRequest(
            @Nullable Integer version,
            @Nullable Double omega0,
            @Nullable Double minFrequencyHz,
            @Nullable Double maxFrequencyHz) {}

    private final Records records;
    private final FileStore files;

    RecordResource(Records records, FileStore files) {
        this.records = records;
        this.files = files;
    }

    @GET
    public RecordView readTimeRecord(long id) {
        return records.view(id);
    }

    @POST
    @Path("/estimate")
    @ResponseStatus(202)
    @Operation(summary = "Estimate the spectra again with another range or wavelet, and refit them")
    public RecordView estimateTimeRecord(long id, EstimateRequest request) {
        double omega0 = Objects.requireNonNullElse(request.omega0(), WaveletSettings.DEFAULT.omega0());
        records.estimateAgain(
                id, request.version(), new WaveletSettings(omega0, request.minFrequencyHz(), request.maxFrequencyHz()));
        return records.view(id);
    }

    @POST
    @Path("/cancel")
    @Operation(summary = "Stop an estimate, or dismiss one that failed")
    public RecordView cancelTimeRecordEstimate(long id) {
        records.cancel(id);
        return records.view(id);
    }

    @GET
    @Path("/files/{position}")
    @Produces(MediaType.WILDCARD)
    @Blocking
    public Response downloadTimeRecordFile(long id, int position) {
        RecordPart part = records.part(id, position);
        return files.download(part.fileId(), part.name());
    }
}
