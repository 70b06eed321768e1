package org.arcwise.circuit.notation;

/** What a quantity describes. */
public enum Part {
    /** Rs, the high-frequency limit. */
    SERIES,
    /** Rp, the distance between the two limits. */
    POLARISATION,
    /** Rtotal, the low-frequency limit. */
    TOTAL,
    /** A typed circuit's resistor in series with all the rest. */
    OHMIC,
    LEADS,
    ARC,
    LOOP,
    DIFFUSION,
    /** A reaction coupled to transport, as in a Gerischer element. */
    REACTION,
    POROUS,
    OTHER,
    NOISE
}
