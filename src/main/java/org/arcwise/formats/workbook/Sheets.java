package org.arcwise.formats.workbook;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.table.PlainTables;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;
import org.arcwise.formats.text.Stamp;
import org.arcwise.spectrum.Figures;
import org.jspecify.annotations.Nullable;

/** Collects the sheets of a workbook within the limits, and finds their tables. */
public final class Sheets {
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^\"]*(?:yy|h:mm).*");
    private static final int DAYS_FROM_1900_TO_1904 = 1462;

    private final Map<String, List<Row>> sheets = new LinkedHashMap<>();
    private List<Row> rows = new ArrayList<>();
    private long cells;
    private long formattedCells;

    void startSheet(String name) {
        rows = new ArrayList<>();
        sheets.put(sheets.containsKey(name) ? name + " " + (sheets.size() + 1) : name, rows);
        Limits.check(sheets.size(), Limits.MAX_SWEEPS, "sheets");
    }

    void addRow(int number, List<String> values) {
        formattedCells += values.size();
        Limits.check(formattedCells, 100 * Limits.MAX_WORKBOOK_CELLS, "cells in a workbook, empty ones included");
        int width = new Row(number, values).width();
        if (width > 0) {
            Limits.check(width, Limits.MAX_COLUMNS, "columns");
            cells += width + 1;
            Limits.check(cells, Limits.MAX_WORKBOOK_CELLS, "cells in a workbook");
            rows.add(new Row(number, List.copyOf(values.subList(0, width))));
        }
    }

    /** The rows of each sheet that has any, by its name. */
    public Map<String, List<Row>> filled() {
        Map<String, List<Row>> filled = new LinkedHashMap<>(sheets);
        filled.values().removeIf(List::isEmpty);
        return filled;
    }

    public List<Table> tables() {
        List<Table> tables = new ArrayList<>();
        int filled = filled().size();
        sheets.forEach((name, sheet) -> {
            for (Table table : sheet.isEmpty() ? List.<Table>of() : tablesOf(sheet)) {
                tables.add(
                        filled == 1
                                ? table
                                : table.withLabel(table.label() == null ? name : name + ", " + table.label()));
            }
        });
        return tables;
    }

    private static List<Table> tablesOf(List<Row> sheet) {
        if (sheet.stream().filter(row -> row.filledCells().size() == 1).count() > 0.8 * sheet.size()) {
            // Whole lines were pasted into one column.
            List<String> lines = Row.lazyList(
                    sheet.size(), row -> String.join("\t", sheet.get(row).filledCells()));
            Separator separator = Separator.detect(lines);
            return PlainTables.in(
                    Row.lazyList(sheet.size(), row -> new Row(sheet.get(row).line(), separator.split(lines.get(row)))),
                    separator == Separator.SPACES);
        }
        int width = sheet.stream().mapToInt(Row::width).max().orElseThrow();
        Limits.check((long) width * sheet.size(), 10 * Limits.MAX_WORKBOOK_CELLS, "cells in the used range of a sheet");
        return PlainTables.in(
                Row.lazyList(
                        sheet.size(), row -> new Row(sheet.get(row).line(), Row.lazyList(width, sheet.get(row)::cell))),
                false);
    }

    static String text(String cell) {
        return cell.replace('\n', ' ').replace('\u00A0', ' ').strip();
    }

    /** A number as a cell: as a date or a time where its format shows it as one. */
    static String number(String stored, double value, @Nullable String format, boolean from1904) {
        if (format != null && format.startsWith("[h")) {
            return Figures.of(value * 24, 12) + " h";
        }
        if (format != null && format.matches("[0#.]+ ?%")) {
            return Numbers.withSurePoint(Figures.of(value * 100, 12)) + " %";
        }
        if (format != null
                && format.length() < 100
                && DATE_FORMAT.matcher(format).matches()) {
            if (value >= 0 && value < 1) {
                return LocalTime.MIDNIGHT
                        .plusSeconds(Math.round(value * 86_400))
                        .toString();
            }
            Stamp stamp = Dates.ofSerialDays(value + (from1904 ? DAYS_FROM_1900_TO_1904 : 0));
            if (stamp != null) {
                return value == Math.rint(value)
                        ? stamp.local().toLocalDate().toString()
                        : stamp.local().toString();
            }
        }
        return Numbers.withSurePoint(stored);
    }
}
