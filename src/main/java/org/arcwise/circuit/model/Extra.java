package org.arcwise.circuit.model;

/** What Arcwise may add to a series of arcs when it chooses the model. */
public enum Extra {
    /** An arc of negative resistance: Rloop, tauLoop, alphaLoop. */
    LOOP,
    /** A resistance Rleads beside L, for leads with losses. */
    LEADS,
    /** Semi-infinite diffusion, with the Warburg coefficient W. */
    TAIL
}
