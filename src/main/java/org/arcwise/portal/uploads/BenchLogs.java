package org.arcwise.portal.uploads;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Files;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arcwise.formats.companions.BenchLog;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.WrittenConditions;
import org.arcwise.formats.records.RecordFormats;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.health.rules.Tolerances;
import org.arcwise.portal.conditions.OwnConditions;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.history.settings.StackRules;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.uploads.form.IncomingFile;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.form.UploadResult;
import org.arcwise.portal.uploads.reading.ReadingRoom;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.InvalidInputException;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Keeps a bench's slow logs, and gives each spectrum the conditions of the time of its sweep, whichever came first. */
@ApplicationScoped
class BenchLogs {
    static final String NOTE =
            "Used as the bench's log. Spectra take the conditions that they lack from the time of their sweep.";

    private static final long BLOCK_S = 3600;
    /** A sweep between two lines takes those, unless the log had stopped for longer than this. */
    private static final long LONGEST_GAP_S = 1800;

    private final Sql sql;
    private final ReadingRoom room;
    private final Measurements measurements;
    private final OwnConditions definitions;
    private final StackRules rules;
    private final LabTime labTime;

    BenchLogs(
            Sql sql,
            ReadingRoom room,
            Measurements measurements,
            OwnConditions definitions,
            StackRules rules,
            LabTime labTime) {
        this.sql = sql;
        this.room = room;
        this.measurements = measurements;
        this.definitions = definitions;
        this.rules = rules;
        this.labTime = labTime;
    }

    /** Current and voltage alone may be a slow time record, which comes first. */
    boolean recognises(IncomingFile file, List<ConditionField> fields) {
        Set<ConditionField> logged =
                BenchLog.loggedIn(ReadingRoom.head(() -> Files.newInputStream(file.content()), 1 << 14), fields);
        return !logged.isEmpty()
                && (!Set.of(ConditionField.CURRENT, ConditionField.VOLTAGE).containsAll(logged)
                        || !RecordFormats.recognises(file.content()));
    }

    UploadResult store(long stackId, IncomingFile file, List<ConditionField> fields, @Nullable DateOrder order) {
        List<String> warnings = new ArrayList<>();
        List<Long> ids = room.read(file, bytes -> {
            BenchLog log = BenchLog.read(bytes, fields, order);
            warnings.addAll(log.notes());
            return QuarkusTransaction.requiringNew().call(() -> save(stackId, log));
        });
        warnings.addAll(applyTo(stackId, ids));
        return UploadResult.accepted(file.name(), List.of(), null, NOTE, warnings);
    }

