package org.arcwise.spectrum;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A posterior median with its central 95 % interval. */
public record Interval(double median, double q025, double q975) {
    public static Interval of(double[] draws) {
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        return new Interval(quantile(sorted, 0.5), quantile(sorted, 0.025), quantile(sorted, 0.975));
    }

    /** Interpolates linearly between order statistics, as R and Stan do. */
    public static double quantile(double[] sorted, double probability) {
        double position = probability * (sorted.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    /** Through a rising function. */
    public Interval map(DoubleUnaryOperator rising) {
        return new Interval(rising.applyAsDouble(median), rising.applyAsDouble(q025), rising.applyAsDouble(q975));
    }

    public double width() {
        return q975 - q025;
    }

    public boolean contains(double value) {
        return q025 <= value && value <= q975;
    }
}
