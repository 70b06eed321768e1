package org.arcwise.inference;

/** An unnormalised log density on all of ℝⁿ. An instance may keep scratch space, so it serves one thread. */
public interface LogDensity {
    int dimension();

    /** Overwrites the gradient. Where the density is zero or cannot be computed, gives negative infinity, never NaN. */
    double evaluate(double[] position, double[] gradient);

    /** For densities that can save work when no gradient is wanted. */
    default double value(double[] position) {
        return evaluate(position, new double[dimension()]);
    }
}
