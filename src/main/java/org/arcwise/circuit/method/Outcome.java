package org.arcwise.circuit.method;

import java.util.List;
import org.arcwise.circuit.judgement.Determinacy;
import org.arcwise.circuit.judgement.Warning;
import org.arcwise.circuit.posterior.State;
import org.arcwise.inference.Sampler;
import org.jspecify.annotations.Nullable;

/**
 * What an inference method hands to the report. Its diagnostics are those of its draws: Pareto's k if they were
 * weighted, or the run if they come from chains.
 *
 * @param draws one chain after another
 * @param rivals other solutions that hold a fair share of the mass
 * @param faults why the draws are not to be trusted; none if they are
 */
public record Outcome(
        List<State> draws,
        int chains,
        List<Determinacy.Rival> rivals,
        List<Warning> faults,
        @Nullable Double paretoK,
        Sampler.@Nullable Run run,
        @Nullable Optimisation optimisation) {}
