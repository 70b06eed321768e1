package org.arcwise.circuit;

import java.util.List;
import java.util.Map;
import org.arcwise.circuit.method.Optimisation;
import org.arcwise.circuit.model.Extra;
import org.jspecify.annotations.Nullable;

/**
 * What the pages show behind a fit's numbers.
 *
 * @param priors those in force, defaults included, by the name of the parameter that each is stated on
 * @param arcComparison the models that were tried; empty when the request named one
 */
public record FitDetails(
        Noise noise,
        FittedPoints points,
        Map<String, Prior> priors,
        List<ArcCandidate> arcComparison,
        @Nullable Optimisation optimisation) {

    /**
     * The points that entered the fit, by rising frequency.
     *
     * @param index each point's position in the stored spectrum
     * @param noiseOhm the inferred noise of each part: 1.96 times it holds 95 % of new measurements
     * @param discounted positions in the stored spectrum of the points treated as wild
     */
    public record FittedPoints(int[] index, double[] noiseOhm, int[] discounted) {}

    /** @param extras null for a fit made by 0.1.0 */
    public record ArcCandidate(
            int arcs,
            double logEvidence,
            double probability,
            double misfitPercent,
            boolean describesData,
            @Nullable List<Extra> extras) {}
}
