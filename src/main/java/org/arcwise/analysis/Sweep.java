package org.arcwise.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Rounding;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * A spectrum prepared for linear fits: by rising frequency, and relative to its modulus. A complex quantity over the sweep
 * is one array, the real parts followed by the imaginary parts.
 *
 * @param modulusOhm a running median, so that a wild point near zero gets no huge weight
 * @param knownError relative: what the source states of each point, or else what the digits that it kept allow
 */
record Sweep(double[] omega, double[] modulusOhm, double[] relative, double[] knownError) {
    private static final int MIN_FREQUENCIES = 10;
    private static final double MIN_DECADES = 1;
    private static final double MAX_DECADES = 20;

    private static final double MAX_RANGE = 1e12;
    private static final double MAX_RELATIVE = 100;

    /** Denser sweeps are thinned: neighbours that close add time, but nothing to a fit of smooth curves. */
    private static final int MAX_POINTS = 200;

    static final String REQUIREMENT =
            "at least 10 frequencies that span 1 to 20 decades, with an impedance other than zero";

    /** Whether the spectrum meets the {@link #REQUIREMENT}. */
    static boolean suffices(Spectrum spectrum) {
        if (Arrays.stream(spectrum.frequencyHz())
                        .distinct()
                        .limit(MIN_FREQUENCIES)
                        .count()
                < MIN_FREQUENCIES) {
            return false;
        }
        double decades = Math.log10(spectrum.maxFrequencyHz() / spectrum.minFrequencyHz());
        long usable = IntStream.range(0, spectrum.size())
                .mapToDouble(spectrum::modulusOhm)
                .filter(modulus -> modulus > 1e-30 && modulus < 1e30)
                .count();
        return decades >= MIN_DECADES - 1e-9 && decades <= MAX_DECADES && usable > 0.75 * spectrum.size();
    }

    static Sweep of(Spectrum spectrum) {
        Spectrum rising = spectrum.select(spectrum.risingOrder());
        int size = rising.size();
        double[] measured =
                IntStream.range(0, size).mapToDouble(rising::modulusOhm).toArray();
        double typical = new Median().evaluate(measured);
        double[] omega = new double[size];
        double[] modulus = new double[size];
        double[] relative = new double[2 * size];
        double[] stated = SpectrumShape.statedErrorOhm(rising);
        double[] knownError = Rounding.errors(rising.zRealOhm());
        for (int i = 0; i < size; i++) {
            int centre = Math.max(1, Math.min(size - 2, i));
            double low = Math.min(measured[centre - 1], measured[centre + 1]);
            double high = Math.max(measured[centre - 1], measured[centre + 1]);
            double median = Math.max(low, Math.min(high, measured[centre]));
            omega[i] = 2 * Math.PI * rising.frequencyHz()[i];
            modulus[i] = median > typical / MAX_RANGE && median < typical * MAX_RANGE ? median : typical;
            knownError[i] = Math.min(1, Math.max(knownError[i], stated[i]) / modulus[i]);
            relative[i] = clipped(rising.zRealOhm()[i] / modulus[i]);
            relative[size + i] = clipped(rising.zImagOhm()[i] / modulus[i]);
        }
        return new Sweep(omega, modulus, relative, knownError);
    }

    /** Instruments mark an overload by a huge number, whose square would overflow. */
    private static double clipped(double relative) {
        return Math.max(-MAX_RELATIVE, Math.min(MAX_RELATIVE, relative));
    }

    /** Of a complex quantity over a sweep. */
    static double modulusAt(double[] complex, int point) {
        double real = complex[point];
        double imag = complex[complex.length / 2 + point];
        return Math.sqrt(real * real + imag * imag);
    }

    int size() {
        return omega.length;
    }

    double frequencyHz(int point) {
        return omega[point] / (2 * Math.PI);
    }

    double minOmega() {
        return omega[0];
    }

    double maxOmega() {
        return omega[size() - 1];
    }

    /** Whether a process with this time constant peaks within the sweep. */
    boolean covers(double tauS) {
        return tauS * maxOmega() > 1 && tauS * minOmega() < 1;
    }

    double topOhm() {
        return modulusOhm[size() - 1];
    }

    /** How far the middle half of the points spreads in the complex plane, as a share of the median modulus. */
    double spread() {
        double squares = 0;
        for (int part = 0; part < relative.length; part += size()) {
            double[] ohm = Arrays.copyOfRange(relative, part, part + size());
            Arrays.setAll(ohm, i -> ohm[i] * modulusOhm[i]);
            Arrays.sort(ohm);
            squares += Math.pow(Interval.quantile(ohm, 0.75) - Interval.quantile(ohm, 0.25), 2);
        }
        return Math.sqrt(squares) / new Median().evaluate(modulusOhm);
    }

    /** The first point at or above an angular frequency, or the last of all. */
    int pointAt(double angularFrequency) {
        int found = Arrays.binarySearch(omega, angularFrequency);
        return Math.min(size() - 1, found >= 0 ? found : -found - 1);
    }

    /** At most {@link #MAX_POINTS} points, as evenly spread in log frequency as the sweep allows. */
    Sweep thinned() {
        if (size() <= MAX_POINTS) {
            return this;
        }
        int[] points = new int[MAX_POINTS];
        for (int i = 0; i < MAX_POINTS; i++) {
            int even = pointAt(minOmega() * Math.pow(maxOmega() / minOmega(), i / (MAX_POINTS - 1.0)));
            points[i] = Math.min(size() - MAX_POINTS + i, i == 0 ? 0 : Math.max(even, points[i - 1] + 1));
        }
        return select(points);
    }

    Sweep select(int[] points) {
        double[] values = new double[2 * points.length];
        for (int i = 0; i < points.length; i++) {
            values[i] = relative[points[i]];
            values[points.length + i] = relative[size() + points[i]];
        }
        return new Sweep(
                Arrays.stream(points).mapToDouble(point -> omega[point]).toArray(),
                Arrays.stream(points).mapToDouble(point -> modulusOhm[point]).toArray(),
                values,
                Arrays.stream(points).mapToDouble(point -> knownError[point]).toArray());
    }

    /** A resistance in parallel with a capacitance; a time constant of zero leaves the resistance alone. */
    double[] relaxation(double resistanceOhm, double tauS) {
        double[] column = new double[2 * size()];
        for (int i = 0; i < size(); i++) {
            double x = omega[i] * tauS;
            column[i] = resistanceOhm / (modulusOhm[i] * (1 + x * x));
            column[size() + i] = -x * column[i];
        }
        return column;
    }

    double[] inductance(double henry) {
        double[] column = new double[2 * size()];
        for (int i = 0; i < size(); i++) {
            column[size() + i] = omega[i] * henry / modulusOhm[i];
        }
        return column;
    }

    /** A series capacitor, by the reciprocal of its capacitance. */
    double[] elastance(double perFarad) {
        double[] column = new double[2 * size()];
        for (int i = 0; i < size(); i++) {
            column[size() + i] = -perFarad / (omega[i] * modulusOhm[i]);
        }
        return column;
    }
}
