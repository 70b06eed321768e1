package org.arcwise.formats.records;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.formats.records.ColumnMeaning.Quantity;
import org.arcwise.formats.text.Row;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;

/** Tells columns without names apart by their first values: time rises evenly, and a binary current has two levels. */
final class ColumnGuess {
    /** A sine has 0.90, noise 0.80 and two clean levels 1. */
    private static final double TWO_LEVELS = 0.95;

    private static final int FEWEST_CROSSINGS = 4;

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
        return hasCurrentAndVoltage() && (twoLevelledness(columns[current()]) > TWO_LEVELS || isResponse());
    }

    /**
     * Whether, against an even clock, a voltage swings with the current. Repeated sweeps of a spectrum swing too, but
     * they have a column that spans decades.
     */
    private boolean isResponse() {
        if (time == ColumnLayout.NO_TIME || Arrays.stream(others).anyMatch(column -> spansDecades(columns[column]))) {
            return false;
        }
        double[] current = columns[current()];
        double mean = StatUtils.mean(current);
        long crossings = IntStream.range(1, current.length)
                .filter(i -> (current[i] > mean) != (current[i - 1] > mean))
                .count();
        return crossings >= FEWEST_CROSSINGS
                && Arrays.stream(others)
                        .filter(column -> column != current())
                        .anyMatch(column ->
                                Math.abs(new PearsonsCorrelation().correlation(steps(current), steps(columns[column])))
                                        > 0.5);
    }

    private static boolean spansDecades(double[] values) {
        return StatUtils.min(values) >= 0 && StatUtils.max(values) > 30 * StatUtils.percentile(values, 25);
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    /** A cell's voltage barely moves about its mean, whereas the current that excites it swings widely. */
    private static double swing(double[] values) {
        return Math.sqrt(StatUtils.variance(values)) / Math.abs(StatUtils.mean(values));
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
                + " as the current in A and the rest as voltages in V."
                + Row.listing(
                                " Columns that only rise were not used",
                                IntStream.range(0, columns.length)
                                        .filter(column -> column != time && Arrays.binarySearch(others, column) < 0)
                                        .mapToObj(column -> Integer.toString(column + 1))
                                        .toList())
                        .orElse("")
                + " If that is wrong, name the columns and upload"
                + " the record again.";
        return new ColumnLayout(List.of(meanings), time, signals, guess);
    }

    /** The first signal, unless the next swings far more widely or another is plainly more binary. */
    private int current() {
        boolean secondSwings = swing(columns[others[1]]) > 10 * swing(columns[others[0]])
                && twoLevelledness(columns[others[0]]) <= TWO_LEVELS;
        int best = others[secondSwings ? 1 : 0];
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
