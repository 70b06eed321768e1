package org.arcwise.circuit.fit;

import java.util.Arrays;
import org.arcwise.circuit.model.Parameter.Kind;

/**
 * Maps unbounded coordinates to a circuit's free values.
 *
 * <p>Each value has a positive magnitude: itself, or −log of a fraction. The magnitude is either exp(x) or softness ·
 * log(1 + exp(x)), which is linear above the softness and logarithmic below. Resistances trade against each other along
 * straight lines, which logarithms would bend; and a value with only an upper limit would have a cliff in its logarithm.
 * With the softness near the posterior sd, the posterior is close to Gaussian in both cases.
 */
final class Coordinates {
    /** Beyond this, log(1 + exp(x)) is x or exp(x) to the last digits. */
    private static final double ASYMPTOTE = 18;

    private final int[] parameter;
    private final Kind[] kind;
    /** Infinite for a plain logarithm. */
    private final double[] softness;

    private final double[] slope;
    private final double[] logSlopeDerivative;

    private Coordinates(int[] parameter, Kind[] kind, double[] softness) {
        this.parameter = parameter;
        this.kind = kind;
        this.softness = softness;
        slope = new double[parameter.length];
        logSlopeDerivative = new double[parameter.length];
    }

    static Coordinates logarithmic(Problem problem) {
        int[] free = problem.prior().freeParameters();
        Kind[] kinds = Arrays.stream(free)
                .mapToObj(j -> problem.model().parameters().get(j).kind())
                .toArray(Kind[]::new);
        double[] softness = new double[free.length];
        Arrays.fill(softness, Double.POSITIVE_INFINITY);
        return new Coordinates(free, kinds, softness);
    }

    Coordinates softened(double[] newSoftness) {
        return new Coordinates(parameter, kind, newSoftness);
    }

    int dimension() {
        return parameter.length;
    }

    Kind kind(int coordinate) {
        return kind[coordinate];
    }

    int parameter(int coordinate) {
        return parameter[coordinate];
    }

    /** The derivative of the value in its coordinate, where {@link #toValues} was last called. */
    double slope(int coordinate) {
        return slope[coordinate];
    }

    /** Sets the free values, and gives the log Jacobian. The position may be longer than there are coordinates. */
    double toValues(double[] position, double[] values) {
        double logJacobian = 0;
        double jacobian = 1;
        for (int k = 0; k < parameter.length; k++) {
            double x = position[k];
            double magnitude;
            if (softness[k] == Double.POSITIVE_INFINITY || x < -ASYMPTOTE) {
                magnitude = (softness[k] == Double.POSITIVE_INFINITY ? 1 : softness[k]) * Math.exp(x);
                slope[k] = magnitude;
                logSlopeDerivative[k] = 1;
            } else if (x > ASYMPTOTE) {
                magnitude = softness[k] * x;
                slope[k] = softness[k];
                logSlopeDerivative[k] = 0;
            } else {
                double growth = Math.exp(x);
                magnitude = softness[k] * (growth < 1e-5 ? growth * (1 - growth / 2) : Math.log(1 + growth));
                logSlopeDerivative[k] = 1 / (1 + growth);
                slope[k] = softness[k] * growth * logSlopeDerivative[k];
            }
            jacobian *= slope[k];
            if (jacobian < 1e-150 || jacobian > 1e150) {
                logJacobian += Math.log(jacobian);
                jacobian = 1;
            }
            if (kind[k] == Kind.FRACTION) {
                values[parameter[k]] = Math.exp(-magnitude);
                logJacobian -= magnitude;
                logSlopeDerivative[k] -= slope[k];
                slope[k] *= -values[parameter[k]];
            } else {
                values[parameter[k]] = magnitude;
            }
        }
        return logJacobian + Math.log(jacobian);
    }

    /** Turns a gradient in the values last set into one in the coordinates, the log Jacobian's included. */
    void pullBack(double[] valueGradient, double[] gradient) {
        for (int k = 0; k < parameter.length; k++) {
            gradient[k] = valueGradient[parameter[k]] * slope[k] + logSlopeDerivative[k];
        }
    }

    /** A value on its bound is moved just inside. */
    double[] fromValues(double[] values) {
        double[] position = new double[parameter.length];
        for (int k = 0; k < parameter.length; k++) {
            double value = values[parameter[k]];
            double magnitude = kind[k] == Kind.FRACTION ? Math.max(1e-12, -Math.log(value)) : Math.max(1e-100, value);
            double scaled = magnitude / softness[k];
            position[k] = softness[k] == Double.POSITIVE_INFINITY
                    ? Math.log(magnitude)
                    : scaled > ASYMPTOTE ? scaled : Math.log(Math.expm1(scaled));
        }
        return position;
    }
}
