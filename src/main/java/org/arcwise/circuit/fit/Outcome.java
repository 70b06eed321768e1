package org.arcwise.circuit.fit;

import java.util.List;
import org.arcwise.circuit.FitDetails;
import org.arcwise.inference.Mixing;
import org.jspecify.annotations.Nullable;

/**
 * What an inference method hands to the report.
 *
 * @param approximation the variational posterior that the method used, which knows the rival modes
 * @param warnings about the inference itself
 */
record Outcome(
        Approximation approximation,
        Sample sample,
        boolean converged,
        List<String> warnings,
        @Nullable Double paretoK,
        @Nullable Chains chains,
        FitDetails.@Nullable Optimisation optimisation) {

    record Chains(Mixing mixing, double minEBfmi, int divergences) {}
}
