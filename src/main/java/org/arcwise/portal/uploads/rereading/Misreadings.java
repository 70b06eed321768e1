package org.arcwise.portal.uploads.rereading;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.measurements.Channels;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.measurements.NewMeasurement;
import org.arcwise.portal.measurements.StoredMeasurement;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.portal.uploads.SpectrumUploads;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.reading.MeasurementReading;
import org.arcwise.portal.uploads.reading.ReadingRoom;
import org.arcwise.spectrum.InvalidInputException;

/**
 * Finds and corrects the measurements that an earlier release misread. Nothing changes until someone asks. A stack may
 * have thousands of files, so each call works for a moment and says how much is left.
 */
@ApplicationScoped
public class Misreadings {
    private static final Duration TURN = Duration.ofSeconds(2);
    private static final int LISTED = 200;
    private static final String OF_STACK = """
             from measurement m join measurement_reading r on r.measurement_id = m.id
            where m.stack_id = ? and m.deleted_at is null and\s""";

    /**
     * @param items the first of the {@code total} that were found so far
     * @param unchecked measurements whose files have yet to be looked at; ask again until there are none
     */
    public record MisreadList(List<MisreadMeasurement> items, int total, int unchecked) {}

    public record MisreadMeasurement(long measurementId, String name, String difference) {}

    /** @param left ask again until there are none */
    public record ReadAgain(int changed, int added, int binned, int left) {}

    /** The measurements that were read from one file in one way. */
    private record Reading(long stackId, long fileId, String options) {}

    private final Sql sql;
    private final Stacks stacks;
    private final Measurements measurements;
    private final Channels channels;
    private final FileStore files;
    private final ReadingRoom room;
    private final LabTime labTime;

    Misreadings(
            Sql sql,
            Stacks stacks,
            Measurements measurements,
            Channels channels,
            FileStore files,
            ReadingRoom room,
            LabTime labTime) {
        this.sql = sql;
        this.stacks = stacks;
        this.measurements = measurements;
        this.channels = channels;
        this.files = files;
        this.room = room;
        this.labTime = labTime;
    }

    MisreadList list(long stackId) {
        forAMoment(
                stackId,
                "not r.checked",
                (reading, found) -> found.corrections()
                        .forEach(correction -> sql.update(
                                "update measurement_reading set checked = true, difference = ? where measurement_id = ? and not checked",
                                found.difference(correction),
                                correction.id())));
        List<MisreadMeasurement> items = sql.query(
                "select m.id, m.name, r.difference" + OF_STACK + "r.difference is not null order by m.id limit "
                        + LISTED,
                row -> new MisreadMeasurement(row.getLong(1), row.getString(2), row.getString(3)),
                stackId);
        return new MisreadList(items, count(stackId, "r.difference is not null"), count(stackId, "not r.checked"));
    }

    ReadAgain correct(long stackId) {
        String open = "(not r.checked or r.difference is not null)";
        List<Boolean> changedOrBinned = new ArrayList<>();
        int[] added = {0};
        forAMoment(stackId, open, (reading, found) -> {
            for (Misreading.Addition addition : found.added()) {
                added[0] += add(addition, reading) ? 1 : 0;
            }
            for (Misreading.Correction correction : found.corrections()) {
                if (!correction.changes().isEmpty()) {
                    changedOrBinned.add(correction.sweep() != null);
                }
                apply(correction, reading);
            }
        });
        return new ReadAgain(
                Collections.frequency(changedOrBinned, true),
                added[0],
                Collections.frequency(changedOrBinned, false),
                count(stackId, open));
    }

