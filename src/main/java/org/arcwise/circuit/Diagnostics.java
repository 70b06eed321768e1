package org.arcwise.circuit;

import java.util.List;
import org.arcwise.circuit.judgement.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Whether a fit may be acted on.
 *
 * @param reliable the inference converged and the circuit describes the data
 * @param warnings sentences for a chemist, each with what to try
 * @param misfitPercent the typical residual, as a share of the modulus
 * @param paretoK of the weights, if the draws were weighted; draws from chains have the figures that follow it instead
 * @param reasons the warnings with their codes; null for a fit made by 0.1.0
 */
public record Diagnostics(
        boolean reliable,
        boolean converged,
        boolean describesData,
        List<String> warnings,
        double cpuSeconds,
        double misfitPercent,
        @Nullable Double paretoK,
        @Nullable Double maxRHat,
        @Nullable Double minEssBulk,
        @Nullable Double minEssTail,
        @Nullable Double minEBfmi,
        @Nullable Integer divergences,
        @Nullable List<Warning> reasons) {}
