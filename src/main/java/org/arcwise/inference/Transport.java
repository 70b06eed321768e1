package org.arcwise.inference;

/** A smooth one-to-one map from whitened coordinates, in which a density looks like a standard normal, to its own. */
public interface Transport {
    int dimension();

    double[] position(double[] whitened);

    double[] whiten(double[] position);

    /** The density of the whitened coordinates, Jacobian included. */
    LogDensity whitened(LogDensity density);
}
