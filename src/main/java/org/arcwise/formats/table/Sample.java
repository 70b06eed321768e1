package org.arcwise.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;

/** Rows of numbers from all over a table: enough to tell its columns and its decimal mark. */
public final class Sample {
    private static final int MAX_CELLS = 60_000;
    /** A prime, so that the stride does not fall in step with repeated sweeps. */
    private static final int MAX_ROWS = 997;

    private final List<Row> rows;
    private final int width;

    public Sample(Table table) {
        width = table.width();

        int size = table.rows().size();
        int count = Math.min(size, Math.max(10, Math.min(MAX_ROWS, MAX_CELLS / Math.max(1, width))));
        rows = IntStream.range(0, count)
                .mapToObj(i -> table.rows().get((int) ((long) i * size / count)))
                .filter(row -> !row.isComment()
                        && row.cells().stream()
                                        .filter(Numbers::isNumber)
                                        .limit(2)
                                        .count()
                                == 2)
                .toList();
    }

    public List<Row> rows() {
        return rows;
    }

    public int width() {
        return width;
    }

    public int size() {
        return rows.size();
    }

    /** How many cells the typical row has. */
    public int usualWidth() {
        return rows.stream()
                .mapToInt(Row::width)
                .sorted()
                .skip(rows.size() / 2)
                .findFirst()
                .orElse(0);
    }

    /** Whole numbers in pairs are what remains of decimal commas in a comma-separated file. */
    public boolean seemsSplitAtDecimalCommas() {
        return width >= 5
                && !rows.isEmpty()
                && rows.stream()
                        .flatMap(row -> row.cells().stream())
                        .allMatch(cell -> cell.matches("-?\\d*([eE][+-]?\\d+)?"));
    }

    /** NaN where a cell is no number. */
    public double[] values(int column) {
        char thousandsMark = thousandsMark(column);
        return cells(column)
                .mapToDouble(cell -> Numbers.parse(cell, thousandsMark))
                .toArray();
    }

    /** The mark that groups thousands in this column, or a space if none does. */
    public char thousandsMark(int column) {
        if (cells(column).noneMatch(Numbers::isAmbiguous)) {
            return ' ';
        }
        char decimal = Numbers.provenDecimalMark(cells(column));
        if (decimal == ' ' && hasWholeNumbers(column)) {
            decimal = Numbers.provenDecimalMark(rows.stream().flatMap(row -> row.cells().stream()));
        }
        return decimal == '.' ? ',' : decimal == ',' ? '.' : ' ';
    }

    /** A cell such as 1,234 that nothing in the table settles. */
    public Optional<String> unsettledNumber(int column) {
        return thousandsMark(column) == ' ' && hasWholeNumbers(column)
                ? cells(column)
                        .filter(cell -> Numbers.isAmbiguous(cell) && cell.contains(","))
                        .findFirst()
                : Optional.empty();
    }

    public boolean hasNumbers(int column) {
        return cells(column).anyMatch(Numbers::isNumber);
    }

    private boolean hasWholeNumbers(int column) {
        return cells(column).anyMatch(cell -> cell.matches("-?[1-9]\\d{0,2}"));
    }

    private Stream<String> cells(int column) {
        return rows.stream().map(row -> row.cell(column));
    }
}
