package org.arcwise.spectrum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Impedance against frequency, in the order measured, with the true sign of Im Z (negative on a capacitive arc).
 * The arrays are shared, not copied: treat them as read-only.
 *
 * @param sdOhm the standard error of each part of each point, where the source supplies one
 */
public record Spectrum(double[] frequencyHz, double[] zRealOhm, double[] zImagOhm, double @Nullable [] sdOhm) {
    public static final int MAX_POINTS = 10_000;

    public Spectrum {
        int size = frequencyHz.length;
        if (zRealOhm.length != size || zImagOhm.length != size || (sdOhm != null && sdOhm.length != size)) {
            throw new IllegalArgumentException("The columns of a spectrum must have one length");
        }
        for (int i = 0; i < size; i++) {
            if (!(frequencyHz[i] > 0) || !Double.isFinite(frequencyHz[i])) {
                throw new InvalidInputException("Point " + (i + 1) + " has no positive, finite frequency.");
            }
            if (!Double.isFinite(zRealOhm[i]) || !Double.isFinite(zImagOhm[i])) {
                throw new InvalidInputException("Point " + (i + 1) + " has an impedance that is not a finite number.");
            }
        }
    }

    public Spectrum(double[] frequencyHz, double[] zRealOhm, double[] zImagOhm) {
        this(frequencyHz, zRealOhm, zImagOhm, null);
    }

    public int size() {
        return frequencyHz.length;
    }

    public double modulusOhm(int point) {
        return Math.hypot(zRealOhm[point], zImagOhm[point]);
    }

    public double minFrequencyHz() {
        return Arrays.stream(frequencyHz).min().orElseThrow();
    }

    public double maxFrequencyHz() {
        return Arrays.stream(frequencyHz).max().orElseThrow();
    }

    /** The indices of the points by rising frequency; equal frequencies keep their order. */
    public int[] risingOrder() {
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(point -> frequencyHz[point]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The given points, in the given order. */
    public Spectrum select(int[] points) {
        return new Spectrum(
                pick(frequencyHz, points),
                pick(zRealOhm, points),
                pick(zImagOhm, points),
                sdOhm == null ? null : pick(sdOhm, points));
    }

    private static double[] pick(double[] values, int[] points) {
        return Arrays.stream(points).mapToDouble(point -> values[point]).toArray();
    }
}
