package org.arcwise.analysis.points;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcwise.curve.Curve;
import org.arcwise.curve.Impedance;
import org.arcwise.curve.Points;
import org.arcwise.inference.Vectors;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.stat.descriptive.rank.Median;

/**
 * A spectrum prepared for linear fits: by rising frequency, and relative to its modulus. A complex quantity over the sweep
 * is one array, the real parts followed by the imaginary parts.
 *
 * @param modulusOhm a running median, so that a wild point near zero gets no huge weight
 * @param knownError relative: what the source states of each point, or else what the digits that it kept allow
 */
public record Sweep(double[] omega, double[] modulusOhm, double[] relative, double[] knownError) {
    private static final int MIN_FREQUENCIES = 10;

    /** Denser sweeps are thinned: neighbours that close add time, but nothing to a fit of smooth curves. */
    private static final int MAX_POINTS = 200;

    public static final String REQUIREMENT =
            "at least 10 frequencies that span 1 to 20 decades, with an impedance other than zero";

    /** Whether a spectrum with this curve meets the {@link #REQUIREMENT}. */
    public static boolean suffices(Spectrum spectrum, Curve curve) {
        return curve.impedance() != null
                && Arrays.stream(spectrum.frequencyHz()).distinct().count() >= MIN_FREQUENCIES;
    }

    public static Sweep of(Spectrum spectrum) {
        Points points = Points.of(spectrum);
        double[] modulus = points.modulusOhm();
        int size = modulus.length;
        double[] relative = new double[2 * size];
        Arrays.setAll(relative, i -> (i < size ? points.realOhm() : points.imagOhm())[i % size] / modulus[i % size]);
        return new Sweep(
                Arrays.stream(points.frequencyHz())
                        .map(hertz -> 2 * Math.PI * hertz)
                        .toArray(),
                modulus,
                relative,
                IntStream.range(0, size)
                        .mapToDouble(i -> points.knownErrorOhm()[i] / modulus[i])
                        .toArray());
    }

    /** As the curve takes them, with this relative noise. */
    public Points points(double[] level) {
        return new Points(frequenciesHz(), ohm(relative, 0), ohm(relative, size()), modulusOhm, ohm(level, 0));
    }

    /** The spectrum less a complex quantity. */
    public Spectrum without(double[] complex) {
        double[] rest = Vectors.plus(relative, -1, complex);
        return new Spectrum(frequenciesHz(), ohm(rest, 0), ohm(rest, size()), ohm(knownError, 0));
    }

    /** The sweep less a curve's mean. */
    public double[] less(Impedance impedance) {
        Spectrum mean = impedance.mean(frequenciesHz());
        int size = size();
        double[] rest = new double[2 * size];
        Arrays.setAll(
                rest,
                i -> relative[i] - (i < size ? mean.zRealOhm() : mean.zImagOhm())[i % size] / modulusOhm[i % size]);
        return rest;
    }

    private double[] frequenciesHz() {
        return IntStream.range(0, size()).mapToDouble(this::frequencyHz).toArray();
    }

    private double[] ohm(double[] shares, int offset) {
        return IntStream.range(0, size())
                .mapToDouble(i -> shares[offset + i] * modulusOhm[i])
                .toArray();
    }

    /** Of a complex quantity over a sweep. */
    public static double modulusAt(double[] complex, int point) {
        double real = complex[point];
        double imag = complex[complex.length / 2 + point];
        return Math.sqrt(real * real + imag * imag);
    }

    public int size() {
        return omega.length;
    }

    public double frequencyHz(int point) {
        return omega[point] / (2 * Math.PI);
    }

    public double minOmega() {
        return omega[0];
    }

    public double maxOmega() {
        return omega[size() - 1];
    }

    /** Whether a process with this time constant peaks within the sweep. */
    public boolean covers(double tauS) {
        return tauS * maxOmega() > 1 && tauS * minOmega() < 1;
    }

    public double topOhm() {
        return modulusOhm[size() - 1];
    }

    /** How far the middle half of the points spreads in the complex plane, as a share of the median modulus. */
    public double spread() {
        double squares = 0;
        for (int part = 0; part < relative.length; part += size()) {
            double[] ohm = ohm(relative, part);
            Arrays.sort(ohm);
            squares += Math.pow(Interval.quantile(ohm, 0.75) - Interval.quantile(ohm, 0.25), 2);
        }
        return Math.sqrt(squares) / new Median().evaluate(modulusOhm);
    }

    /** The first point at or above an angular frequency, or the last of all. */
    public int pointAt(double angularFrequency) {
        int found = Arrays.binarySearch(omega, angularFrequency);
        return Math.min(size() - 1, found >= 0 ? found : -found - 1);
    }

    /** At most {@link #MAX_POINTS} points, as evenly spread in log frequency as the sweep allows. */
    public int[] thinning() {
        if (size() <= MAX_POINTS) {
            return IntStream.range(0, size()).toArray();
        }
        int[] points = new int[MAX_POINTS];
        for (int i = 0; i < MAX_POINTS; i++) {
            int even = pointAt(minOmega() * Math.pow(maxOmega() / minOmega(), i / (MAX_POINTS - 1.0)));
            points[i] = Math.min(size() - MAX_POINTS + i, i == 0 ? 0 : Math.max(even, points[i - 1] + 1));
        }
        return points;
    }

    public Sweep select(int[] points) {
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
    public double[] relaxation(double resistanceOhm, double tauS) {
        double[] column = new double[2 * size()];
        for (int i = 0; i < size(); i++) {
            double x = omega[i] * tauS;
            column[i] = resistanceOhm / (modulusOhm[i] * (1 + x * x));
            column[size() + i] = -x * column[i];
        }
        return column;
    }

    public double[] inductance(double henry) {
        double[] column = new double[2 * size()];
        for (int i = 0; i < size(); i++) {
            column[size() + i] = omega[i] * henry / modulusOhm[i];
        }
        return column;
    }

    /** A series capacitor, by the reciprocal of its capacitance. */
    public double[] elastance(double perFarad) {
        double[] column = new double[2 * size()];
        for (int i = 0; i < size(); i++) {
            column[size() + i] = -perFarad / (omega[i] * modulusOhm[i]);
        }
        return column;
    }
}
