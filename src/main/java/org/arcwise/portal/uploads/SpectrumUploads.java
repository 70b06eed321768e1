package org.arcwise.portal.uploads;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.SpectrumFile;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.measurements.CauseStated;
import org.arcwise.portal.measurements.Channels;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.measurements.NewMeasurement;
import org.arcwise.portal.measurements.StoredMeasurement;
import org.arcwise.portal.uploads.conditions.Companions;
import org.arcwise.portal.uploads.conditions.ConditionFiller;
import org.arcwise.portal.uploads.conditions.SweepConditions;
import org.arcwise.portal.uploads.form.IncomingFile;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.form.MappableException;
import org.arcwise.portal.uploads.form.UploadResult;
import org.arcwise.portal.uploads.form.UploadSettings;
import org.arcwise.portal.uploads.reading.MeasurementReading;
import org.arcwise.portal.uploads.reading.ReadingRoom;
import org.arcwise.portal.uploads.reading.StackReadings;
import org.arcwise.spectrum.InvalidInputException;

/** Reads one spectrum file and stores its sweeps: all of them or none. */
@ApplicationScoped
public class SpectrumUploads {
    private final ReadingRoom room;
    private final StackReadings stackReadings;
    private final FileStore files;
    private final Measurements measurements;
    private final Channels channels;
    private final EarlierCopies copies;
    private final ConditionFiller filler;
    private final Event<CauseStated> causes;
    private final LabTime labTime;

    SpectrumUploads(
            ReadingRoom room,
            StackReadings stackReadings,
            FileStore files,
            Measurements measurements,
            Channels channels,
            EarlierCopies copies,
            ConditionFiller filler,
            Event<CauseStated> causes,
            LabTime labTime) {
        this.causes = causes;
        this.room = room;
        this.stackReadings = stackReadings;
        this.files = files;
        this.measurements = measurements;
        this.channels = channels;
        this.copies = copies;
        this.filler = filler;
        this.labTime = labTime;
    }

    public UploadResult store(long stackId, IncomingFile file, UploadSettings settings, Companions companions) {
        return room.read(file, content -> store(stackId, file.name(), content, settings, companions));
    }

    public UploadResult store(
            long stackId, String fileName, byte[] content, UploadSettings settings, Companions companions) {
        SpectrumFile file = SpectrumFiles.open(content);
        StackReadings.Completed reading = stackReadings.complete(stackId, file, settings.reading());
        List<Sweep> sweeps = read(file, reading.options(), companions.fields());
        Set<Sweep.Source> kept = settings.keep().apply(fileName, sweeps).stream()
                .map(Sweep::source)
                .collect(Collectors.toSet());
        List<SweepConditions.Settled> settled = new SweepConditions(fileName, sweeps, settings, companions, labTime)
                .settle(reading.options().dateOrder());
        List<String> warnings = new ArrayList<>();
        companions
                .missingRows(
                        fileName,
                        (int) settled.stream().filter(one -> !one.listed()).count(),
                        sweeps.size())
                .ifPresent(warnings::add);
        List<StoredMeasurement> stored = new ArrayList<>();
        if (!kept.isEmpty()) {
            QuarkusTransaction.requiringNew().run(() -> {
                long fileId = files.store(content);
                channels.lock(stackId);
                for (int index = 0; index < sweeps.size(); index++) {
                    Sweep sweep = sweeps.get(index);
                    if (kept.contains(sweep.source())) {
                        SweepConditions.Settled conditions = settled.get(index);
                        NewMeasurement incoming = new NewMeasurement(
                                stackId,
                                fileId,
                                fileName,
                                index,
                                file.format(),
                                nameOf(fileName, sweep),
                                sweep.spectrum(),
                                conditions.all(),
                                Stream.concat(reading.warnings().stream(), conditions.warnings().stream())
                                        .toList(),
                                settings.fit());
                        boolean inAnyChannel = settings.conditions().channel() == null
                                && conditions.stated().channel() != null;
                        EarlierCopies.Sought sought = new EarlierCopies.Sought(
                                incoming,
                                sweep.source(),
                                sweeps.size(),
                                conditions.own().measuredAt(),
                                inAnyChannel);
                        storeOnce(sought, conditions.stated(), reading.options(), warnings)
                                .ifPresent(measurement -> {
                                    stored.add(measurement);
                                    Optional.ofNullable(conditions.cause())
                                            .ifPresent(cause ->
                                                    causes.fire(new CauseStated(stackId, measurement.id(), cause)));
                                });
                    }
                }
                if (settings.remember()) {
                    stackReadings.remember(
                            stackId,
                            file.tables().get(sweeps.get(0).source().table()).layout(),
                            settings.reading());
                }
            });
        }
        return UploadResult.accepted(
                fileName, stored, null, null, warnings.stream().distinct().toList());
    }

    public static String nameOf(String fileName, Sweep sweep) {
        return fileName.substring(fileName.lastIndexOf('/') + 1)
                + (sweep.label() == null ? "" : " (" + sweep.label() + ")");
    }

    private Optional<StoredMeasurement> storeOnce(
            EarlierCopies.Sought sought, Conditions stated, ReadOptions options, List<String> warnings) {
        NewMeasurement incoming = sought.incoming();
        EarlierCopies.Copy copy = copies.find(sought).orElse(null);
        if (copy == null) {
            StoredMeasurement result = measurements.store(incoming);
            if (!result.duplicate()) {
                MeasurementReading.record(result.id(), options, sought.source());
            }
            return Optional.of(result);
        }
        if (copy.binned()) {
            warnings.add("Sweep " + (incoming.sweep() + 1) + " is in the bin, and was left there.");
            return Optional.empty();
        }
        List<String> notes = new ArrayList<>();
        if (copy.fileId() != incoming.fileId()
                && copy.points() < incoming.spectrum().size()) {
            Measurement partial = measurements.lock(copy.id());
            partial.fileId = incoming.fileId();
            partial.sweep = incoming.sweep();
            measurements.replaceSpectrum(copy.id(), incoming.spectrum(), incoming.warnings());
            notes.add("A sweep that was stored with its first " + copy.points() + " points now has all "
                    + incoming.spectrum().size() + ".");
        } else if (!copy.sameValues() || copy.points() != incoming.spectrum().size()) {
            notes.add(
                    "It is stored with the values of an earlier reading, which were kept. Check the reading to change them.");
        }
        filler.fill(copy.id(), stated, notes);
        warnings.addAll(notes);
        StoredMeasurement earlier = measurements.reportAgain(copy.id(), incoming.fit());
        return Optional.of(new StoredMeasurement(
                earlier.id(),
                earlier.name(),
                earlier.channel(),
                earlier.points(),
                earlier.measuredAt(),
                true,
                Stream.concat(earlier.warnings().stream(), notes.stream()).toList(),
                earlier.fitId()));
    }

    private static List<Sweep> read(SpectrumFile file, ReadOptions options, List<ConditionField> fields) {
        try {
            return file.read(options, fields);
        } catch (InvalidInputException refusal) {
            throw file.hasColumnsToChoose() ? new MappableException(refusal) : refusal;
        }
    }
}
