package org.arcwise.signal.wavelet;

import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * The Morlet coefficients at one frequency, block by block, reduced at once to the sums that {@link BandRegression}
 * needs. The current is also transformed by the wavelet times u and u², where u = ω₀ ln(f / centre): those two carry
 * the impedance's slope and curvature across the wavelet's band.
 */
public final class MorletBand {
    static final int TERMS = 3;

    /** In standard deviations of the envelope. At the customary √2 the record's ends still leak in. */
    private static final double CONE = 3;

    private static final double REACH = 5;

    private final int step;
    private final double frequencyHz;
    private final double omega0;
    private final long coneSamples;
    private final int stride;
    private final int firstBin;
    private final double[][] gains;
    private final double[][] lagCorrelation;
    private final double[][][] currentTerms;
    private final double[][] scratch;
    private final BandSums sums;

    /** @param step the band's place on the logarithmic grid, which all records share */
    MorletBand(int step, double frequencyHz, double rateHz, double omega0, int channels) {
        this.step = step;
        this.frequencyHz = frequencyHz;
        this.omega0 = omega0;
        double radiansPerSample = 2 * Math.PI * frequencyHz / rateHz;
        double envelopeSamples = omega0 / radiansPerSample;
        coneSamples = Math.round(CONE * envelopeSamples);
        // Coefficients much closer than the envelope is wide would only repeat each other.
        stride = Integer.highestOneBit((int) (1.1 * envelopeSamples));

        double centreBin = frequencyHz / rateHz * Octave.BLOCK;
        firstBin = (int) Math.ceil(centreBin * (1 - REACH / omega0));
        gains = new double[TERMS][(int) (centreBin * (1 + REACH / omega0)) - firstBin + 1];
        double[] noiseGainHz = new double[TERMS];
        for (int i = 0; i < gains[0].length; i++) {
            double ratio = (firstBin + i) / centreBin;
            double gain = Math.exp(-0.5 * Math.pow(omega0 * (ratio - 1), 2));
            for (int term = 0; term < TERMS; term++) {
                gains[term][i] = gain * Math.pow(omega0 * Math.log(ratio), term);
                noiseGainHz[term] += gain * gains[term][i] * rateHz / Octave.BLOCK;
            }
        }

        lagCorrelation = new double[2][(int) (6 * envelopeSamples / stride) + 1];
        double redundancy = -1;
        for (int lag = 0; lag < lagCorrelation[0].length; lag++) {
            double modulus = Math.exp(-Math.pow(lag * stride / (2 * envelopeSamples), 2));
            lagCorrelation[0][lag] = modulus * Math.cos(radiansPerSample * lag * stride);
            lagCorrelation[1][lag] = modulus * Math.sin(radiansPerSample * lag * stride);
            redundancy += 2 * modulus * modulus;
        }
        currentTerms = new double[TERMS][2][Octave.BLOCK / stride];
        scratch = new double[2][Octave.BLOCK / stride];
        sums = new BandSums(channels, noiseGainHz, redundancy);
    }

    int step() {
        return step;
    }

    double frequencyHz() {
        return frequencyHz;
    }

    double omega0() {
        return omega0;
    }

    long coneSamples() {
        return coneSamples;
    }

    BandSums sums() {
        return sums;
    }

    /** Adds the coefficients between two samples of a block, given the FFTs of its current and voltages. */
    void accumulate(double[][][] spectra, int fromSample, int toSample) {
        int from = (fromSample + stride - 1) / stride;
        int to = (toSample + stride - 1) / stride;
        if (to <= from) {
            return;
        }
        sums.count += to - from;
        for (int term = 0; term < TERMS; term++) {
            transform(spectra[0], gains[term], currentTerms[term]);
        }
        for (int column = 0; column < TERMS; column++) {
            correlate(currentTerms[column], from, to);
            for (int row = 0; row < TERMS; row++) {
                addProduct(currentTerms[row], currentTerms[column], from, to, sums.gram[column], row);
                addProduct(currentTerms[row], scratch, from, to, sums.correlatedGram[column], row);
            }
        }
        for (int channel = 0; channel < sums.voltagePower.length; channel++) {
            transform(spectra[channel + 1], gains[0], scratch);
            for (int row = 0; row < TERMS; row++) {
                addProduct(currentTerms[row], scratch, from, to, sums.cross[channel], row);
            }
            for (int t = from; t < to; t++) {
                sums.voltagePower[channel] += scratch[0][t] * scratch[0][t] + scratch[1][t] * scratch[1][t];
            }
        }
    }

    /** Folding the spectrum before a short inverse FFT gives exactly every stride-th coefficient. */
    private void transform(double[][] spectrum, double[] gain, double[][] coefficients) {
        int mask = coefficients[0].length - 1;
        for (int part = 0; part < 2; part++) {
            double[] folded = coefficients[part];
            Arrays.fill(folded, 0);
            for (int i = 0; i < gain.length; i++) {
                folded[(firstBin + i) & mask] += gain[i] * spectrum[part][firstBin + i] / stride;
            }
        }
        FastFourierTransformer.transformInPlace(coefficients, DftNormalization.STANDARD, TransformType.INVERSE);
    }

    /** Multiplies a series by the correlation matrix that white noise has after this wavelet, into the scratch. */
    private void correlate(double[][] series, int from, int to) {
        int reach = lagCorrelation[0].length - 1;
        for (int t = from; t < to; t++) {
            double real = 0;
            double imag = 0;
            for (int s = Math.max(from, t - reach); s < Math.min(to, t + reach + 1); s++) {
                double cos = lagCorrelation[0][Math.abs(t - s)];
                double sin = t >= s ? lagCorrelation[1][t - s] : -lagCorrelation[1][s - t];
                real += cos * series[0][s] - sin * series[1][s];
                imag += cos * series[1][s] + sin * series[0][s];
            }
            scratch[0][t] = real;
            scratch[1][t] = imag;
        }
    }

    private static void addProduct(double[][] conjugated, double[][] other, int from, int to, double[] sum, int row) {
        double real = 0;
        double imag = 0;
        for (int t = from; t < to; t++) {
            real += conjugated[0][t] * other[0][t] + conjugated[1][t] * other[1][t];
            imag += conjugated[0][t] * other[1][t] - conjugated[1][t] * other[0][t];
        }
        sum[row] += real;
        sum[TERMS + row] += imag;
    }
}
