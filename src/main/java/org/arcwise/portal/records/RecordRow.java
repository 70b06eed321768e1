package org.arcwise.portal.records;

import java.time.Instant;
import java.util.List;
import org.arcwise.portal.jobs.JobStatus;
import org.jspecify.annotations.Nullable;

/**
 * A time record as lists and uploads show it.
 *
 * @param files several where records were joined
 * @param spectra how many measurements it has, one for each voltage
 */
public record RecordRow(
        long id,
        long stackId,
        String name,
        List<String> files,
        JobStatus status,
        @Nullable String error,
        int spectra,
        Instant uploadedAt,
        String uploadedBy) {

    static RecordRow of(StoredRecord record) {
        return new RecordRow(
                record.id,
                record.stackId,
                record.name(),
                record.parts().stream().map(RecordPart::name).toList(),
                record.status,
                record.error,
                record.measurements().size(),
                record.uploadedAt,
                record.uploadedBy);
    }
}
