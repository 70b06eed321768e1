package org.arcwise.portal.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.StoredMeasurement;
import org.arcwise.portal.records.RecordUploads;

/** Hands the files of an upload that are time records to the feature that turns them into spectra. */
@ApplicationScoped
class TimeRecordUploads {
    private final RecordUploads records;
    private final LabTime labTime;

    TimeRecordUploads(RecordUploads records, LabTime labTime) {
        this.records = records;
        this.labTime = labTime;
    }

    /** Makes one record of the files. */
    UploadResult store(long stackId, List<IncomingFile> files, UploadSettings settings, Companions companions) {
        Conditions listed = companions
                .lookUp(files.get(0).name(), 0, settings.reading().dateOrder())
                .map(entry -> labTime.conditions(entry.conditions()))
                .orElse(Conditions.NONE);
        RecordUploads.AcceptedRecord accepted = records.accept(
                stackId,
                files.stream()
                        .map(file -> new RecordUploads.UploadedRecord(file.content(), file.name()))
                        .toList(),
                settings.conditions().orElse(listed),
                settings.fit(),
                settings.samplingRateHz(),
                labTime.zone());
        List<Long> ids =
                accepted.measurements().stream().map(StoredMeasurement::id).toList();
        return new UploadResult(
                accepted.measurements(),
                List.of(),
                files.stream()
                        .map(file -> new UploadResult.AcceptedFile(
                                file.name(), ids, accepted.record().id(), null))
                        .toList(),
                List.of(accepted.record()));
    }
}
