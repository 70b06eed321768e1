package org.arcwise.signal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** Finds the lag at which a signal repeats itself, even if the record ends soon after it first does. */
final class Period {
    /** Of the power, for the difference between the signal and its repeat. */
    private static final double MOST_MISMATCH = 0.02;
    /** Of a period: a shorter overlap could match by chance. */
    private static final double LEAST_OVERLAP = 0.05;

    private static final int FEWEST_SAMPLES = 32;

    private Period() {}

    /** In samples, which need not be whole. */
    static OptionalDouble of(double[] signal) {
        double[] mismatch = mismatch(signal);
        int last = (int) Math.min(signal.length - FEWEST_SAMPLES, signal.length / (1 + LEAST_OVERLAP));
        int first = 1;
        while (first < last && !(mismatch[first] > 1)) {
            first++;
        }
        int[] dips = IntStream.range(Math.max(first, FEWEST_SAMPLES), last)
                .filter(lag -> mismatch[lag] <= mismatch[lag - 1]
                        && mismatch[lag] < mismatch[lag + 1]
                        && depth(mismatch, lag) < MOST_MISMATCH)
                .toArray();
        if (dips.length == 0) {
            return OptionalDouble.empty();
        }
        // A few strong lines nearly repeat long before all of them do.
        double deepest = Arrays.stream(dips)
                .mapToDouble(lag -> depth(mismatch, lag))
                .min()
                .orElseThrow();
        int shortest = Arrays.stream(dips)
                .filter(lag -> depth(mismatch, lag) <= 3 * deepest + 1e-4)
                .findFirst()
                .orElseThrow();
        double period = shortest + shift(mismatch, shortest);
        // Each further repeat pins it down better.
        for (int lag : dips) {
            long repeats = Math.round(lag / period);
            if (repeats > 0 && Math.abs(lag - (double) repeats * period) < 1.5) {
                period = (lag + shift(mismatch, lag)) / (double) repeats;
            }
        }
        return OptionalDouble.of(Math.abs(period - Math.rint(period)) < 0.02 ? Math.rint(period) : period);
    }

    /** For each lag, the squared difference over the summed squares: 0 for a repeat, and about 1 for unrelated values. */
    private static double[] mismatch(double[] signal) {
        int size = signal.length;
        double mean = StatUtils.mean(signal);
        double[][] transform = new double[2][4 * Integer.highestOneBit(size - 1)];
        double[] squares = new double[size + 1];
        for (int i = 0; i < size; i++) {
            transform[0][i] = signal[i] - mean;
            squares[i + 1] = squares[i] + transform[0][i] * transform[0][i];
        }
        FastFourierTransformer.transformInPlace(transform, DftNormalization.STANDARD, TransformType.FORWARD);
        Arrays.setAll(transform[0], i -> transform[0][i] * transform[0][i] + transform[1][i] * transform[1][i]);
        Arrays.fill(transform[1], 0);
        FastFourierTransformer.transformInPlace(transform, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] mismatch = new double[size];
        for (int lag = 0; lag < size; lag++) {
            double power = squares[size - lag] + squares[size] - squares[lag];
            // Quiet ends match each other without showing anything.
            mismatch[lag] = power > 0.2 * squares[size] * (size - lag) / size ? 1 - 2 * transform[0][lag] / power : 1;
        }
        return mismatch;
    }

    /** Where the parabola through a dip and its neighbours is lowest. */
    private static double shift(double[] values, int at) {
        return (values[at - 1] - values[at + 1]) / (2 * (values[at - 1] - 2 * values[at] + values[at + 1]));
    }

    private static double depth(double[] values, int at) {
        return Math.max(0, values[at] - (values[at - 1] - values[at + 1]) * shift(values, at) / 4);
    }
}
