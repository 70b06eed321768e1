package org.arcwise.testing;

import java.util.List;
import java.util.Random;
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

    public static final Truth STACK = new Truth(
            2e-3, 50e-9, List.of(new Arc(1e-3, 3e-4, 0.8), new Arc(1e-3, 1e-2, 0.85), new Arc(4e-3, 0.15, 0.98)));

    private SimulatedSpectra() {}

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
        Random random = new Random(new Random(seed).nextLong());
        double[] frequencyHz = sweepHz(1e4, 0.1, 51);
        double[] real = new double[frequencyHz.length];
        double[] imag = new double[frequencyHz.length];
        double realNoise = random.nextGaussian();
        double imagNoise = random.nextGaussian();
        for (int i = 0; i < real.length; i++) {
            realNoise = 0.5 * realNoise + Math.sqrt(0.75) * random.nextGaussian();
            imagNoise = 0.5 * imagNoise + Math.sqrt(0.75) * random.nextGaussian();
            double wild = random.nextDouble() < 0.02 ? 10 : 0;
            Complex z = truth.impedance(frequencyHz[i]);
            double level = z.norm() * (0.0015 + 0.0185 * Math.pow(0.1 / frequencyHz[i], 0.75));
            real[i] = z.getReal() + level * (realNoise + wild * random.nextGaussian());
            imag[i] = z.getImaginary() + level * (imagNoise + wild * random.nextGaussian());
        }
        return new Spectrum(frequencyHz, real, imag);
    }
}
