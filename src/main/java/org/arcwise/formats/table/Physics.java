package org.arcwise.formats.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Checks a reading against causality. For a passive sample the phase is close to π/2 times the slope of ln |Z| against
 * ln f (the first term of the Z-HIT relation), whether the sample is capacitive or inductive. Negating Im Z breaks that.
 *
 * @param agreement from 1, when phase and slope have one sign throughout, to −1
 * @param misfit from 0 to 1: how far the sizes of phase and slope differ, whatever the sign
 * @param positiveShare of the middle frequencies at which Im Z is positive
 */
public record Physics(double agreement, double misfit, double positiveShare) {
    private static final double SLOPE_HALF_WIDTH = Math.log(10) / 4;
    private static final int MAX_POINTS = 400;

    public static Physics of(double[] frequency, double[] real, double[] imag) {
        int[] all = IntStream.range(0, frequency.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> frequency[point]))
                .mapToInt(Integer::intValue)
                .toArray();
        int size = Math.min(all.length, MAX_POINTS);
        int[] order = IntStream.range(0, size)
                .map(i -> all[(int) ((long) i * all.length / size)])
                .toArray();
        double[] logF =
                Arrays.stream(order).mapToDouble(i -> Math.log(frequency[i])).toArray();
        double[] logZ = despiked(Arrays.stream(order)
                .mapToDouble(i -> Math.log(Math.hypot(real[i], imag[i]) + 1e-300))
                .toArray());
        double[] phase = despiked(Arrays.stream(order)
                .mapToDouble(i -> Math.atan2(imag[i], Math.abs(real[i])))
                .toArray());
        double[] predicted = IntStream.range(0, size)
                .mapToDouble(i -> Math.PI / 2 * slope(logF, logZ, i))
                .toArray();

        // No point counts for more than the upper quartile, so a wild end of the sweep cannot outvote the rest.
        double[] scales = IntStream.range(0, size)
                .mapToDouble(i -> Math.abs(phase[i]) + Math.abs(predicted[i]))
                .toArray();
        double cap = size == 0 ? 0 : Arrays.stream(scales).sorted().toArray()[3 * size / 4];
        double votes = 0;
        double shared = 0;
        double total = 1e-300;
        for (int i = 0; i < size; i++) {
            double weight = scales[i] > cap ? cap / scales[i] : 1;
            double common = 2 * weight * Math.min(Math.abs(phase[i]), Math.abs(predicted[i]));
            votes += common * Math.signum(phase[i] * predicted[i]);
            shared += common;
            total += weight * scales[i];
        }
        double positive = IntStream.range(size / 4, size - size / 4)
                .mapToDouble(i -> phase[i] > 0 ? 1 : 0)
                .average()
                .orElse(0);
        return new Physics(shared > 0 ? votes / shared : 0, 1 - Math.abs(votes) / total, positive);
    }

    /** Whether the data leave no real doubt about the sign. */
    public boolean isDecisive() {
        return Math.abs(agreement) > 0.6 && misfit < 0.65;
    }

    private static double slope(double[] x, double[] y, int point) {
        int low = point;
        int high = point;
        while (low > 0 && x[point] - x[low] < SLOPE_HALF_WIDTH) {
            low--;
        }
        while (high < x.length - 1 && x[high] - x[point] < SLOPE_HALF_WIDTH) {
            high++;
        }
        return x[high] > x[low] ? (y[high] - y[low]) / (x[high] - x[low]) : 0;
    }

    /** A running median of three. */
    private static double[] despiked(double[] values) {
        double[] smooth = values.clone();
        for (int i = 1; i < values.length - 1; i++) {
            double low = Math.min(values[i - 1], values[i + 1]);
            double high = Math.max(values[i - 1], values[i + 1]);
            smooth[i] = Math.max(low, Math.min(high, values[i]));
        }
        return smooth;
    }
}
