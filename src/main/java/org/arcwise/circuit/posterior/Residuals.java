package org.arcwise.circuit.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.circuit.noise.AutoNoise;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.stat.StatUtils;

/**
 * What a fit leaves over at each point, by rising frequency. Residuals are shares of the modulus.
 *
 * @param fitted the mean curve of the draws
 * @param discounted the points that are wild or lie in a drowned stretch
 */
public record Residuals(Spectrum fitted, double[] real, double[] imag, double[] noiseOhm, int[] discounted) {
    private static final double WINDOW_DECADES = 0.8;
    private static final int MIN_WINDOW_REACH = 4;

    public static Residuals of(Problem problem, List<State> draws) {
        Spectrum spectrum = problem.spectrum();
        int points = spectrum.size();
        double[][] mean = new double[4][points];
        for (State draw : draws) {
            double[][] predicted = problem.predict(draw.values());
            double[] noiseOhm = problem.noise().noiseOhm(draw.noise());
            double[] wild = problem.noise().wildProbability(draw.noise(), predicted[0], predicted[1]);
            for (int i = 0; i < points; i++) {
                mean[0][i] += predicted[0][i] / draws.size();
                mean[1][i] += predicted[1][i] / draws.size();
                mean[2][i] += noiseOhm[i] / draws.size();
                mean[3][i] += wild[i] / draws.size();
            }
        }
        double[] modulusOhm = SpectrumShape.smoothModulusOhm(spectrum);
        double[] real = new double[points];
        double[] imag = new double[points];
        Arrays.setAll(real, i -> (spectrum.zRealOhm()[i] - mean[0][i]) / modulusOhm[i]);
        Arrays.setAll(imag, i -> (spectrum.zImagOhm()[i] - mean[1][i]) / modulusOhm[i]);
        double[] level = new double[points];
        Arrays.setAll(level, i -> mean[2][i] / modulusOhm[i]);
        double drowned = problem.noise() instanceof AutoNoise
                ? Math.max(Tuning.Misfit.DROWNED_NOISE, 10 * Interval.of(level).median())
                : Double.POSITIVE_INFINITY;
        int[] discounted = IntStream.range(0, points)
                .filter(i -> mean[3][i] > 0.5 || level[i] > drowned)
                .toArray();
        return new Residuals(new Spectrum(spectrum.frequencyHz(), mean[0], mean[1]), real, imag, mean[2], discounted);
    }

    /** The last point before any unbroken run of discounted ones at the top. */
    public int highestSound() {
        int top = real.length - 1;
        while (top > 0 && Arrays.binarySearch(discounted, top) >= 0) {
            top--;
        }
        return top;
    }

    /** The second difference about an inner point, scaled so that white noise has its own size. */
    private double roughness(int point) {
        return Math.hypot(
                        real[point - 1] - 2 * real[point] + real[point + 1],
                        imag[point - 1] - 2 * imag[point] + imag[point + 1])
                / Math.sqrt(6);
    }

    public double size(int point) {
        return Math.hypot(real[point], imag[point]);
    }

    /** For each point below the wiring's frequencies, the median residual nearby if that is smooth, and otherwise zero. */
    public double[] systematic() {
        int belowWiring = (int) Arrays.stream(fitted.frequencyHz())
                .filter(hertz -> hertz <= Tuning.Misfit.WIRING_HZ)
                .count();
        int points = belowWiring >= Math.max(3, (1 - Tuning.Misfit.MAX_DISCOUNTED_SHARE) * real.length)
                ? belowWiring
                : real.length;
        double decades = Math.log10(fitted.maxFrequencyHz() / fitted.minFrequencyHz());
        int reach = (int) Math.max(MIN_WINDOW_REACH, Math.min(100, real.length * WINDOW_DECADES / decades / 2));
        int width = Math.min(2 * reach + 1, points);
        double[] size = IntStream.range(0, points).mapToDouble(this::size).toArray();
        double[] roughness =
                IntStream.range(1, points - 1).mapToDouble(this::roughness).toArray();
        double[] misfit = new double[points];
        for (int i = 0; i < points; i++) {
            int from = Math.max(0, Math.min(i - reach, points - width));
            double typical = median(size, from, from + width);
            double rough = median(roughness, Math.max(0, from - 1), Math.min(from + width - 1, points - 2));
            misfit[i] = typical > Tuning.Misfit.SMOOTHNESS * rough ? typical : 0;
        }
        return misfit;
    }

    /** The smooth misfit over most of the sweep; zero if it is slight or local. */
    public double pervasive() {
        double[] smooth = systematic();
        double misfit = Math.min(typical(), Math.sqrt(StatUtils.sumSq(smooth) / smooth.length));
        return Math.max(0, Math.min(misfit, 2 * (misfit - Tuning.Misfit.PERVASIVE)));
    }

    private static double median(double[] values, int from, int to) {
        return Interval.of(Arrays.copyOfRange(values, from, to)).median();
    }

    /** The median residual. */
    public double typical() {
        return Interval.of(
                        IntStream.range(0, real.length).mapToDouble(this::size).toArray())
                .median();
    }
}
