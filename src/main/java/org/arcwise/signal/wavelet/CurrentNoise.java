package org.arcwise.signal.wavelet;

import java.util.Arrays;
import java.util.List;

/**
 * The noise in the measured current, taken to be white. It makes every ratio too low by its share of the current's
 * power, and no length of record averages that away.
 *
 * <p>The coherence only bounds it, since noise in the voltage lowers the coherence too. A binary current shows it
 * directly, in the scatter between samples while the level is held. Where that scatter agrees with the bound the
 * ratios are corrected; where it does not they are left alone and the bound goes into their uncertainty.
 *
 * @param density two-sided, in A²/Hz
 * @param doubt the standard error of that density
 */
public record CurrentNoise(double density, double doubt) {
    private static final double MEDIAN_OF_HALF_NORMAL = 0.6745;
    private static final double QUARTILE_OF_HALF_NORMAL = 0.3186;

    public static CurrentNoise of(double scatterA, double rateHz, List<List<BandEstimate>> channels) {
        double bound = channels.stream()
                .flatMap(List::stream)
                .filter(band -> band.looks() > 10)
                .mapToDouble(band -> Math.max(0, band.mostNoiseDensity()) * (1 + 4 / Math.sqrt(band.looks())))
                .min()
                .orElse(0);
        double seen = scatterA * scatterA / rateHz;
        // Slow edges add to the scatter, so it may exceed the bound somewhat.
        if (seen > 2 * bound) {
            return new CurrentNoise(0, bound / Math.sqrt(3));
        }
        double density = Math.min(seen, bound);
        return new CurrentNoise(density, Math.max(0.05 * density, (seen - bound) / 3));
    }

    /** The standard deviation of the noise, from the steps between samples that are too small to be switches. */
    public static double scatterA(double[] currentA) {
        double[] steps = new double[currentA.length - 1];
        Arrays.setAll(steps, i -> Math.abs(currentA[i + 1] - currentA[i]));
        Arrays.sort(steps);
        double stepSd = steps[steps.length / 4] / QUARTILE_OF_HALF_NORMAL;
        for (int pass = 0; pass < 5; pass++) {
            int small = 0;
            while (small < steps.length && steps[small] <= 3 * stepSd) {
                small++;
            }
            stepSd = steps[small / 2] / MEDIAN_OF_HALF_NORMAL;
        }
        return stepSd / Math.sqrt(2);
    }
}
