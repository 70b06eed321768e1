package org.arcwise.formats.table.sweeps;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.conditions.ConditionColumns;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.WrittenConditions;
import org.arcwise.formats.table.ColumnName;
import org.arcwise.formats.table.Role;
import org.arcwise.formats.table.Sample;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Stamp;
import org.jspecify.annotations.Nullable;

/** Reads the channel, time and operating point that a table logs beside the points of one impedance. */
final class LoggedConditions {
    private static final int ROWS_CONSULTED = 25;
    private static final double MAX_ELAPSED_S = 1e9;
    private static final Map<String, Double> SECONDS =
            Map.of("", 1.0, "s", 1.0, "sec", 1.0, "seconds", 1.0, "ms", 1e-3, "min", 60.0, "h", 3600.0);
    private static final List<ConditionField> OF_INSTRUMENTS = List.of(
            ConditionField.DATE,
            ConditionField.TIME,
            ConditionField.CURRENT,
            ConditionField.VOLTAGE,
            ConditionField.TEMPERATURE);

    private final Table table;
    private final List<ColumnName> names;
    private final boolean plain;
    private final ConditionColumns shared;
    private final Set<Integer> used = new HashSet<>();
    private final Sample sample;
    private final Map<String, ConditionColumns> byChannel = new HashMap<>();

    LoggedConditions(Table table, Sample sample, List<ColumnName> names, List<ConditionField> known) {
        this.table = table;
        this.sample = sample;
        this.names = names;
        plain = table.origin() == Table.Origin.PLAIN;
        List<ConditionField> fields = plain ? known : OF_INSTRUMENTS;
        shared = new ConditionColumns(
                fields, names.stream().map(name -> title(name, fields)).toList(), sample.rows());
    }

    /** Empty for a column that cannot be a condition. An instrument's column without a unit could be in any. */
    private String title(ColumnName name, List<ConditionField> fields) {
        String title = table.names().get(name.column());
        boolean unitKnown = plain
                || name.role() == Role.TIME
                || fields.stream().anyMatch(field -> ConditionColumns.statesUnit(field, title));
        return name.role().isSpectral() || !unitKnown ? "" : title;
    }

    /** The column that numbers or names the sweeps, or −1. */
    int sweepColumn() {
        return names.stream()
                .filter(name -> name.role() == Role.SWEEP && name.column() != shared.column(ConditionField.CHANNEL))
                .filter(name -> name.qualifier().matches("(?i)|no|nr|id|name|index|number"))
                .mapToInt(ColumnName::column)
                .findFirst()
                .orElse(-1);
    }

    /** The channel that the row names. */
    @Nullable
    String channel(Row row) {
        return (String) shared.value(ConditionField.CHANNEL, row);
    }

    /** Whether anything was taken from the column so far. */
    boolean used(int column) {
        return used.contains(column) || column == shared.column(ConditionField.CHANNEL);
    }

    List<String> guesses() {
        return shared.guesses();
    }

    /**
     * The operating point during a sweep.
     *
     * @param place the cell or electrode of its columns, which may have a voltage and a temperature of its own
     * @param ownVoltageOnly the table's plain voltage belongs to another impedance
     */
    WrittenConditions of(List<Point> sweep, @Nullable String place, boolean ownVoltageOnly) {
        List<Row> rows = consulted(sweep);
        WrittenConditions logged = WrittenConditions.NONE;
        for (ConditionField field : shared.fields()) {
            if (field.kind() == ConditionField.Kind.NUMBER
                    && !(ownVoltageOnly && field.equals(ConditionField.VOLTAGE))) {
                logged = logged.with(field, median(shared, field, rows));
            }
        }
        if (place != null) {
            ConditionColumns own = byChannel.computeIfAbsent(place, this::columnsOf);
            for (ConditionField field : own.fields()) {
                logged = logged.with(field, median(own, field, rows));
            }
        }
        // Programs that have no DC values fill both columns with zeros, and a channel with no sensor reads about zero.
        Double zero = 0.0;
        boolean noDc = zero.equals(logged.currentA()) && zero.equals(logged.voltageV());
        Double celsius = logged.temperatureC();
        return logged.with(
                        ConditionField.CURRENT,
                        noDc || logged.currentA() == null ? table.facts().currentA() : logged.currentA())
                .with(
                        ConditionField.VOLTAGE,
                        noDc || logged.voltageV() == null ? table.facts().voltageV() : logged.voltageV())
                .with(
                        ConditionField.TEMPERATURE,
                        celsius != null && Math.abs(celsius) > 1 && celsius > -273 && celsius < 2000 ? celsius : null)
                .with(ConditionField.OPERATING_HOURS, operatingHours(rows));
    }

