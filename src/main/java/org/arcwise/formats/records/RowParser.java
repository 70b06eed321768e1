package org.arcwise.formats.records;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Separator;

/** Reads the columns that a layout uses from one line after another. */
final class RowParser {
    enum Outcome {
        SAMPLE,
        /** Blank, a comment or a repeated header: none of those columns has a number. */
        NO_DATA,
        BROKEN
    }

    private final Separator separator;
    private final ColumnLayout layout;
    private final int[] columns;
    private final int clockColumn;
    private final int widest;
    private final TimeCells clock = new TimeCells();
    private final PlainRow plain;
    private final int plainWidth;
    private final double[] row;
    private String fault = "";

    RowParser(TextHead head, ColumnLayout layout) {
        this.separator = head.separator();
        this.layout = layout;
        columns = IntStream.concat(Arrays.stream(layout.signals()), IntStream.of(layout.time()))
                .filter(column -> column != ColumnLayout.NO_TIME)
                .toArray();
        List<String> first = head.rows().get(0);
        clockColumn = layout.hasTime() && layout.time() < first.size() && TimeCells.isClock(first.get(layout.time()))
                ? layout.time()
                : ColumnLayout.NO_TIME;
        widest = Math.max(layout.columns().size(), first.size());
        row = new double[widest];
        plain = new PlainRow(separator, layout.time());
        plainWidth = Math.max(
                TextHead.filledWidth(first), Arrays.stream(columns).max().orElseThrow() + 1);
    }

    Outcome parse(String line) {
        if (plain.read(line, row, plainWidth)) {
            return Outcome.SAMPLE;
        }
        List<String> cells = separator.split(line);
        int missing = 0;
        int firstMissing = 0;
        for (int column : columns) {
            String cell = column < cells.size() ? cells.get(column) : "";
            row[column] = column == clockColumn ? clock.seconds(cell) : Numbers.parse(cell);
            if (Double.isNaN(row[column]) && missing++ == 0) {
                firstMissing = column;
            }
        }
        if (missing == 0 && (cells.size() <= widest || TextHead.filledWidth(cells) <= widest)) {
            return Outcome.SAMPLE;
        }
        String cell = firstMissing < cells.size() ? cells.get(firstMissing).strip() : "";
        // Without times, nothing else would show that a sample is lost.
        if (missing == columns.length && (layout.hasTime() || !cell.equalsIgnoreCase("nan"))) {
            return Outcome.NO_DATA;
        }
        String content = cell.isEmpty() ? "no value" : "“" + cell.substring(0, Math.min(cell.length(), 30)) + "”";
        fault = missing == 0 ? "has too many columns" : "has " + content + " in column " + (firstMissing + 1);
        return Outcome.BROKEN;
    }

    double[] row() {
        return row;
    }

    /** What was wrong with the last broken line. */
    String fault() {
        return fault;
    }
}
