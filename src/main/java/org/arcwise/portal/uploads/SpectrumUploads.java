package org.arcwise.portal.uploads;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arcwise.formats.ReadOptions;
import org.arcwise.formats.SpectrumFile;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.Stamp;
import org.arcwise.formats.Sweep;
import org.arcwise.formats.conditions.ConditionTable;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.measurements.NewMeasurement;
import org.arcwise.portal.measurements.StoredMeasurement;
import org.arcwise.spectrum.InvalidInputException;

/** Reads one spectrum file and stores its sweeps: all of them or none. */
@ApplicationScoped
class SpectrumUploads {
    private final ReadingRoom room;
    private final StackReadings stackReadings;
    private final FileStore files;
    private final Measurements measurements;
    private final LabTime labTime;

    SpectrumUploads(
            ReadingRoom room,
            StackReadings stackReadings,
            FileStore files,
            Measurements measurements,
            LabTime labTime) {
        this.room = room;
        this.stackReadings = stackReadings;
        this.files = files;
        this.measurements = measurements;
        this.labTime = labTime;
    }

    List<StoredMeasurement> store(long stackId, IncomingFile file, UploadSettings settings, Companions companions) {
        return room.read(file, content -> store(stackId, file.name(), content, settings, companions));
    }

    List<StoredMeasurement> store(
            long stackId, String fileName, byte[] content, UploadSettings settings, Companions companions) {
        SpectrumFile file = SpectrumFiles.open(content);
        StackReadings.Completed reading = stackReadings.complete(stackId, file, settings.reading());
        List<Sweep> sweeps = read(file, reading.options());
        return QuarkusTransaction.requiringNew().call(() -> {
            long fileId = files.store(content);
            List<StoredMeasurement> stored = new ArrayList<>();
            for (Sweep sweep : sweeps) {
                int index = stored.size();
                List<String> warnings = new ArrayList<>(reading.warningsOf(sweep));
                Optional<ConditionTable.Entry> match =
                        companions.lookUp(fileName, index, reading.options().dateOrder());
                Conditions conditions = conditions(sweep, sweeps.get(0), settings.conditions(), match, warnings);
                String name = fileName.substring(fileName.lastIndexOf('/') + 1)
                        + (sweep.label() == null ? "" : " (" + sweep.label() + ")");
                StoredMeasurement result = measurements.store(new NewMeasurement(
                        stackId,
                        fileId,
                        fileName,
                        index,
                        file.format(),
                        name,
                        sweep.spectrum(),
                        conditions,
                        warnings,
                        settings.fit()));
                if (!result.duplicate()) {
                    MeasurementReading.record(result.id(), reading.options(), sweep.source());
                }
                stored.add(result);
            }
            if (settings.remember()) {
                stackReadings.remember(
                        stackId,
                        file.tables().get(sweeps.get(0).source().table()).layout(),
                        settings.reading());
            }
            return stored;
        });
    }

    private static List<Sweep> read(SpectrumFile file, ReadOptions options) {
        try {
            return file.read(options);
        } catch (InvalidInputException refusal) {
            throw file.hasColumnsToChoose() ? new MappableException(refusal) : refusal;
        }
    }

    private Conditions conditions(
            Sweep sweep, Sweep first, Conditions given, Optional<ConditionTable.Entry> match, List<String> warnings) {
        Duration sinceFirst = SweepTimes.between(first, sweep);
        Instant fileTime = labTime.instant(sweep.startedAt());
        Conditions stated = SweepTimes.later(given, sinceFirst);
        Stamp listed = null;
        if (match.isPresent()) {
            ConditionTable.Entry entry = match.get();
            listed = entry.conditions().measuredAt();
            Conditions fromTable = SweepTimes.later(
                    labTime.conditions(entry.conditions()), entry.forWholeFile() ? sinceFirst : Duration.ZERO);
            stated = stated.orElse(SweepTimes.keepingFinerTime(
                    fromTable, listed, labTime.instant(first.startedAt()), fileTime, labTime.zone()));
        }
        if (stated.measuredAt() != null) {
            warnings.removeIf(Stamp::isAmbiguityWarning);
        }
        if (listed != null && given.measuredAt() == null) {
            listed.warning().ifPresent(warnings::add);
        }
        return stated.orElse(
                new Conditions(null, fileTime, null, sweep.currentA(), sweep.voltageV(), sweep.temperatureC(), null));
    }
}
