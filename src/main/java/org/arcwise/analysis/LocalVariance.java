package org.arcwise.analysis;

import java.util.Arrays;

/** Turns one rough estimate of the variance at each point of a sweep into a curve that wild points do not move. */
final class LocalVariance {
    /** An estimate further above those around it than this is a wild point's. */
    static final double MAX_RATIO = 6;

    private static final int MEDIAN_REACH = 4;
    private static final int KERNEL_REACH = 10;

    private LocalVariance() {}

    /** The estimates are exponentially distributed, so their median is ln 2 of their mean. */
    static double[] robust(double[] variance) {
        double[] medians = new double[variance.length];
        for (int i = 0; i < medians.length; i++) {
            double[] window = Arrays.copyOfRange(
                    variance, Math.max(0, i - MEDIAN_REACH), Math.min(medians.length, i + MEDIAN_REACH + 1));
            Arrays.sort(window);
            medians[i] = window[window.length / 2] / Math.log(2);
        }
        return medians;
    }

    /** A robust pilot, straightened on a log scale so that it follows a rise to the very end, then made unbiased. */
    static double[] smoothSd(double[] variance) {
        double[] capped = robust(variance);
        Arrays.setAll(capped, i -> Math.min(variance[i], MAX_RATIO * capped[i]));
        double[] pilot = smooth(Arrays.stream(capped).map(Math::log).toArray(), true);
        double[] ratio = new double[pilot.length];
        Arrays.setAll(ratio, i -> capped[i] / Math.exp(pilot[i]));
        double[] correction = smooth(ratio, false);
        double[] level = new double[pilot.length];
        Arrays.setAll(level, i -> Math.sqrt(Math.exp(pilot[i]) * correction[i]));
        return level;
    }

    /** Kernel regression: a local line if {@code sloped}, else a local mean. */
    private static double[] smooth(double[] values, boolean sloped) {
        double[] smoothed = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double weights = 0;
            double sumX = 0;
            double sumXx = 0;
            double sumY = 0;
            double sumXy = 0;
            for (int j = Math.max(0, i - KERNEL_REACH); j <= Math.min(values.length - 1, i + KERNEL_REACH); j++) {
                double x = (j - i) / (KERNEL_REACH + 1.0);
                double weight = (1 - x * x) * (1 - x * x);
                weights += weight;
                sumX += weight * x;
                sumXx += weight * x * x;
                sumY += weight * values[j];
                sumXy += weight * x * values[j];
            }
            smoothed[i] = sloped ? (sumY * sumXx - sumX * sumXy) / (weights * sumXx - sumX * sumX) : sumY / weights;
        }
        return smoothed;
    }
}
