package org.arcwise.portal.uploads.rereading;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.arcwise.formats.SpectrumFile;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.formats.text.Stamp;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.reading.FilePreview;
import org.arcwise.portal.uploads.reading.MeasurementReading;
import org.arcwise.portal.uploads.reading.ReadingRoom;
import org.arcwise.portal.uploads.reading.StackReadings;
import org.arcwise.portal.uploads.reading.SweepTimes;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads a stored measurement again from its original bytes, with another sign, date order, area or columns. */
@ApplicationScoped
class Rereadings {
    private final Measurements measurements;
    private final FileStore files;
    private final StackReadings stackReadings;
    private final ReadingRoom room;
    private final LabTime labTime;

    private record Stored(long stackId, long fileId, ReadOptions options, Sweep.Source source) {}

    Rereadings(
            Measurements measurements,
            FileStore files,
            StackReadings stackReadings,
            ReadingRoom room,
            LabTime labTime) {
        this.measurements = measurements;
        this.files = files;
        this.stackReadings = stackReadings;
        this.room = room;
        this.labTime = labTime;
    }

    /** Without options, shows the reading that is stored. */
    FilePreview preview(long id, @Nullable ReadOptions chosen) {
        Stored stored = stored(id);
        return withFile(
                stored,
                file -> FilePreview.of(
                        file,
                        stored.source().table(),
                        options(stored, file, chosen == null ? stored.options() : chosen),
                        sweeps -> counterpart(sweeps, stored.source()),
                        labTime));
    }

    /** Changes the measurement, and with it those of its channel that came from the same columns of the same table. */
    List<Long> reread(long id, ReadOptions chosen, boolean remember) {
        Stored stored = stored(id);
        return withFile(stored, file -> {
            ReadOptions options = options(stored, file, chosen);
            List<Sweep> sweeps = file.read(options);
            boolean redate = options.dateOrder() != stored.options().dateOrder();
            return QuarkusTransaction.requiringNew().call(() -> {
                List<Long> ids = siblings(id, stored.source());
                ids.forEach(sibling -> replace(sibling, sweeps, options, redate));
                if (remember) {
                    stackReadings.remember(stored.stackId(), Objects.requireNonNull(options.layout()), options);
                }
                return ids;
            });
        });
    }

    private Stored stored(long id) {
        return QuarkusTransaction.requiringNew().call(() -> {
            Measurement measurement = measurements.get(id);
            MeasurementReading reading = MeasurementReading.<MeasurementReading>findByIdOptional(id)
                    .orElseThrow(
                            () -> new InvalidInputException(
                                    "This spectrum was estimated from a time record, not read from a table. Change it on the record's page."));
            return new Stored(measurement.stackId, measurement.fileId, reading.options(), reading.source());
        });
    }

    private <T> T withFile(Stored stored, Function<SpectrumFile, T> work) {
        return room.read(() -> files.open(stored.fileId()), content -> work.apply(SpectrumFiles.open(content)));
    }

    private ReadOptions options(Stored stored, SpectrumFile file, ReadOptions chosen) {
        chosen.validate();
        String layout = file.tables().get(stored.source().table()).layout();
        ReadOptions own = chosen.forLayout(layout);
        Double areaCm2 = own.areaCm2() == null && stored.source().columns().timesArea() != null
                ? stored.options().areaCm2()
                : own.areaCm2();
        return stackReadings
                .complete(stored.stackId(), file, own.withAreaCm2(areaCm2).withLayout(layout))
                .options();
    }

    private List<Long> siblings(long id, Sweep.Source source) {
        Measurement measurement = measurements.get(id);
        return MeasurementReading.<MeasurementReading>list(
                        "measurementId in (select id from Measurement where fileId = ?1 and stackId = ?2 and channel = ?3 and deletedAt is null) order by measurementId",
                        measurement.fileId,
                        measurement.stackId,
                        measurement.channel)
                .stream()
                .filter(reading -> reading.source().table() == source.table()
                        && reading.source().columns().equals(source.columns()))
                .map(reading -> reading.measurementId)
                .toList();
    }

    private void replace(long id, List<Sweep> sweeps, ReadOptions options, boolean redate) {
        MeasurementReading.getEntityManager().clear();
        Measurement measurement = measurements.lock(id);
        MeasurementReading reading = MeasurementReading.findById(id);
        Sweep sweep = counterpart(sweeps, reading.source());
        reading.assign(options, sweep.source());
        Instant fileTime = labTime.instant(sweep.startedAt());
        if (redate && fileTime != null && !fileTime.equals(measurement.measuredAt)) {
            measurements.edit(
                    id, measurement.version, measurement.name, SweepTimes.atTime(measurement.conditions(), fileTime));
        }
        boolean datedByFile = fileTime != null && fileTime.equals(measurement.measuredAt);
        measurements.replaceSpectrum(
                id,
                sweep.spectrum(),
                sweep.warnings().stream()
                        .filter(warning -> datedByFile || !Stamp.isAmbiguityWarning(warning))
                        .toList());
    }

    /** The sweep at the same place in the file; of several side by side, the one in the same columns. */
    private static Sweep counterpart(List<Sweep> sweeps, Sweep.Source source) {
        return sweeps.stream()
                .filter(sweep -> sweep.source().table() == source.table()
                        && sweep.source().part() == source.part())
                .min(Comparator.comparing(sweep -> sweep.source().columns().firstColumn()
                        != source.columns().firstColumn()))
                .orElseThrow(() -> new InvalidInputException("Read in this way, the file has no sweep "
                        + (source.part() + 1) + " in that table. Check the columns."));
    }
}
