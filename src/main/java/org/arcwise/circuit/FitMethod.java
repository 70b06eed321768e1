package org.arcwise.circuit;

/** How a posterior is computed. */
public enum FitMethod {
    VB,
    VB_MEAN_FIELD,
    MCMC
}
