package org.arcwise.circuit;

import org.arcwise.circuit.model.Quantity;

/**
 * One parameter's marginal posterior.
 *
 * @param unit the SI unit's symbol; empty for a pure number
 * @param determined false where the prior or the edge of the frequency range decides the value, not the data
 * @param fixed true where the request fixed the value
 */
public record ParameterSummary(
        double mean,
        double sd,
        double median,
        double q025,
        double q975,
        String unit,
        boolean determined,
        boolean fixed,
        Quantity quantity) {
    public ParameterSummary of(Quantity other) {
        return new ParameterSummary(mean, sd, median, q025, q975, unit, determined, fixed, other);
    }
}