    /** The columns that bear the place's mark, as E2 and "Cell 2 voltage" do for cell 2, read without that mark. */
    private ConditionColumns columnsOf(String place) {
        String key = ConditionField.key(place).replaceFirst("^cell(?=.)", "");
        Pattern mark = Pattern.compile("(cell)?(?<!\\d)0*" + Pattern.quote(key) + "(?!\\d)");
        List<String> titles = names.stream()
                .map(name -> name.role().isSpectral()
                        ? ""
                        : ConditionField.key(table.names().get(name.column())))
                .map(mark::matcher)
                .map(found -> found.find() ? found.replaceFirst("") : "")
                .toList();
        return new ConditionColumns(
                List.of(ConditionField.VOLTAGE, ConditionField.TEMPERATURE, ConditionField.CURRENT),
                titles,
                sample.rows());
    }

    /** At the sweep's start. A time that runs during the sweep is the run's own clock, unless its name says otherwise. */
    private @Nullable Double operatingHours(List<Row> rows) {
        int column = shared.column(ConditionField.OPERATING_HOURS);
        double[] hours = values(shared, ConditionField.OPERATING_HOURS, rows);
        if (hours.length == 0) {
            return null;
        }
        String key = ConditionField.key(table.names().get(column));
        boolean named = key.matches(".*(operat|betrieb|onstream|onload|ag[ei]).*|(hours|hrs|days).*");
        boolean steady = hours[0] == hours[hours.length - 1] && !key.matches(".*(s|sec|min)(?<!hours|hrs|days)");
        return named || steady ? hours[0] : null;
    }

    @Nullable
    Double elapsedS(List<Point> sweep) {
        Row row = table.rows().get(sweep.get(0).row());
        boolean dated = stamp(sweep) != null;
        for (ColumnName name : names) {
            Double factor = SECONDS.get(name.qualifier().toLowerCase(Locale.ROOT));
            if (name.role() == Role.TIME
                    && factor != null
                    && !(dated && name.column() == shared.column(ConditionField.DATE))) {
                double seconds = Numbers.parse(row.cell(name.column()), sample.thousandsMark(name.column())) * factor;
                if (seconds >= 0 && seconds < MAX_ELAPSED_S) {
                    used.add(name.column());
                    return seconds;
                }
            }
        }
        return null;
    }

    /** The date and time in the sweep's first row. */
    @Nullable
    Stamp stamp(List<Point> sweep) {
        Row first = table.rows().get(sweep.get(0).row());
        Stamp stamp = shared.stamp(first);
        Stamp last = shared.stamp(table.rows().get(sweep.get(sweep.size() - 1).row()));
        int column = shared.column(ConditionField.DATE);
        // Seconds since the start can pass for a spreadsheet's days, but then the sweep would last for days.
        boolean seconds = column >= 0
                && Numbers.isNumber(first.cell(column))
                && stamp != null
                && (!plain
                        || (last != null
                                && Duration.between(stamp.local(), last.local())
                                                .abs()
                                                .toDays()
                                        > 0));
        if (stamp == null || seconds) {
            // A header may say more of a clock than its name, as in "Time (hh:mm:ss)".
            List<ColumnName> clocks = names.stream()
                    .filter(name -> name.role() == Role.TIME && !Numbers.isNumber(first.cell(name.column())))
                    .toList();
            stamp = Dates.parse(
                    clocks.stream().map(name -> first.cell(name.column())).collect(Collectors.joining(" ")),
                    DateOrder.DAY_FIRST);
        }
        if (stamp != null) {
            used.add(column);
            names.stream().filter(name -> name.role() == Role.TIME).forEach(name -> used.add(name.column()));
        }
        return plain || stamp == null || !stamp.guessed() ? stamp : stamp.inOrder(DateOrder.MONTH_FIRST);
    }

    private List<Row> consulted(List<Point> sweep) {
        int count = Math.min(sweep.size(), ROWS_CONSULTED);
        return IntStream.range(0, count)
                .mapToObj(i ->
                        table.rows().get(sweep.get(i * sweep.size() / count).row()))
                .toList();
    }

    private @Nullable Double median(ConditionColumns columns, ConditionField field, List<Row> rows) {
        double[] values = values(columns, field, rows);
        if (values.length == 0) {
            return null;
        }
        return values[values.length / 2];
    }

    /** In rising order. */
    private double[] values(ConditionColumns columns, ConditionField field, List<Row> rows) {
        double[] values = rows.stream()
                .map(row -> columns.value(field, row))
                .filter(Objects::nonNull)
                .mapToDouble(value -> (Double) value)
                .filter(value -> Math.abs(value) < 1e12)
                .sorted()
                .toArray();
        if (values.length > 0) {
            used.add(columns.column(field));
        }
        return values;
    }
}
