package org.arcwise.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arcwise.signal.wavelet.BandEstimate;
import org.arcwise.spectrum.Figures;
import org.hipparchus.complex.Complex;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * The impedance at the lines of a periodic excitation, from the Fourier transform over whole periods. One period is
 * enough, where a wavelet needs some sixteen cycles. As in the local polynomial method of Pintelon and Schoukens, the
 * empty frequencies beside each line show what drift and the start-up transient leave there, and how large the noise is.
 */
final class Multisine {
    private static final int MOST_LINES = 256;
    /** Of the current's power, that the lines must hold. */
    private static final double LEAST_SHARE = 0.95;
    /** Of the strongest line's amplitude. Weaker ones are the distortion of the others, and not an excitation. */
    private static final double WEAKEST_LINE = 0.03;

    private static final double LEAST_SIGNAL_TO_NOISE = 10;
    private static final int NEIGHBOURS = 12;
    /** What interpolation leaves, as a share of the modulus. */
    private static final double LEAST_ERROR = 1e-5;
    /** Lines have places of their own on the grid by which records are joined, far from the wavelet's. */
    private static final int FIRST_STEP = 1_000_000;

    private final KeptSamples kept;
    private final double period;
    private final int periods;
    private final double[][] current;
    private final int[] lines;
    private final int bins;

    private Multisine(KeptSamples kept, double[] currentA, double period) {
        this.kept = kept;
        this.period = period;
        periods = (int) (currentA.length / period);
        bins = (int) (periods * period / 2);
        current = transform(currentA);
        double[] amplitudes = IntStream.range(0, bins)
                .mapToDouble(bin -> bin == 0 ? 0 : at(current, bin).norm())
                .toArray();
        double least = Math.max(
                WEAKEST_LINE * StatUtils.max(amplitudes), LEAST_SIGNAL_TO_NOISE * StatUtils.percentile(amplitudes, 50));
        lines = IntStream.range(1, bins)
                .filter(bin -> bin % periods == 0 && amplitudes[bin] > least)
                .toArray();
    }

    /** Empty unless the current repeats itself, and nearly all its power lies in a modest number of lines. */
    static Optional<Multisine> in(KeptSamples kept) {
        double[] currentA = kept.signal(0);
        if (currentA.length < RecordScan.FEWEST_SAMPLES
                || !(StatUtils.variance(currentA) > LEAST_SHARE * kept.currentVariance())) {
            return Optional.empty();
        }
        OptionalDouble period = Period.of(currentA);
        return period.isEmpty()
                ? Optional.empty()
                : Optional.of(new Multisine(kept, currentA, period.getAsDouble()))
                        .filter(Multisine::isSparse);
    }

    private boolean isSparse() {
        double inLines = Arrays.stream(lines)
                .mapToDouble(bin -> Math.pow(at(current, bin).norm(), 2))
                .sum();
        double all = IntStream.range(1, bins)
                .mapToDouble(bin -> Math.pow(at(current, bin).norm(), 2))
                .sum();
        // Averaged samples let higher frequencies fold down, so lines near their limit cannot be trusted.
        return lines.length >= RecordChecks.FEWEST_POINTS
                && lines.length <= Math.min(MOST_LINES, bins - 2 * NEIGHBOURS)
                && inLines > LEAST_SHARE * all
                && (kept.merged() == 1 || lines[lines.length - 1] < bins / 4);
    }

    String note(double rateHz) {
        return "The current is a multisine with a period of " + Figures.of(period * kept.merged() / rateHz, 4)
                + " s. Its " + lines.length + " lines were taken from "
                + (periods == 1 ? "one whole period" : periods + " whole periods") + ", without a wavelet.";
    }

    /** For each voltage, by rising frequency. */
    List<List<BandEstimate>> estimates(double rateHz) {
        return IntStream.range(1, kept.signals())
                .mapToObj(signal -> transform(kept.signal(signal)))
                .map(voltage -> Arrays.stream(lines)
                        .mapToObj(line -> estimate(voltage, line, rateHz / kept.merged()))
                        .toList())
                .toList();
    }

