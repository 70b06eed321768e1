package org.arcwise.curve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Rounding;
import org.arcwise.spectrum.Spectrum;

/**
 * A spectrum as the curve sees it, by rising frequency.
 *
 * @param modulusOhm a running median, so that a wild point near zero gets no huge weight
 * @param knownErrorOhm what the source states of each point, or else what the digits that it kept allow
 */
public record Points(
        double[] frequencyHz, double[] realOhm, double[] imagOhm, double[] modulusOhm, double[] knownErrorOhm) {
    /** Denser sweeps are pooled: neighbours that close add time, but nothing to a smooth curve. */
    private static final int MAX_POINTS = 240;

    private static final double POOLS_PER_DECADE = 24;
    private static final double MAX_RANGE = 1e12;
    /** Instruments mark an overload by a huge number, whose square would overflow. */
    private static final double MAX_RELATIVE = 100;

    public static Points of(Spectrum spectrum) {
        Spectrum rising = spectrum.select(spectrum.risingOrder());
        int size = rising.size();
        double[] measured =
                IntStream.range(0, size).mapToDouble(rising::modulusOhm).toArray();
        double typical = median(measured, 0, size);
        double[] modulus = runningMedian(measured);
        double[] stated = rising.sdOhm();
        double[] error = Rounding.errors(rising.zRealOhm());
        double[] real = new double[size];
        double[] imag = new double[size];
        for (int i = 0; i < size; i++) {
            modulus[i] = modulus[i] > typical / MAX_RANGE && modulus[i] < typical * MAX_RANGE ? modulus[i] : typical;
            double limit = MAX_RELATIVE * modulus[i];
            double own = stated != null && Double.isFinite(stated[i]) ? Math.abs(stated[i]) : 0;
            error[i] = Math.min(limit, Math.max(own, error[i] / Math.sqrt(3)));
            real[i] = Math.max(-limit, Math.min(limit, rising.zRealOhm()[i]));
            imag[i] = Math.max(-limit, Math.min(limit, rising.zImagOhm()[i]));
        }
        return new Points(rising.frequencyHz(), real, imag, modulus, error);
    }

    int size() {
        return frequencyHz.length;
    }

    /** The first point at or above a frequency, or the last of all. */
    int at(double hertz) {
        int found = Arrays.binarySearch(frequencyHz, hertz);
        return Math.min(size() - 1, found >= 0 ? found : -found - 1);
    }

    /** A dense sweep as the medians of narrow runs of neighbours; any other as it is. */
    Points pooled() {
        if (size() <= MAX_POINTS) {
            return this;
        }
        double decades = Math.log10(frequencyHz[size() - 1] / frequencyHz[0]);
        double ratio = Math.pow(10, Math.min(1 / POOLS_PER_DECADE, decades / 60));
        int[] starts = IntStream.iterate(0, start -> start < size(), start -> {
                    int end = start + 1;
                    while (end < size() && frequencyHz[end] < ratio * frequencyHz[start]) {
                        end++;
                    }
                    return end;
                })
                .toArray();
        return new Points(
                medians(frequencyHz, starts),
                medians(realOhm, starts),
                medians(imagOhm, starts),
                medians(modulusOhm, starts),
                medians(knownErrorOhm, starts));
    }

    private static double[] medians(double[] values, int[] starts) {
        return IntStream.range(0, starts.length)
                .mapToDouble(
                        run -> median(values, starts[run], run + 1 < starts.length ? starts[run + 1] : values.length))
                .toArray();
    }

    /** Over five points. An end has only its neighbours on one side to go by. */
    static double[] runningMedian(double[] values) {
        double[] medians = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int reach = Math.max(1, Math.min(2, Math.min(i, values.length - 1 - i)));
            int centre = Math.max(reach, Math.min(values.length - 1 - reach, i));
            medians[i] = median(values, centre - reach, centre + reach + 1);
        }
        return medians;
    }

    /** The ends of the range are cut to the array. */
    public static double median(double[] values, int from, int to) {
        double[] sorted = Arrays.copyOfRange(values, Math.max(0, from), Math.min(values.length, to));
        Arrays.sort(sorted);
        return Interval.quantile(sorted, 0.5);
    }
}
