package org.arcwise.portal.records;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.arcwise.formats.reading.SignalChoice;
import org.arcwise.formats.records.RecordFile;
import org.arcwise.formats.records.RecordFormats;
import org.arcwise.formats.text.Stamp;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.StoredMeasurement;
import org.arcwise.signal.RecordEstimate;
import org.arcwise.signal.RecordEstimator;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.Checks;
import org.jspecify.annotations.Nullable;

/** Takes the files of an upload that {@link RecordFormats#recognises} as time records. */
@ApplicationScoped
public class RecordUploads {
    /** About two seconds of work. Up to here the upload's answer has the spectra, or the reason why there are none. */
    private static final long PROCESSED_AT_ONCE_BYTES = 64_000_000;

    private static final int MAX_NAME_LENGTH = 200;

    public record UploadedRecord(
            Path path, String name, @Nullable SignalChoice signals) {
        public UploadedRecord {
            name = Checks.label(name, MAX_NAME_LENGTH);
        }
    }

    /** @param measurements empty while a long record waits for its job */
    public record AcceptedRecord(RecordRow record, List<StoredMeasurement> measurements) {}

    private final FileStore files;
    private final Records records;

    RecordUploads(FileStore files, Records records) {
        this.files = files;
        this.records = records;
    }

    /**
     * Makes one record of the files, joining them if there are several. Call it outside any transaction.
     *
     * @param inAnyChannel the channel came from a table, so the same files in another channel are the same record
     * @param samplingRateHz for files that have neither times nor a rate of their own
     */
    public AcceptedRecord accept(
            long stackId,
            List<UploadedRecord> uploads,
            Conditions conditions,
            boolean inAnyChannel,
            boolean fit,
            @Nullable Double samplingRateHz,
            ZoneId labZone) {
        conditions.validate();
        Checks.between("samplingRateHz", samplingRateHz, 1e-6, 1e10);
        List<RecordFile> opened = uploads.stream()
                .map(upload -> RecordFormats.open(upload.path(), upload.name(), samplingRateHz, upload.signals()))
                .toList();
        Stamp startedAt = opened.get(0).startedAt();
        Conditions dated = conditions.orElse(new Conditions(
                null, startedAt == null ? null : startedAt.toInstant(labZone), null, null, null, null, null));
        RecordEstimate estimate = opened.stream().mapToLong(RecordFile::bytes).sum() <= PROCESSED_AT_ONCE_BYTES
                ? RecordEstimator.estimate(opened, WaveletSettings.DEFAULT)
                : null;
        return QuarkusTransaction.requiringNew().call(() -> {
            List<RecordPart> parts = uploads.stream()
                    .map(upload ->
                            new RecordPart(files.store(upload.path()), upload.name(), samplingRateHz, upload.signals()))
                    .toList();
            return records.add(stackId, parts, dated, inAnyChannel, fit, estimate);
        });
    }
}