    private BandEstimate estimate(double[][] voltage, int line, double rateHz) {
        int[] empty = IntStream.iterate(1, distance -> distance + 1)
                .flatMap(distance -> IntStream.of(line - distance, line + distance))
                .filter(bin -> bin > 0 && bin < bins && Arrays.binarySearch(lines, bin) < 0)
                .limit(NEIGHBOURS)
                .toArray();
        // A trend that does not end where it began falls as 1 / f, and one whose slope differs as 1 / f².
        RealMatrix trend = MatrixUtils.createRealMatrix(Arrays.stream(empty)
                .mapToObj(bin -> new double[] {(double) line / bin, Math.pow((double) line / bin, 2)})
                .toArray(double[][]::new));
        RealMatrix solve = new QRDecomposition(trend).getSolver().getInverse();
        RealVector atLine = solve.preMultiply(new ArrayRealVector(2, 1.0));
        Complex excitation = cleared(current, line, empty, atLine);
        Complex response = cleared(voltage, line, empty, atLine);
        Complex z = response.divide(excitation);
        double squares = 0;
        for (ToDoubleFunction<Complex> part :
                List.<ToDoubleFunction<Complex>>of(Complex::getReal, Complex::getImaginary)) {
            RealVector left = new ArrayRealVector(Arrays.stream(empty)
                    .mapToDouble(bin -> part.applyAsDouble(at(voltage, bin).subtract(z.multiply(at(current, bin)))))
                    .toArray());
            squares +=
                    Math.pow(left.subtract(trend.operate(solve.operate(left))).getNorm(), 2);
        }
        int freedom = 2 * (NEIGHBOURS - 2);
        double noise = squares / freedom * (1 + atLine.dotProduct(atLine));
        double sdOhm = Math.sqrt(noise)
                / excitation.norm()
                * new TDistribution(freedom).inverseCumulativeProbability(0.975)
                / 1.96;
        double frequencyHz = line * rateHz / (periods * period);
        double power = Math.pow(response.norm(), 2);
        return new BandEstimate(
                FIRST_STEP + (int) Math.round(5000 * Math.log10(frequencyHz)),
                frequencyHz,
                z,
                Math.hypot(sdOhm, LEAST_ERROR * z.norm()),
                power > 0 ? power / (power + 2 * noise) : 0,
                freedom / 2.0,
                0,
                0);
    }

    private static Complex cleared(double[][] transform, int line, int[] empty, RealVector weights) {
        Complex value = at(transform, line);
        for (int i = 0; i < empty.length; i++) {
            value = value.subtract(at(transform, empty[i]).multiply(weights.getEntry(i)));
        }
        return value;
    }

    /**
     * Of the last whole periods, without their linear drift. They are interpolated onto a power of two, which treats
     * current and voltage alike and so leaves their ratio as it is.
     */
    private double[][] transform(double[] signal) {
        double span = periods * period;
        int lag = (int) Math.round(period);
        double slope = IntStream.range(lag, signal.length)
                        .mapToDouble(i -> signal[i] - signal[i - lag])
                        .average()
                        .orElse(0)
                / lag;
        double mean = StatUtils.mean(signal);
        double start = Math.max(0, signal.length - 2 - span);
        double[][] transform = new double[2][4 * Integer.highestOneBit((int) span)];
        for (int i = 0; i < transform[0].length; i++) {
            double place = start + span * i / transform[0].length;
            transform[0][i] = cubic(signal, place) - mean - slope * (place - signal.length / 2.0);
        }
        FastFourierTransformer.transformInPlace(transform, DftNormalization.STANDARD, TransformType.FORWARD);
        return transform;
    }

    /** Past either end, the signal goes on as it did a period away. */
    private double cubic(double[] signal, double place) {
        int before = (int) place;
        double t = place - before;
        double a = sample(signal, before - 1);
        double b = sample(signal, before);
        double c = sample(signal, before + 1);
        double d = sample(signal, before + 2);
        return b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2;
    }

    private double sample(double[] signal, int index) {
        int lag = (int) Math.round(period);
        return signal[index < 0 ? index + lag : index >= signal.length ? index - lag : index];
    }

    private static Complex at(double[][] transform, int bin) {
        return new Complex(transform[0][bin], transform[1][bin]);
    }
}
