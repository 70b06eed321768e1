package org.arcwise.circuit;

/** What is assumed of the residuals. */
public enum Noise {
    AUTO,
    CONSTANT,
    PROPORTIONAL
}
