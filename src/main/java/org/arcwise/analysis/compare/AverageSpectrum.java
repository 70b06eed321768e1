package org.arcwise.analysis.compare;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.circuit.Curves;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.view.ImpedanceBands;
import org.arcwise.spectrum.Band;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.LinearInterpolator;

/**
 * The paper's comparison: the mean of several spectra, beside the fit of the last of them alone.
 *
 * @param fitDistancePercent the root-mean-square distance between the mean and the fit's median curve, as a share of the modulus
 * @param lastDistancePercent the same for the last spectrum's own points, which shows what the fit gained
 * @param shareInBand of the mean's real and imaginary parts, those inside the fit's 95 % band
 */
public record AverageSpectrum(
        double[] frequencyHz,
        double[] zRealOhm,
        double[] zImagOhm,
        double fitDistancePercent,
        double lastDistancePercent,
        double shareInBand) {
    /** Instruments round their frequencies, so the ends of two equal sweeps may differ by this share. */
    private static final double FREQUENCY_SLACK = 1e-3;

    private static final int DRAWS = 500;

    /** At the frequencies that the last spectrum's fit used and all the others cover, interpolated in log f. */
    public static AverageSpectrum of(List<Spectrum> earlier, Spectrum last, FitResult fitOfLast) {
        Spectrum common = last.select(Arrays.stream(fitOfLast.details().points().index())
                .filter(point -> earlier.stream().allMatch(spectrum -> covers(spectrum, last.frequencyHz()[point])))
                .toArray());
        if (common.size() < 2) {
            throw new InvalidInputException("These spectra share no frequency range, so they have no average.");
        }
        double[] frequencyHz = common.frequencyHz();
        double[] real = mean(earlier, common, Spectrum::zRealOhm);
        double[] imag = mean(earlier, common, Spectrum::zImagOhm);
        Draws draws = fitOfLast.draws().thinned(DRAWS);
        Curves curves = Curves.of(fitOfLast.model(), draws);
        ImpedanceBands bands = ImpedanceBands.of(draws.size(), draw -> curves.total(draw, frequencyHz));
        return new AverageSpectrum(
                frequencyHz,
                real,
                imag,
                distancePercent(
                        real, imag, bands.realOhm().median(), bands.imagOhm().median()),
                distancePercent(real, imag, common.zRealOhm(), common.zImagOhm()),
                (shareInside(real, bands.realOhm()) + shareInside(imag, bands.imagOhm())) / 2);
    }

    private static boolean covers(Spectrum spectrum, double frequencyHz) {
        return frequencyHz >= spectrum.minFrequencyHz() * (1 - FREQUENCY_SLACK)
                && frequencyHz <= spectrum.maxFrequencyHz() * (1 + FREQUENCY_SLACK)
                && spectrum.minFrequencyHz() < spectrum.maxFrequencyHz();
    }

    private static double[] mean(List<Spectrum> earlier, Spectrum common, Function<Spectrum, double[]> part) {
        double[] sum = part.apply(common).clone();
        for (Spectrum spectrum : earlier) {
            UnivariateFunction value = overFrequency(spectrum.frequencyHz(), part.apply(spectrum));
            Arrays.setAll(sum, i -> sum[i] + value.value(common.frequencyHz()[i]));
        }
        return Arrays.stream(sum).map(total -> total / (earlier.size() + 1)).toArray();
    }

    private static UnivariateFunction overFrequency(double[] frequencyHz, double[] values) {
        TreeMap<Double, Double> byLogFrequency = IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> Math.log(frequencyHz[i]), TreeMap::new, Collectors.averagingDouble(i -> values[i])));
        UnivariateFunction line = new LinearInterpolator()
                .interpolate(
                        byLogFrequency.keySet().stream().mapToDouble(x -> x).toArray(),
                        byLogFrequency.values().stream().mapToDouble(y -> y).toArray());
        return at -> line.value(Math.max(byLogFrequency.firstKey(), Math.min(byLogFrequency.lastKey(), Math.log(at))));
    }

    private static double distancePercent(double[] real, double[] imag, double[] otherReal, double[] otherImag) {
        return 100
                * Math.sqrt(IntStream.range(0, real.length)
                        .mapToDouble(i -> Math.hypot(real[i] - otherReal[i], imag[i] - otherImag[i])
                                / Math.hypot(real[i], imag[i]))
                        .map(distance -> distance * distance)
                        .average()
                        .orElseThrow());
    }

    private static double shareInside(double[] values, Band band) {
        return IntStream.range(0, values.length)
                        .filter(i -> band.q025()[i] <= values[i] && values[i] <= band.q975()[i])
                        .count()
                / (double) values.length;
    }
}
