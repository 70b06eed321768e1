package org.arcwise.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.DateOrder;
import org.arcwise.formats.Stamp;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.jspecify.annotations.Nullable;

/** Reads the time, DC point and temperature that a table logs beside each point. */
final class LoggedConditions {
    private static final int ROWS_CONSULTED = 25;
    private static final double MAX_ELAPSED_S = 1e9;
    private static final Map<String, Double> SECONDS =
            Map.of("", 1.0, "s", 1.0, "sec", 1.0, "seconds", 1.0, "ms", 1e-3, "min", 60.0, "h", 3600.0);
    private static final Map<String, Double> AMPERES = Map.of("a", 1.0, "ma", 1e-3, "μa", 1e-6, "ua", 1e-6, "na", 1e-9);
    private static final Map<String, Double> VOLTS = Map.of("v", 1.0, "mv", 1e-3);
    private static final Map<String, Double> CELSIUS = Map.of("c", 1.0, "degc", 1.0, "deg c", 1.0);

    private final Table table;
    private final List<ColumnName> names;

    LoggedConditions(Table table, List<ColumnName> names) {
        this.table = table;
        this.names = names.stream()
                .filter(name -> name.role() != Role.OTHER && !name.role().isSpectral())
                .toList();
    }

    /** The column that numbers or names the sweeps, or −1. */
    int sweepColumn() {
        return names.stream()
                .filter(name ->
                        name.role() == Role.SWEEP && name.qualifier().matches("(?i)|no|nr|id|name|index|number"))
                .mapToInt(ColumnName::column)
                .findFirst()
                .orElse(-1);
    }

    @Nullable
    Double currentA(List<Point> sweep) {
        Double logged = hasDc(sweep) ? median(Role.CURRENT, AMPERES, sweep) : null;
        return logged != null ? logged : table.facts().currentA();
    }

    @Nullable
    Double voltageV(List<Point> sweep) {
        Double logged = hasDc(sweep) ? median(Role.VOLTAGE, VOLTS, sweep) : null;
        return logged != null ? logged : table.facts().voltageV();
    }

    /** Programs that have no DC values fill both columns with zeros. */
    private boolean hasDc(List<Point> sweep) {
        Double zero = 0.0;
        return !zero.equals(median(Role.CURRENT, AMPERES, sweep)) || !zero.equals(median(Role.VOLTAGE, VOLTS, sweep));
    }

    /** A channel with no sensor reads about zero, and is passed over. */
    @Nullable
    Double temperatureC(List<Point> sweep) {
        Double logged = median(Role.TEMPERATURE, CELSIUS, sweep);
        return logged != null && Math.abs(logged) > 1 && logged > -273 && logged < 2000 ? logged : null;
    }

    @Nullable
    Double elapsedS(List<Point> sweep) {
        Point earliest = sweep.get(0);
        Double seconds = median(Role.TIME, SECONDS, List.of(earliest));
        return seconds != null && seconds >= 0 && seconds < MAX_ELAPSED_S ? seconds : null;
    }

    /** The date and time in the sweep's first row, whether they share a cell or not. */
    @Nullable
    Stamp stamp(List<Point> sweep) {
        Row row = table.rows().get(sweep.get(0).row());
        String text = names.stream()
                .filter(name -> name.role() == Role.TIME)
                .map(name -> row.cell(name.column()))
                .filter(cell -> !Numbers.isNumber(cell))
                .collect(Collectors.joining(" "));
        return table.origin() == Table.Origin.PLAIN
                ? Dates.parse(text, DateOrder.DAY_FIRST)
                : Dates.parseMonthFirst(text);
    }

    private @Nullable Double median(Role role, Map<String, Double> units, List<Point> sweep) {
        for (ColumnName name : names) {
            Double factor = units.get(name.qualifier().toLowerCase(Locale.ROOT));
            if (name.role() == role && factor != null) {
                int count = Math.min(sweep.size(), ROWS_CONSULTED);
                double[] values = IntStream.range(0, count)
                        .mapToObj(i -> table.rows()
                                .get(sweep.get(i * sweep.size() / count).row()))
                        .mapToDouble(row -> Numbers.parse(row.cell(name.column())))
                        .filter(value -> Math.abs(value) < 1e12)
                        .sorted()
                        .toArray();
                if (values.length > 0) {
                    return values[values.length / 2] * factor;
                }
            }
        }
        return null;
    }
}
