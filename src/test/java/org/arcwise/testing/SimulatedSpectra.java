package org.arcwise.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.arcwise.spectrum.Spectrum;
import org.hipparchus.complex.Complex;

/** Simulated spectra with known truth, computed independently of the product's kernels. */
public final class SimulatedSpectra {
    public record Arc(double resistanceOhm, double tauS, double alpha) {}

    public record Truth(double rsOhm, double inductanceH, List<Arc> arcs) {
        public double rpOhm() {
            return arcs.stream().mapToDouble(Arc::resistanceOhm).sum();
        }

        public Complex impedance(double frequencyHz) {
            double omega = 2 * Math.PI * frequencyHz;
            Complex z = new Complex(rsOhm, omega * inductanceH);
            for (Arc arc : arcs) {
                Complex denominator =
                        new Complex(0, omega * arc.tauS()).pow(arc.alpha()).add(1);
                z = z.add(denominator.reciprocal().multiply(arc.resistanceOhm()));
            }
            return z;
        }
    }

    /**
     * A test bench's noise.
     *
     * @param level the sd of each part as a share of the modulus, by frequency
     * @param wildOffset the size of a wild point's error as a share of the modulus, by the local level
     */
    public record BenchNoise(
            DoubleUnaryOperator level, double correlation, double wildShare, DoubleUnaryOperator wildOffset) {}

    public static final BenchNoise FIELD_NOISE =
            new BenchNoise(hertz -> 0.0015 + 0.0185 * Math.pow(0.1 / hertz, 0.75), 0.5, 0.02, level -> 10 * level);

    public static final Truth STACK = new Truth(
            2e-3, 50e-9, List.of(new Arc(1e-3, 3e-4, 0.8), new Arc(1e-3, 1e-2, 0.85), new Arc(4e-3, 0.15, 0.98)));

    private SimulatedSpectra() {}

    /** A stack like {@link #STACK}, with every value drawn afresh. */
    public static Truth randomStack(long seed) {
        Random random = new Random(new Random(~seed).nextLong());
        List<Arc> arcs = STACK.arcs().stream()
                .map(arc -> new Arc(
                        arc.resistanceOhm() * Math.exp(random.nextDouble(-0.5, 0.5)),
                        arc.tauS() * Math.exp(random.nextDouble(-0.5, 0.5)),
                        Math.min(0.99, arc.alpha() + random.nextDouble(-0.12, 0.08))))
                .toList();
        return new Truth(2e-3 * Math.exp(random.nextDouble(-0.5, 0.5)), random.nextDouble(10e-9, 80e-9), arcs);
    }

    /** Arcs of up to fivefold different size, 1 to 1.5 decades apart, centred in a sweep from 100 kHz to 0.01 Hz. */
    public static Truth separatedArcs(int count, double scaleOhm, long seed) {
        return separatedArcs(count, scaleOhm, 1.5, seed);
    }

    /** The same, from one decade to so many apart. */
    public static Truth separatedArcs(int count, double scaleOhm, double mostDecades, long seed) {
        Random random = new Random(new Random(~seed).nextLong());
        List<Arc> arcs = new ArrayList<>();
        double log10Tau = -2.3 - 0.625 * (count - 1) + random.nextDouble(-0.3, 0.3);
        for (int i = 0; i < count; i++) {
            arcs.add(new Arc(
                    scaleOhm * random.nextDouble(0.3, 1.5), Math.pow(10, log10Tau), random.nextDouble(0.75, 1)));
            log10Tau += 1 + (mostDecades - 1) * random.nextDouble();
        }
        return new Truth(scaleOhm * random.nextDouble(0.5, 2), random.nextBoolean() ? 0 : scaleOhm * 3e-7, arcs);
    }

    /** Log-spaced and falling, as instruments sweep. */
    public static double[] sweepHz(double highest, double lowest, int points) {
        double[] frequencies = new double[points];
        for (int i = 0; i < points; i++) {
            frequencies[i] = highest * Math.pow(lowest / highest, i / (points - 1.0));
        }
        return frequencies;
    }

    /** Independent Gaussian noise, as a share of the modulus. */
    public static Spectrum withNoise(Truth truth, double[] frequencyHz, double relativeNoise, long seed) {
        Random random = new Random(seed);
        double[] real = new double[frequencyHz.length];
        double[] imag = new double[frequencyHz.length];
        for (int i = 0; i < real.length; i++) {
            Complex z = truth.impedance(frequencyHz[i]);
            real[i] = z.getReal() + relativeNoise * z.norm() * random.nextGaussian();
            imag[i] = z.getImaginary() + relativeNoise * z.norm() * random.nextGaussian();
        }
        return new Spectrum(frequencyHz, real, imag);
    }

    /**
     * 51 points from 10 kHz to 0.1 Hz with a test bench's noise: 0.15 % rising to 2 % at the lowest frequencies, lag-1
     * correlation 0.5, and 2 % of the points wild by ten times the local level.
     */
    public static Spectrum field(Truth truth, long seed) {
        return field(truth, FIELD_NOISE, seed);
    }

    /** The same sweep with other noise. */
    public static Spectrum field(Truth truth, BenchNoise noise, long seed) {
        return measure(truth::impedance, sweepHz(1e4, 0.1, 51), noise, seed);
    }

    public static Spectrum measure(DoubleFunction<Complex> truth, double[] frequencyHz, BenchNoise noise, long seed) {
        double innovation = Math.sqrt(1 - noise.correlation() * noise.correlation());
        Random random = new Random(new Random(seed).nextLong());
        double[] real = new double[frequencyHz.length];
        double[] imag = new double[frequencyHz.length];
        double realNoise = random.nextGaussian();
        double imagNoise = random.nextGaussian();
        for (int i = 0; i < real.length; i++) {
            realNoise = noise.correlation() * realNoise + innovation * random.nextGaussian();
            imagNoise = noise.correlation() * imagNoise + innovation * random.nextGaussian();
            double level = noise.level().applyAsDouble(frequencyHz[i]);
            double wild =
                    random.nextDouble() < noise.wildShare() ? noise.wildOffset().applyAsDouble(level) : 0;
            Complex z = truth.apply(frequencyHz[i]);
            real[i] = z.getReal() + z.norm() * (level * realNoise + wild * random.nextGaussian());
            imag[i] = z.getImaginary() + z.norm() * (level * imagNoise + wild * random.nextGaussian());
        }
        return new Spectrum(frequencyHz, real, imag);
    }
}
