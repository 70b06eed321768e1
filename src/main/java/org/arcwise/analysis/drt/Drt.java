package org.arcwise.analysis.drt;

import java.util.List;
import org.arcwise.spectrum.Interval;

/**
 * A distribution of relaxation times γ, in ohm per unit of ln τ, with its pointwise 95 % credible band:
 * Z = Rs + jωL + ∫ γ / (1 + jωτ) d ln τ.
 *
 * @param peaksByShape true if overlapping peaks were separated by their shapes, false if they were cut at the valleys
 * @param minMeasuredTauS 1/ω of the highest frequency; beyond this and {@code maxMeasuredTauS} γ is an extrapolation
 * @param misfitPercent the median residual, as a share of the modulus
 * @param warnings sentences for a chemist
 */
public record Drt(
        double[] tauS,
        double[] median,
        double[] q025,
        double[] q975,
        List<DrtPeak> peaks,
        boolean peaksByShape,
        Interval rsOhm,
        Interval inductanceH,
        double minMeasuredTauS,
        double maxMeasuredTauS,
        double misfitPercent,
        List<String> warnings) {

    /**
     * One process, with the 95 % intervals of its position and size.
     *
     * @param shoulder true if no valley of the curve parts it from its neighbour, and only their joint shape shows two
     */
    public record DrtPeak(
            double tauS,
            double resistanceOhm,
            Interval tauIntervalS,
            Interval resistanceIntervalOhm,
            boolean shoulder) {}
}
