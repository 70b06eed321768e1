package org.arcwise.inference;

/** The state of a variational optimisation at one of its steps. */
public record ElboStep(int step, double elbo, Ellipsoid shape) {}
