package org.arcwise.formats.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.jspecify.annotations.Nullable;

/**
 * What every format is reduced to: named columns of cells, and what the file says around them.
 *
 * @param label the sheet or data set, where a file has several
 * @param names one for each column, units included; empty if the table has no header
 * @param above the rows just above the header, nearest last
 * @param splitAtSpaces a missing value then leaves no empty cell, but shifts the rest of its row
 */
public record Table(
        @Nullable String label,
        List<String> names,
        List<Row> rows,
        List<Row> above,
        Origin origin,
        boolean splitAtSpaces,
        RunFacts facts) {

    /** Fewer are no sweep. */
    public static final int MIN_FREQUENCIES = 3;

    /** Who laid the table out, which decides how far its names are believed. */
    public enum Origin {
        /** A person or a configurable export: the sign is checked against the physics. */
        PLAIN,
        /** An instrument whose format fixes units and sign. */
        INSTRUMENT,
        /** As above, but the run may climb to its top frequency before the one sweep begins. */
        INSTRUMENT_WITH_LEAD_IN
    }

    public static Table ofInstrument(List<String> names, List<Row> rows, RunFacts facts) {
        return new Table(null, names, rows, List.of(), Origin.INSTRUMENT, false, facts);
    }

    /** A table of numbers from a binary file; a column shorter than the first has empty cells. */
    public static Table ofColumns(Map<String, double[]> columns, RunFacts facts) {
        List<double[]> values = List.copyOf(columns.values());
        List<Row> rows = Row.lazyList(
                values.get(0).length,
                row -> new Row(
                        row + 1,
                        Row.lazyList(
                                values.size(),
                                column -> row < values.get(column).length ? cell(values.get(column)[row]) : "")));
        return ofInstrument(List.copyOf(columns.keySet()), rows, facts);
    }

    /** A number from a binary file as a cell. */
    public static String cell(double value) {
        return Numbers.withSurePoint(Double.toString(value));
    }

    public Table withLabel(@Nullable String newLabel) {
        return new Table(newLabel, names, rows, above, origin, splitAtSpaces, facts);
    }

    /** Several tables are told apart as "scan 1", "scan 2" and so on; a single one needs no label. */
    public static List<Table> numbered(List<Table> tables, String noun) {
        return tables.size() == 1
                ? tables
                : IntStream.range(0, tables.size())
                        .mapToObj(i -> tables.get(i).withLabel(noun + " " + (i + 1)))
                        .toList();
    }

    public Table withOrigin(Origin newOrigin) {
        return new Table(label, names, rows, above, newOrigin, splitAtSpaces, facts);
    }

    public int width() {
        return Math.max(
                names.size(), rows.stream().limit(5).mapToInt(Row::width).max().orElse(0));
    }

    /** The same for all tables with these columns, so that a mapping chosen for one can be applied to the next. */
    public String layout() {
        String columns = names.isEmpty() ? "unnamed " + width() : String.join("\n", names);
        return UUID.nameUUIDFromBytes(columns.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** The column as a message names it. */
    public String describe(int column) {
        return column < names.size() && !names.get(column).isEmpty()
                ? "column " + Row.quote(names.get(column))
                : "column " + (column + 1);
    }
}
