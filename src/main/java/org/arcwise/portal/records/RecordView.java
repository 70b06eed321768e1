package org.arcwise.portal.records;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.jobs.JobStatus;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.signal.RecordEstimate;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.jspecify.annotations.Nullable;

/**
 * A time record with its latest estimate.
 *
 * @param status of the latest estimate; one that fails leaves the spectra of the one before it
 * @param settings those of the estimate, or those waited for where there is none
 * @param measurementIds by the name of the voltage; one that is in the bin is left out
 */
public record RecordView(
        long id,
        long stackId,
        String name,
        List<String> files,
        JobStatus status,
        @Nullable String error,
        int version,
        Instant uploadedAt,
        String uploadedBy,
        WaveletSettings settings,
        @Nullable RecordEstimate estimate,
        Map<String, Long> measurementIds) {

    static RecordView of(StoredRecord record) {
        StoredEstimate stored = StoredEstimate.findById(record.id);
        Map<String, Long> measurementIds = new HashMap<>(record.measurementIds);
        measurementIds
                .values()
                .retainAll(record.measurements().stream()
                        .map((Measurement measurement) -> measurement.id)
                        .toList());
        return new RecordView(
                record.id,
                record.stackId,
                record.name(),
                record.parts().stream().map(RecordPart::name).toList(),
                record.status,
                record.error,
                record.version,
                record.uploadedAt,
                record.uploadedBy,
                stored == null ? record.settings() : StoredJson.read(stored.settings, WaveletSettings.class),
                stored == null ? null : StoredJson.read(stored.estimate, RecordEstimate.class),
                measurementIds);
    }
}
