package org.arcwise.inference;

import java.util.Collection;

/** A log density with what a sampler should know of its shape. */
public interface Target extends LogDensity {
    Bend.Hints hints(double[] position);

    /** The draws of each quantity that will be reported, and so must have mixed. */
    Collection<double[]> quantities(double[][] positions);
}
