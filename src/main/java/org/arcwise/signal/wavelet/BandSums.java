package org.arcwise.signal.wavelet;

import static org.arcwise.signal.wavelet.MorletBand.TERMS;

/**
 * All that is kept of one band's coefficients. With X the current's terms, y a voltage and C the correlation between
 * coefficients close in time, these are XᴴX, XᴴCX, Xᴴy and yᴴy. A complex column holds its real parts, then its
 * imaginary parts.
 */
final class BandSums {
    final double[][] gram = new double[TERMS][2 * TERMS];
    final double[][] correlatedGram = new double[TERMS][2 * TERMS];
    final double[][] cross;
    final double[] voltagePower;

    /** What noise of unit spectral density adds to the first column of XᴴX, for each coefficient. */
    final double[] noiseGainHz;

    /** How many coefficients make one independent look at the noise. */
    final double redundancy;

    long count;

    BandSums(int channels, double[] noiseGainHz, double redundancy) {
        this.cross = new double[channels][2 * TERMS];
        this.voltagePower = new double[channels];
        this.noiseGainHz = noiseGainHz;
        this.redundancy = redundancy;
    }
}
