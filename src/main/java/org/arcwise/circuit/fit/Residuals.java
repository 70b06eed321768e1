package org.arcwise.circuit.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;

/**
 * What a fit leaves over at each point, by rising frequency. Residuals are shares of the modulus.
 *
 * @param fitted the mean curve of the draws
 */
record Residuals(Spectrum fitted, double[] real, double[] imag, double[] noiseOhm, double[] wildProbability) {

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
        return new Residuals(new Spectrum(spectrum.frequencyHz(), mean[0], mean[1]), real, imag, mean[2], mean[3]);
    }

    int[] wildPoints() {
        return IntStream.range(0, real.length)
                .filter(i -> wildProbability[i] > 0.5)
                .toArray();
    }

    double size(int point) {
        return Math.hypot(real[point], imag[point]);
    }

    /** The median residual. */
    double typical() {
        return Interval.of(
                        IntStream.range(0, real.length).mapToDouble(this::size).toArray())
                .median();
    }
}