    /** Returns the measurements of the time that the log covers. A log that has grown replaces its earlier blocks. */
    private List<Long> save(long stackId, BenchLog log) {
        long[] seconds = new long[log.lines().size()];
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = log.lines()
                    .get(i)
                    .time()
                    .toInstant(labTime.zone(), i == 0 ? Instant.MIN : Instant.ofEpochSecond(seconds[i - 1]))
                    .getEpochSecond();
        }
        for (int from = 0, to = 0; from < seconds.length; from = to) {
            long start = seconds[from];
            while (to < seconds.length && seconds[to] >= start && seconds[to] < start + BLOCK_S) {
                to++;
            }
            Map<ConditionField, List<Integer>> present = new HashMap<>();
            for (int i = from; i < to; i++) {
                for (ConditionField field :
                        log.lines().get(i).conditions().values().keySet()) {
                    present.computeIfAbsent(field, same -> new ArrayList<>()).add(i);
                }
            }
            present.forEach((field, lines) -> sql.update(
                    """
                    insert into bench_log values (?, ?, to_timestamp(?), ?, ?) on conflict (stack_id, starts_at, condition)
                    do update set seconds = excluded.seconds, readings = excluded.readings""",
                    stackId,
                    keyOf(field),
                    (double) start,
                    lines.stream().mapToInt(i -> (int) (seconds[i] - start)).toArray(),
                    lines.stream()
                            .mapToDouble(i -> Objects.requireNonNull(
                                    log.lines().get(i).conditions().number(field)))
                            .toArray()));
        }
        return sql.query(
                "select id from measurement where stack_id = ? and deleted_at is null and measured_at between to_timestamp(?) and to_timestamp(?) order by id",
                row -> row.getLong(1),
                stackId,
                (double) (Arrays.stream(seconds).min().orElse(0) - BLOCK_S),
                (double) Arrays.stream(seconds).max().orElse(0));
    }

    /** Returns what there is to say, for each measurement that changed. */
    List<String> applyTo(long stackId, List<Long> ids) {
        List<String> said = new ArrayList<>();
        if (!ids.isEmpty()
                && !sql.query("select 1 from bench_log where stack_id = ? limit 1", row -> true, stackId)
                        .isEmpty()) {
            List<ConditionField> fields = definitions.fields(stackId);
            for (long id : ids) {
                try {
                    QuarkusTransaction.requiringNew().run(() -> apply(measurements.lock(id), fields, said));
                } catch (InvalidInputException implausible) {
                    said.add("The bench's log was not used for measurement " + id + ": " + implausible.getMessage());
                }
            }
        }
        return said;
    }

    private void apply(Measurement measurement, List<ConditionField> fields, List<String> said) {
        Instant start = measurement.measuredAt;
        // Midnight to the second is a date whose time of day nobody gave.
        if (start == null || start.atZone(labTime.zone()).toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return;
        }
        // An instrument spends about three periods, and at least a second, on each frequency.
        long durationS = Math.round(Arrays.stream(measurement.spectrum().frequencyHz())
                .map(hz -> Math.max(1, 3 / hz))
                .sum());
        Map<String, NavigableMap<Long, Double>> logged = around(measurement.stackId, start.getEpochSecond(), durationS);
        Tolerances tolerances = rules.of(measurement.stackId).tolerances();
        WrittenConditions during = WrittenConditions.NONE;
        List<String> flags = new ArrayList<>();
        for (ConditionField field : fields) {
            double[] values = during(logged.getOrDefault(keyOf(field), new TreeMap<>()), durationS);
            // The bench's voltage is the whole stack's.
            if (values.length > 0
                    && !(field.equals(ConditionField.VOLTAGE) && !measurement.channel.equals(Conditions.WHOLE_STACK))) {
                double middle = StatUtils.percentile(values, 50);
                double low = StatUtils.percentile(values, 5);
                double high = StatUtils.percentile(values, 95);
                during = during.with(
                        field, field.equals(ConditionField.OPERATING_HOURS) ? values[0] : Figures.rounded(middle, 6));
                if (high - low > tolerance(field, middle, tolerances)) {
                    flags.add("The " + keyOf(field) + " moved during the sweep: the bench's log has values from "
                            + Figures.of(low, 4) + " to " + Figures.of(high, 4) + ".");
                }
            }
        }
        Conditions filled = measurement.conditions().orElse(labTime.conditions(during));
        if (!filled.equals(measurement.conditions())) {
            measurements.edit(measurement.id, measurement.version, measurement.name, filled);
        }
        flags.removeAll(measurement.warnings());
        if (!flags.isEmpty()) {
            measurements.replaceSpectrum(
                    measurement.id,
                    measurement.spectrum(),
                    Stream.concat(measurement.warnings().stream(), flags.stream())
                            .toList());
            flags.forEach(flag -> said.add("For " + measurement.name + ": " + flag));
        }
    }

    /** By condition, and by seconds since the start. */
    private Map<String, NavigableMap<Long, Double>> around(long stackId, long startS, long durationS) {
        Map<String, NavigableMap<Long, Double>> logged = new HashMap<>();
        sql.query(
                        """
                select condition, extract(epoch from starts_at)::bigint + s - ?, reading from bench_log, unnest(seconds, readings) as line(s, reading)
                where stack_id = ? and starts_at between to_timestamp(?) and to_timestamp(?)""",
                        row -> Map.entry(row.getString(1), Map.entry(row.getLong(2), row.getDouble(3))),
                        startS,
                        stackId,
                        (double) (startS - BLOCK_S - LONGEST_GAP_S),
                        (double) (startS + durationS + LONGEST_GAP_S))
                .forEach(line -> logged.computeIfAbsent(line.getKey(), same -> new TreeMap<>())
                        .put(line.getValue().getKey(), line.getValue().getValue()));
        return logged;
    }

    /** None until the log has reached the sweep's end, since what is filled in stays. */
    private static double[] during(NavigableMap<Long, Double> readings, long durationS) {
        Long before = readings.floorKey(0L);
        Long after = readings.ceilingKey(durationS);
        if (before == null || after == null) {
            return new double[0];
        }
        Collection<Double> inside = readings.subMap(0L, true, durationS, true).values();
        Collection<Double> taken = inside.size() > 1 || after - before - durationS > LONGEST_GAP_S
                ? inside
                : readings.subMap(before, true, after, true).values();
        return taken.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double tolerance(ConditionField field, double value, Tolerances tolerances) {
        Map<String, Double> all = new HashMap<>(Objects.requireNonNullElse(tolerances.own(), Map.of()));
        all.put(
                keyOf(ConditionField.CURRENT),
                Math.max(tolerances.currentA(), Math.abs(value) * tolerances.currentPercent() / 100));
        all.put(keyOf(ConditionField.TEMPERATURE), tolerances.temperatureC());
        all.put(keyOf(ConditionField.FUEL_UTILISATION), tolerances.fuelUtilisationPercent());
        return all.getOrDefault(keyOf(field), Double.POSITIVE_INFINITY);
    }

    private static String keyOf(ConditionField field) {
        return Objects.requireNonNullElse(field.ownLabel(), field.noun());
    }
}