    /** Each file is dealt with in a transaction of its own. */
    private void forAMoment(long stackId, String condition, BiConsumer<Reading, Misreading> work) {
        stacks.get(stackId);
        Instant end = Instant.now().plus(TURN);
        for (Reading reading : sql.query(
                "select m.file_id, r.options::text" + OF_STACK + condition + " group by 1, 2 order by 1",
                row -> new Reading(stackId, row.getLong(1), row.getString(2)),
                stackId)) {
            Function<List<Misreading.Stored>, Misreading> comparison = read(reading);
            QuarkusTransaction.requiringNew().run(() -> {
                channels.lock(stackId);
                work.accept(reading, comparison.apply(stored(reading, condition)));
            });
            if (Instant.now().isAfter(end)) {
                return;
            }
        }
    }

    private Function<List<Misreading.Stored>, Misreading> read(Reading reading) {
        try {
            List<Sweep> sweeps = room.read(
                    () -> files.open(reading.fileId()), content -> SpectrumFiles.read(content, options(reading)));
            return stored ->
                    Misreading.of(stored, sweeps, labTime, channel -> channels.resolve(reading.stackId(), channel));
        } catch (InvalidInputException refusal) {
            return stored -> Misreading.ofRefusal(stored, String.valueOf(refusal.getMessage()));
        }
    }

    /** None if someone else has dealt with the file meanwhile. */
    private List<Misreading.Stored> stored(Reading reading, String condition) {
        String ofFile = "m.file_id = ? and r.options::text = ?";
        if (sql.query(
                        "select 1" + OF_STACK + ofFile + " and " + condition,
                        row -> true,
                        reading.stackId(),
                        reading.fileId(),
                        reading.options())
                .isEmpty()) {
            return List.of();
        }
        return sql
                .query(
                        "select m.id, r.source" + OF_STACK + ofFile + " order by m.id",
                        row -> Map.entry(row.getLong(1), row.getString(2)),
                        reading.stackId(),
                        reading.fileId(),
                        reading.options())
                .stream()
                .map(row -> {
                    Measurement measurement = measurements.lock(row.getKey());
                    Measurement.getEntityManager().detach(measurement);
                    return new Misreading.Stored(
                            measurement.id,
                            measurement.sweep,
                            measurement.spectrum(),
                            measurement.conditions(),
                            StoredJson.read(row.getValue(), Sweep.Source.class));
                })
                .toList();
    }

    private void apply(Misreading.Correction correction, Reading reading) {
        Sweep sweep = correction.sweep();
        MeasurementReading stored = MeasurementReading.findById(correction.id());
        stored.checked = true;
        stored.difference = null;
        if (sweep == null) {
            measurements.delete(correction.id());
        } else {
            Measurement measurement = measurements.lock(correction.id());
            measurement.sweep = correction.index();
            stored.assign(options(reading), sweep.source());
            if (!correction.changes().isEmpty()) {
                measurements.edit(measurement.id, measurement.version, measurement.name, correction.conditions());
                measurements.replaceSpectrum(measurement.id, sweep.spectrum(), sweep.warnings());
            }
        }
        Measurement.flush();
        Measurement.getEntityManager().clear();
    }

    private boolean add(Misreading.Addition addition, Reading reading) {
        Measurement beside = measurements.get(addition.beside());
        Sweep sweep = addition.sweep();
        boolean fitted = !sql.query("select 1 from fit where measurement_id = ? limit 1", row -> true, beside.id)
                .isEmpty();
        StoredMeasurement stored = measurements.store(new NewMeasurement(
                reading.stackId(),
                reading.fileId(),
                beside.fileName,
                addition.index(),
                beside.format,
                SpectrumUploads.nameOf(beside.fileName, sweep),
                sweep.spectrum(),
                addition.conditions(),
                sweep.warnings(),
                fitted));
        if (!stored.duplicate()) {
            MeasurementReading.record(stored.id(), options(reading), sweep.source());
        }
        return !stored.duplicate();
    }

    private int count(long stackId, String condition) {
        return sql.query("select count(*)" + OF_STACK + condition, row -> row.getInt(1), stackId)
                .get(0);
    }

    private static ReadOptions options(Reading reading) {
        return StoredJson.read(reading.options(), ReadOptions.class);
    }
}
