package org.arcwise.portal.uploads;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arcwise.formats.companions.ConditionTable;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.WrittenConditions;
import org.arcwise.portal.measurements.CauseStated;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.measurements.StoredMeasurement;
import org.arcwise.portal.records.RecordUploads;
import org.arcwise.portal.uploads.conditions.Companions;
import org.arcwise.portal.uploads.conditions.ConditionFiller;
import org.arcwise.portal.uploads.form.IncomingFile;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.form.UploadResult;
import org.arcwise.portal.uploads.form.UploadSettings;
import org.arcwise.portal.uploads.reading.RecordRouting;

/** Hands the files of an upload that are time records to the feature that turns them into spectra. */
@ApplicationScoped
class TimeRecordUploads {
    private final RecordUploads records;
    private final ConditionFiller filler;
    private final Measurements stored;
    private final Event<CauseStated> causes;
    private final LabTime labTime;

    TimeRecordUploads(
            RecordUploads records,
            ConditionFiller filler,
            Measurements stored,
            Event<CauseStated> causes,
            LabTime labTime) {
        this.causes = causes;
        this.filler = filler;
        this.stored = stored;
        this.records = records;
        this.labTime = labTime;
    }

    /** Makes one record of the files. */
    UploadResult store(long stackId, List<RecordRouting.Route> routes, UploadSettings settings, Companions companions) {
        List<IncomingFile> files =
                routes.stream().map(RecordRouting.Route::file).toList();
        String name = files.get(0).name();
        List<String> warnings = new ArrayList<>(companions.guessesFor(name));
        Optional<WrittenConditions> row = companions
                .lookUp(name, ConditionTable.Place.of(0), settings.reading().dateOrder())
                .map(ConditionTable.Entry::conditions);
        companions.missingRows(name, row.isPresent() ? 0 : 1, 1).ifPresent(warnings::add);
        Conditions stated = settings.conditions();
        for (WrittenConditions written : Stream.concat(
                        row.stream(), settings.named(name, companions.fields(), warnings).stream())
                .toList()) {
            if (written.measuredAt() != null && stated.measuredAt() == null) {
                written.measuredAt().warning().ifPresent(warnings::add);
            }
            stated = stated.orElse(labTime.conditions(written));
        }
        RecordUploads.AcceptedRecord accepted = records.accept(
                stackId,
                routes.stream()
                        .map(route -> new RecordUploads.UploadedRecord(
                                route.file().content(), route.file().name(), route.signals()))
                        .toList(),
                stated,
                settings.conditions().channel() == null && stated.channel() != null,
                settings.fit(),
                settings.samplingRateHz(),
                labTime.zone());
        List<StoredMeasurement> measurements = new ArrayList<>();
        for (StoredMeasurement spectrum : accepted.measurements()) {
            // A record's cells have their channels from its columns.
            Conditions shared = accepted.measurements().size() > 1 ? stated.inChannel(null) : stated;
            measurements.add(
                    spectrum.duplicate() && filler.fill(spectrum.id(), shared, warnings)
                            ? stored.reportAgain(spectrum.id(), false)
                            : spectrum);
        }
        List<Long> ids = measurements.stream().map(StoredMeasurement::id).toList();
        row.map(written -> written.text(ConditionField.CAUSE))
                .ifPresent(cause -> QuarkusTransaction.requiringNew()
                        .run(() -> ids.forEach(id -> causes.fire(new CauseStated(stackId, id, cause)))));
        List<String> distinct = warnings.stream().distinct().toList();
        return new UploadResult(
                measurements,
                List.of(),
                files.stream()
                        .map(file -> new UploadResult.AcceptedFile(
                                file.name(), ids, accepted.record().id(), null, distinct))
                        .toList(),
                List.of(accepted.record()),
                distinct.stream().map(warning -> name + ": " + warning).toList());
    }
}
