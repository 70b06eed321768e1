package org.arcwise.circuit.noise;

import java.util.List;
import java.util.Map;
import org.arcwise.circuit.model.Column;
import org.arcwise.circuit.model.PriorDensity;

/**
 * The likelihood of a predicted spectrum, together with the prior of the noise's own unknowns. Those are unbounded
 * coordinates, each known to roughly ±0.25. An instance serves one thread.
 */
public interface NoiseModel {
    int dimension();

    /** What each point's residual is measured against, up to a common factor. */
    double[] scaleOhm();

    /** Told once, before inference, of a smooth misfit that must be expected, as a share of the modulus. */
    default void allowForMisfit(double share) {}

    /** Coordinates that roughly suit the residuals of this prediction. */
    double[] start(double[] realOhm, double[] imagOhm);

    /** The log density, up to a constant that depends on the data alone. */
    double logDensity(double[] coordinates, double[] realOhm, double[] imagOhm);

    /** Overwrites the slopes of the {@link #logDensity} just computed, in the coordinates and in the prediction. */
    void slopes(double[] coordinates, double[] gradient, double[] realAdjoint, double[] imagAdjoint);

    /** For each point: 1.96 times its entry holds 95 % of sound new measurements. */
    double[] noiseOhm(double[] coordinates);

    /** For each point, the probability that it is wild. */
    double[] wildProbability(double[] coordinates, double[] realOhm, double[] imagOhm);

    /** What is reported, computed from the coordinates. */
    List<Column> columns();

    Map<String, PriorDensity> priors();
}
