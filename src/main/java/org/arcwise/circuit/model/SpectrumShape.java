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

    /** The median of each value and its neighbours within the reach. The ends follow Tukey's rule, which keeps a steady trend. */
    public static double[] runningMedian(double[] values, int reach) {
        int last = values.length - 1;
        double[] medians = new double[values.length];
        for (int i = 0; i <= last; i++) {
            int within = Math.min(reach, Math.min(i, last - i));
            medians[i] = median(Arrays.copyOfRange(values, i - within, i + within + 1));
        }
        if (last >= 3) {
            medians[0] = median(values[0], medians[1], 3 * medians[1] - 2 * medians[2]);
            medians[last] = median(values[last], medians[last - 1], 3 * medians[last - 1] - 2 * medians[last - 2]);
        }
        return medians;
    }

    private static double median(double... values) {
        Arrays.sort(values);
        return Interval.quantile(values, 0.5);
    }

    private static double[] moduli(Spectrum spectrum) {
        return IntStream.range(0, spectrum.size())
                .mapToDouble(spectrum::modulusOhm)
                .toArray();
    }
}
