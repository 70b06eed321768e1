package org.arcwise.formats.records;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.formats.records.ColumnMeaning.Quantity;

/** Tells columns without names apart by their first values: time rises evenly, and a binary current has two levels. */
final class ColumnGuess {
    /** A sine has 0.90, noise 0.80 and two clean levels 1. */
    private static final double TWO_LEVELS = 0.95;

    private final double[][] columns;
    private final int time;
    private final int[] others;

    /** @param rows at least two, of at least two columns */
    ColumnGuess(List<double[]> rows) {
        columns = new double[rows.get(0).length][];
        Arrays.setAll(
                columns, column -> rows.stream().mapToDouble(row -> row[column]).toArray());
        int[] rising = IntStream.range(0, columns.length)
                .filter(column -> risesEvenly(columns[column]))
                .toArray();
        time = Arrays.stream(rising)
                .filter(column -> !isRowNumber(columns[column]))
                .findFirst()
                .orElse(rising.length > 0 ? rising[0] : ColumnLayout.NO_TIME);
        others = IntStream.range(0, columns.length)
                .filter(column -> Arrays.binarySearch(rising, column) < 0)
                .toArray();
    }

    boolean hasCurrentAndVoltage() {
        return others.length >= 2;
    }

    boolean isSurelyARecord() {
        return hasCurrentAndVoltage() && twoLevelledness(columns[current()]) > TWO_LEVELS;
    }

    ColumnLayout layout() {
        int current = current();
        int[] signals = IntStream.concat(
                        IntStream.of(current), Arrays.stream(others).filter(column -> column != current))
                .toArray();
        ColumnMeaning[] meanings = new ColumnMeaning[columns.length];
        Arrays.fill(meanings, new ColumnMeaning("", "", Quantity.OTHER, 1));
        String guess = "The columns have no names. "
                + (time == ColumnLayout.NO_TIME
                        ? "Column "
                        : "Column " + (time + 1) + " was taken as the time in s, column ")
                + (current + 1) + (time == ColumnLayout.NO_TIME ? " was taken" : "")
                + " as the current in A and the rest as voltages in V. If that is wrong, name the columns and upload"
                + " the record again.";
        return new ColumnLayout(List.of(meanings), time, signals, guess);
    }

    /** The first signal, unless another is plainly more binary. */
    private int current() {
        int best = others[0];
        for (int column : others) {
            double score = twoLevelledness(columns[column]);
            if (score > TWO_LEVELS && score > twoLevelledness(columns[best]) + 0.005) {
                best = column;
            }
        }
        return best;
    }

    /** The mean distance from the middle of the range, over its root mean square. */
    private static double twoLevelledness(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return 0;
        }
        double middle = (sorted[sorted.length / 10] + sorted[sorted.length * 9 / 10]) / 2;
        double distances =
                Arrays.stream(sorted).map(value -> Math.abs(value - middle)).sum();
        double squares =
                Arrays.stream(sorted).map(value -> Math.pow(value - middle, 2)).sum();
        return squares > 0 ? distances / Math.sqrt(squares * sorted.length) : 0;
    }

    /** Loose enough to let a gap or jitter through to the check that words them. */
    private static boolean risesEvenly(double[] values) {
        int last = values.length - 1;
        long falls = IntStream.range(0, last)
                .filter(i -> !(values[i + 1] >= values[i]))
                .count();
        long rises =
                IntStream.range(0, last).filter(i -> values[i + 1] > values[i]).count();
        return falls <= last / 100 && rises > last / 20;
    }

    private static boolean isRowNumber(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }
}
