package org.arcwise.circuit.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.arcwise.spectrum.Band;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.stat.correlation.PearsonsCorrelation;

/**
 * The median and 95 % interval of an impedance at each frequency, in the forms that Nyquist and Bode plots need.
 *
 * @param correlation between the real and the imaginary part, which tilts the band in a Nyquist plot
 */
public record ImpedanceBands(
        double[] frequencyHz, Band realOhm, Band imagOhm, double[] correlation, Band modulusOhm, Band phaseDeg) {

    /** Standard deviations from the middle of a normal distribution to the ends of its 95 % interval. */
    static final double Z_95 = 1.96;

    /** Summarises the spectra of so many draws, all at the same frequencies. */
    public static ImpedanceBands of(int draws, IntFunction<Spectrum> spectrumOfDraw) {
        List<Spectrum> spectra =
                IntStream.range(0, draws).mapToObj(spectrumOfDraw).toList();
        double[] frequencyHz = spectra.get(0).frequencyHz();
        List<Interval> real = new ArrayList<>();
        List<Interval> imag = new ArrayList<>();
        List<Interval> modulus = new ArrayList<>();
        List<Interval> phase = new ArrayList<>();
        double[] correlation = new double[frequencyHz.length];
        double[] x = new double[draws];
        double[] y = new double[draws];
        double[] length = new double[draws];
        double[] angle = new double[draws];
        for (int point = 0; point < frequencyHz.length; point++) {
            for (int draw = 0; draw < draws; draw++) {
                x[draw] = spectra.get(draw).zRealOhm()[point];
                y[draw] = spectra.get(draw).zImagOhm()[point];
                length[draw] = Math.sqrt(x[draw] * x[draw] + y[draw] * y[draw]);
                angle[draw] = Math.toDegrees(Math.atan2(y[draw], x[draw]));
            }
            real.add(Interval.of(x));
            imag.add(Interval.of(y));
            modulus.add(Interval.of(length));
            phase.add(Interval.of(angle));
            double pearson = draws < 2 ? 0 : new PearsonsCorrelation().correlation(x, y);
            correlation[point] = Double.isFinite(pearson) ? pearson : 0;
        }
        return new ImpedanceBands(
                frequencyHz, Band.of(real), Band.of(imag), correlation, Band.of(modulus), Band.of(phase));
    }

    /**
     * Where a new measurement would fall, given the noise of each part at each frequency. The two spreads add in
     * quadrature, which is exact when both are normal and, unlike simulated noise, gives a smooth edge.
     */
    ImpedanceBands withNoise(double[] noiseOhm) {
        double[] noiseDeg = new double[noiseOhm.length];
        Arrays.setAll(
                noiseDeg, i -> Math.toDegrees(Math.atan2(noiseOhm[i], modulusOhm.median()[i])));
        Band real = widened(realOhm, noiseOhm);
        Band imag = widened(imagOhm, noiseOhm);
        Band modulus = widened(modulusOhm, noiseOhm);
        Arrays.setAll(modulus.q025(), i -> Math.max(0, modulus.q025()[i]));
        double[] diluted = new double[noiseOhm.length];
        Arrays.setAll(diluted, i -> correlation[i] * widthRatio(realOhm, real, i) * widthRatio(imagOhm, imag, i));
        return new ImpedanceBands(frequencyHz, real, imag, diluted, modulus, widened(phaseDeg, noiseDeg));
    }

    private static Band widened(Band band, double[] noise) {
        double[] median = band.median();
        double[] lower = new double[median.length];
        double[] upper = new double[median.length];
        for (int i = 0; i < median.length; i++) {
            lower[i] = median[i] - Math.hypot(median[i] - band.q025()[i], Z_95 * noise[i]);
            upper[i] = median[i] + Math.hypot(band.q975()[i] - median[i], Z_95 * noise[i]);
        }
        return new Band(median, lower, upper);
    }

    private static double widthRatio(Band narrow, Band wide, int i) {
        double width = wide.q975()[i] - wide.q025()[i];
        return width > 0 ? (narrow.q975()[i] - narrow.q025()[i]) / width : 0;
    }
}
