package org.arcwise.circuit.posterior;

/**
 * A point of a posterior, free of the coordinates in which it was found.
 *
 * @param values the circuit's, with its blocks in order
 * @param noise the noise model's coordinates
 */
public record State(double[] values, double[] noise) {}
