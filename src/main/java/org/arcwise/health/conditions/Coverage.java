package org.arcwise.health.conditions;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Over which values a series has taught its dependence on one condition. A stretch is learned once the condition has crossed it
 * and come back: whatever the cell did on a one-way trip may as well have been ageing.
 */
public final class Coverage {
    /** A condition goes one way if a course that never turns explains this share of its variance. */
    private static final double ONE_WAY_SHARE = 0.97;
    /** A law is trusted this far beyond what is learned, as a share of that. */
    private static final double EXTRAPOLATION = 0.5;

    private final double[] levels;
    /** For each level, how much of the way up to it is not learned. */
    private final double[] unlearnedBelow;

    private final double learned;
    private final boolean oneWay;

    /** @param values the coordinate of each measurement, in time order: at least one */
    public Coverage(double[] values) {
        levels = Arrays.stream(values).sorted().distinct().toArray();
        oneWay = levels.length > 1 && Math.max(risingShare(values, 1), risingShare(values, -1)) >= ONE_WAY_SHARE;
        int[] crossingsBegun = new int[levels.length];
        for (int i = 1; i < values.length; i++) {
            crossingsBegun[Arrays.binarySearch(levels, Math.min(values[i - 1], values[i]))]++;
            crossingsBegun[Arrays.binarySearch(levels, Math.max(values[i - 1], values[i]))]--;
        }
        double span = levels[levels.length - 1] - levels[0];
        unlearnedBelow = new double[levels.length];
        int crossings = 0;
        for (int k = 1; k < levels.length; k++) {
            crossings += crossingsBegun[k - 1];
            double gap = levels[k] - levels[k - 1];
            // One visit across a wide gap cannot be told from a passing fault.
            int needed = gap > EXTRAPOLATION * (span - gap) ? 3 : 2;
            unlearnedBelow[k] = unlearnedBelow[k - 1] + (oneWay || crossings < needed ? gap : 0);
        }
        learned = span - unlearnedBelow[levels.length - 1];
    }

    /** The condition has moved, but only ever one way, so it cannot be told from time. */
    public boolean isOneWay() {
        return oneWay;
    }

    /** How much of the way between two values no learned law covers. */
    public double unlearnedBetween(double a, double b) {
        return Math.max(0, Math.abs(unlearnedUpTo(a) - unlearnedUpTo(b)) - EXTRAPOLATION * learned);
    }

    private double unlearnedUpTo(double value) {
        int found = Arrays.binarySearch(levels, value);
        int below = found >= 0 ? found : Math.max(0, -found - 2);
        double more = below + 1 < levels.length
                ? unlearnedBelow[below + 1] - unlearnedBelow[below]
                : Double.POSITIVE_INFINITY;
        return unlearnedBelow[below] + Math.min(more, value - levels[below]);
    }

    /** The share of the variance that the best course which never falls explains, by pooling adjacent violators. */
    private static double risingShare(double[] values, int sign) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double[] sum = new double[values.length];
        int[] count = new int[values.length];
        int pools = 0;
        for (double value : values) {
            sum[pools] = sign * (value - mean);
            count[pools++] = 1;
            while (pools > 1 && sum[pools - 2] / count[pools - 2] > sum[pools - 1] / count[pools - 1]) {
                pools--;
                sum[pools - 1] += sum[pools];
                count[pools - 1] += count[pools];
            }
        }
        return IntStream.range(0, pools)
                        .mapToDouble(k -> sum[k] * sum[k] / count[k])
                        .sum()
                / Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum();
    }
}
