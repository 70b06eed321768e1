package org.arcwise.circuit.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;

/** Rough features of a spectrum given by rising frequency, which a few wild points do not move. */
public final class SpectrumShape {
    private SpectrumShape() {}

    public static double typicalModulusOhm(Spectrum spectrum) {
        return Interval.of(moduli(spectrum)).median();
    }

    /** Always positive, so that a residual may be divided by it. */
    public static double[] smoothModulusOhm(Spectrum spectrum) {
        double least = 1e-6 * typicalModulusOhm(spectrum);
        return Arrays.stream(runningMedian(moduli(spectrum), 2))
                .map(modulus -> Math.max(modulus, least))
                .toArray();
    }

    /** The uncertainty that came with each point; zero where none did. */
    public static double[] statedErrorOhm(Spectrum spectrum) {
        double[] stated = spectrum.sdOhm();
        return stated == null
                ? new double[spectrum.size()]
                : Arrays.stream(stated)
                        .map(sd -> Double.isFinite(sd) ? Math.abs(sd) : 0)
                        .toArray();
    }

    /** The median of each value and its neighbours within the reach. Near the ends the window keeps its size. */
    public static double[] runningMedian(double[] values, int reach) {
        int width = Math.min(2 * reach + 1, values.length);
        double[] window = new double[width];
        double[] medians = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            System.arraycopy(values, Math.max(0, Math.min(i - reach, values.length - width)), window, 0, width);
            Arrays.sort(window);
            medians[i] = Interval.quantile(window, 0.5);
        }
        return medians;
    }

    private static double[] moduli(Spectrum spectrum) {
        return IntStream.range(0, spectrum.size())
                .mapToDouble(spectrum::modulusOhm)
                .toArray();
    }
}
