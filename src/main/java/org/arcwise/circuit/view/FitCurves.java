package org.arcwise.circuit.view;

import java.util.Arrays;
import org.arcwise.circuit.Curves;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.FitDetails.FittedPoints;
import org.arcwise.circuit.FitResult;
import org.arcwise.spectrum.Spectrum;

/**
 * A fit beside its spectrum, over the frequencies that were fitted.
 *
 * @param curve where the circuit's true impedance lies
 * @param newMeasurement where a point measured again would fall
 */
public record FitCurves(ImpedanceBands curve, ImpedanceBands newMeasurement, FitResiduals residuals) {
    /** With this many, the edge of a band is off by about 2 % of its width. */
    private static final int DRAWS = 1000;

    /** The spectrum is the stored one, with the points that the fit left out. */
    public static FitCurves of(Spectrum measured, FitResult fit) {
        FittedPoints points = fit.details().points();
        Spectrum fitted = measured.select(points.index());
        double[] gridHz = FrequencyGrid.between(fitted.minFrequencyHz(), fitted.maxFrequencyHz());
        Draws draws = fit.draws().thinned(DRAWS);
        Curves curves = Curves.of(fit.model(), draws);
        ImpedanceBands curve = ImpedanceBands.of(draws.size(), draw -> curves.total(draw, gridHz));
        double[] noiseOhm = Arrays.stream(gridHz)
                .map(frequencyHz -> interpolated(fitted.frequencyHz(), points.noiseOhm(), frequencyHz))
                .toArray();
        return new FitCurves(curve, curve.withNoise(noiseOhm), FitResiduals.of(fitted, fit));
    }

    /** Linear in log f. Hipparchus's interpolators refuse the repeated frequencies that spectra may have. */
    private static double interpolated(double[] risingHz, double[] values, double frequencyHz) {
        int found = Arrays.binarySearch(risingHz, frequencyHz);
        if (found >= 0) {
            return values[found];
        }
        int above = -found - 1;
        if (above == 0 || above == values.length) {
            return values[Math.max(0, above - 1)];
        }
        double share = Math.log(frequencyHz / risingHz[above - 1]) / Math.log(risingHz[above] / risingHz[above - 1]);
        return values[above - 1] + share * (values[above] - values[above - 1]);
    }
}
