package org.arcwise.circuit.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.circuit.noise.AutoNoise;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;

/**
 * What a fit leaves over at each point, by rising frequency. Residuals are shares of the modulus.
 *
 * @param fitted the mean curve of the draws
 * @param discounted the points that are wild or lie in a drowned stretch
 */
record Residuals(Spectrum fitted, double[] real, double[] imag, double[] noiseOhm, int[] discounted) {
    /** A stretch is as good as set aside when its noise is this share of the modulus and ten times the usual level. */
    private static final double DROWNED_NOISE = 0.05;

    static Residuals of(Problem problem, List<State> draws) {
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
                ? Math.max(DROWNED_NOISE, 10 * Interval.of(level).median())
                : Double.POSITIVE_INFINITY;
        int[] discounted = IntStream.range(0, points)
                .filter(i -> mean[3][i] > 0.5 || level[i] > drowned)
                .toArray();
        return new Residuals(new Spectrum(spectrum.frequencyHz(), mean[0], mean[1]), real, imag, mean[2], discounted);
    }

    /** The last point before any unbroken run of discounted ones at the top. */
    int highestSound() {
        int top = real.length - 1;
        while (top > 0 && Arrays.binarySearch(discounted, top) >= 0) {
            top--;
        }
        return top;
    }

    /** The second difference about an inner point, scaled so that white noise has its own size. */
    double roughness(int point) {
        return Math.hypot(
                        real[point - 1] - 2 * real[point] + real[point + 1],
                        imag[point - 1] - 2 * imag[point] + imag[point + 1])
                / Math.sqrt(6);
    }

    double size(int point) {
        return Math.hypot(real[point], imag[point]);
    }

    /** The largest distance between this fit's curve and another's, over the points that both count. */
    double largestGap(Residuals other) {
        return IntStream.rangeClosed(0, Math.min(highestSound(), other.highestSound()))
                .mapToDouble(i -> Math.hypot(real[i] - other.real[i], imag[i] - other.imag[i]))
                .max()
                .orElseThrow();
    }

    /** The median residual. */
    double typical() {
        return Interval.of(
                        IntStream.range(0, real.length).mapToDouble(this::size).toArray())
                .median();
    }
}
