package org.arcwise.curve;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Spectrum;

/** The posterior of Z at every frequency, as a Gaussian over the coefficients of causal terms. */
public final class Impedance {
    private final Basis basis;
    private final double[] meanOhm;
    /** The lower Cholesky factor of the covariance, in ohm. */
    private final double[][] spreadOhm;

    private Impedance(Basis basis, double[] meanOhm, double[][] spreadOhm) {
        this.basis = basis;
        this.meanOhm = meanOhm;
        this.spreadOhm = spreadOhm;
    }

    /** The Gaussian with the mean and covariance of the mixture. */
    static Impedance of(Design design, List<Hyperposterior.Draw> draws) {
        int size = design.basis().size();
        double[] mean = new double[size];
        draws.forEach(
                draw -> Cholesky.addScaled(mean, draw.weight(), draw.posterior().mean(), size));
        double[][] covariance = Cholesky.triangle(size);
        for (Hyperposterior.Draw draw : draws) {
            double[] offset = draw.posterior().mean().clone();
            Cholesky.addScaled(offset, -1, mean, size);
            Cholesky.addOuter(covariance, draw.weight(), offset);
            for (double[] direction : draw.posterior().spread()) {
                Cholesky.addOuter(covariance, draw.weight(), direction);
            }
        }
        for (int k = 0; k < size; k++) {
            // Rounding must not make a direction that the data pin down negative.
            covariance[k][k] *= 1 + 1e-13;
        }
        double[][] spread = Cholesky.of(covariance).orElseThrow().lower();
        for (int k = 0; k < size; k++) {
            double scaleOhm = design.scaleOhm()[k];
            double[] row = spread[k];
            mean[k] *= scaleOhm;
            // As it will be stored, so that a curve reads the same before and after.
            Arrays.setAll(row, j -> (float) (scaleOhm * row[j]));
        }
        return new Impedance(design.basis(), mean, spread);
    }

    /** All that was measured. The band stays honest where the points are disturbed, by growing wide. */
    public FrequencyRange sweep() {
        return new FrequencyRange(basis.minFrequencyHz(), basis.maxFrequencyHz());
    }

    public Estimate realOhm(double frequencyHz) {
        return estimate(basis.real(frequencyHz));
    }

    public Estimate imagOhm(double frequencyHz) {
        return estimate(basis.imag(frequencyHz));
    }

    /** Re Z at the lower frequency less Re Z at the higher. */
    public Estimate riseOhm(double lowHz, double highHz) {
        double[] terms = basis.real(lowHz);
        Cholesky.addScaled(terms, -1, basis.real(highHz), terms.length);
        return estimate(terms);
    }

    /** Re Z + weight · Im Z. */
    Estimate mixOhm(double frequencyHz, double weight) {
        double[] terms = basis.real(frequencyHz);
        Cholesky.addScaled(terms, weight, basis.imag(frequencyHz), terms.length);
        return estimate(terms);
    }

    /** The posterior mean, which is much cheaper than an estimate with its uncertainty. */
    public Spectrum mean(double[] frequencyHz) {
        return new Spectrum(
                frequencyHz,
                Arrays.stream(frequencyHz).map(f -> sum(basis.real(f))).toArray(),
                Arrays.stream(frequencyHz).map(f -> sum(basis.imag(f))).toArray());
    }

    private double sum(double[] terms) {
        return Cholesky.dot(terms, meanOhm, terms.length);
    }

    private Estimate estimate(double[] terms) {
        double[] shares = new double[terms.length];
        for (int k = 0; k < terms.length; k++) {
            Cholesky.addScaled(shares, terms[k], spreadOhm[k], k + 1);
        }
        return new Estimate(sum(terms), Math.sqrt(Cholesky.dot(shares, shares, shares.length)));
    }

    /** The layout belongs to {@link CurveEstimator#VERSION}. */
    public byte[] toBytes() {
        int size = meanOhm.length;
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * (2 + size) + Float.BYTES * size * (size + 1) / 2);
        bytes.putDouble(basis.minFrequencyHz()).putDouble(basis.maxFrequencyHz());
        for (int k = 0; k < size; k++) {
            bytes.putDouble(meanOhm[k]);
            for (double value : spreadOhm[k]) {
                bytes.putFloat((float) value);
            }
        }
        return bytes.array();
    }

    public static Impedance fromBytes(byte[] stored) {
        ByteBuffer bytes = ByteBuffer.wrap(stored);
        Basis basis = new Basis(bytes.getDouble(), bytes.getDouble());
        double[] meanOhm = new double[basis.size()];
        double[][] spreadOhm = Cholesky.triangle(meanOhm.length);
        for (int k = 0; k < meanOhm.length; k++) {
            meanOhm[k] = bytes.getDouble();
            for (int j = 0; j <= k; j++) {
                spreadOhm[k][j] = bytes.getFloat();
            }
        }
        return new Impedance(basis, meanOhm, spreadOhm);
    }
}
