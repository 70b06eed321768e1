package org.arcwise.circuit.notation;

/** What sort of quantity a number is. */
public enum Kind {
    RESISTANCE,
    INDUCTANCE,
    CAPACITANCE,
    /** The size of a power law, whose unit depends on its exponent: a CPE's Q, a Warburg coefficient. */
    COEFFICIENT,
    TIME_CONSTANT,
    /** Between 0 and 1. */
    EXPONENT,
    /** A pure number with no upper limit. */
    RATIO,
    NOISE
}
