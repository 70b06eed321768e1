package org.arcwise.health.level;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One indicator of a series, in time order.
 *
 * @param value the logarithm of the indicator
 * @param variance of each value, from its own spectrum
 * @param anchored the reference, which is never taken for an excursion
 */
public record Samples(double[] hours, double[] value, double[] variance, boolean[] anchored, List<Term> terms) {
    /**
     * Something beside time that the indicator depends on linearly.
     *
     * @param value for each sample; the level is the indicator where this is zero
     * @param priorSd of the coefficient, about zero
     */
    public record Term(double[] value, double priorSd) {
        /** Terms with a prior sd of one, from all their values at each sample. */
        public static List<Term> standard(List<double[]> bySample) {
            return IntStream.range(0, bySample.get(0).length)
                    .mapToObj(k -> new Term(
                            bySample.stream().mapToDouble(row -> row[k]).toArray(), 1))
                    .toList();
        }
    }

    public int size() {
        return hours.length;
    }

    /** Never zero, so that it can be the unit of time. */
    double spanHours() {
        return Math.max(1e-6, hours[size() - 1] - hours[0]);
    }

    /** With the terms' share taken out. */
    Samples less(double[] coefficients) {
        double[] rest = value.clone();
        for (int k = 0; k < coefficients.length; k++) {
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= coefficients[k] * terms.get(k).value[i];
            }
        }
        return new Samples(hours, rest, variance, anchored, List.of());
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
