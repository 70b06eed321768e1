package org.arcwise.circuit.model;

import org.arcwise.circuit.Prior;
import org.jspecify.annotations.Nullable;

/**
 * An unknown of a circuit.
 *
 * @param unit the SI unit's symbol; empty for a pure number
 * @param prior the default, which a request's prior of the same name replaces; null where {@link
 *     CircuitModel#restatedLogPrior} covers the parameter
 */
public record Parameter(
        String name, String unit, Kind kind, @Nullable Prior prior) {

    /** Decides the range of a parameter and the coordinate on which it is inferred. */
    public enum Kind {
        /** Positive, and the impedance is roughly linear in it: a resistance, an inductance. */
        AMPLITUDE,
        /** Positive, and it acts through its logarithm: a time constant, a capacitance. */
        SCALE,
        /** Between 0 and 1: an exponent. */
        FRACTION
    }
}
