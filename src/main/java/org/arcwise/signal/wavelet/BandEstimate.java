package org.arcwise.signal.wavelet;

import org.hipparchus.complex.Complex;

/**
 * The ratio of one voltage to the current in one band, before its sign and the current's noise are dealt with.
 *
 * @param step the band's place on the logarithmic grid
 * @param sdOhm the standard error of each part
 * @param coherence the share of the voltage's power that the current explains
 * @param looks the number of independent residuals behind the standard error
 * @param mostNoiseDensity the current's noise in A²/Hz, two-sided, were it to blame for all that a plain ratio leaves
 *     unexplained
 * @param noiseLeverage the share by which the ratio is too low, for each A²/Hz of noise in the current
 */
public record BandEstimate(
        int step,
        double frequencyHz,
        Complex zOhm,
        double sdOhm,
        double coherence,
        double looks,
        double mostNoiseDensity,
        double noiseLeverage) {}
