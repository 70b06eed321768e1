package org.arcwise.circuit.view;

import org.arcwise.circuit.Curves;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.FitResult;
import org.arcwise.spectrum.Spectrum;

/**
 * Measured minus the posterior's mean curve at each fitted point, by rising frequency, as shares of the curve's modulus.
 *
 * @param noisePercent the inferred noise: 95 % of the residuals should lie within plus and minus this
 */
public record FitResiduals(double[] frequencyHz, double[] realPercent, double[] imagPercent, double[] noisePercent) {
    /** Bounds the work on long spectra, whose curves are sure enough to need few draws. */
    private static final int EVALUATIONS = 100_000;

    private static final int FEWEST_DRAWS = 50;

    static FitResiduals of(Spectrum fitted, FitResult fit) {
        int size = fitted.size();
        Draws draws = fit.draws().thinned(Math.max(FEWEST_DRAWS, EVALUATIONS / size));
        Curves curves = Curves.of(fit.model(), draws);
        int count = draws.size();
        double[] meanReal = new double[size];
        double[] meanImag = new double[size];
        for (int draw = 0; draw < count; draw++) {
            Spectrum curve = curves.total(draw, fitted.frequencyHz());
            for (int i = 0; i < size; i++) {
                meanReal[i] += curve.zRealOhm()[i] / count;
                meanImag[i] += curve.zImagOhm()[i] / count;
            }
        }
        double[] real = new double[size];
        double[] imag = new double[size];
        double[] noise = new double[size];
        for (int i = 0; i < size; i++) {
            double percentPerOhm = 100 / Math.hypot(meanReal[i], meanImag[i]);
            real[i] = percentPerOhm * (fitted.zRealOhm()[i] - meanReal[i]);
            imag[i] = percentPerOhm * (fitted.zImagOhm()[i] - meanImag[i]);
            noise[i] =
                    percentPerOhm * ImpedanceBands.Z_95 * fit.details().points().noiseOhm()[i];
        }
        return new FitResiduals(fitted.frequencyHz(), real, imag, noise);
    }
}
