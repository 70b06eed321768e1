package org.arcwise.circuit.posterior;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.notation.Role;

/**
 * Maps unbounded coordinates to a circuit's free values.
 *
 * <p>Each value has a positive magnitude: itself, or −log of a fraction. The magnitude is either exp(x) or softness ·
 * log(1 + exp(x)), which is linear above the softness and logarithmic below. Resistances trade against each other along
 * straight lines, which logarithms would bend; and a value with only an upper limit would have a cliff in its logarithm.
 * With the softness near the posterior sd, the posterior is close to Gaussian in both cases.
 */
public final class Coordinates {
    /** Beyond this, log(1 + exp(x)) is x or exp(x) to the last digits. */
    private static final double ASYMPTOTE = 18;

    private final int[] parameter;
    private final Role[] roles;
    private final boolean[] fraction;
    private final CircuitPrior.Pinned[] pinned;
    /** Infinite for a plain logarithm. */
    private final double[] softness;

    private final double[] slope;
    private final double[] logSlopeDerivative;

    private Coordinates(int[] parameter, Role[] roles, CircuitPrior.Pinned[] pinned, double[] softness) {
        this.parameter = parameter;
        this.roles = roles;
        this.pinned = pinned;
        fraction = new boolean[roles.length];
        IntStream.range(0, roles.length).forEach(k -> fraction[k] = roles[k].kind() == Kind.EXPONENT);
        this.softness = softness;
        slope = new double[parameter.length];
        logSlopeDerivative = new double[parameter.length];
    }

    public static Coordinates logarithmic(Problem problem) {
        int[] free = problem.prior().free();
        Role[] roles =
                Arrays.stream(free).mapToObj(problem.circuit().roles()::get).toArray(Role[]::new);
        double[] softness = new double[free.length];
        Arrays.fill(softness, Double.POSITIVE_INFINITY);
        return new Coordinates(free, roles, problem.prior().pinned(), softness);
    }

    public Coordinates softened(double[] newSoftness) {
        return new Coordinates(parameter, roles, pinned, newSoftness);
    }

    public int dimension() {
        return parameter.length;
    }

    public Role role(int coordinate) {
        return roles[coordinate];
    }

    public int parameter(int coordinate) {
        return parameter[coordinate];
    }

    /** The derivative of the value in its coordinate, where {@link #toValues} was last called. */
    public double slope(int coordinate) {
        return slope[coordinate];
    }

    /** Sets the free values, and gives the log Jacobian. The position may be longer than there are coordinates. */
    public double toValues(double[] position, double[] values) {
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
            if (fraction[k]) {
                values[parameter[k]] = Math.exp(-magnitude);
                logJacobian -= magnitude;
                logSlopeDerivative[k] -= slope[k];
                slope[k] *= -values[parameter[k]];
            } else {
                values[parameter[k]] = magnitude;
            }
        }
        follow(values);
        return logJacobian + Math.log(jacobian);
    }

    /** The values last set, after a small step of one coordinate. */
    public void nudge(int coordinate, double step, double[] values, double[] nudged) {
        System.arraycopy(values, 0, nudged, 0, values.length);
        nudged[parameter[coordinate]] += step * slope[coordinate];
        follow(nudged);
    }

    private void follow(double[] values) {
        for (CircuitPrior.Pinned arc : pinned) {
            values[arc.alias().tauAt()] = arc.alias().tauS(values, arc.value());
        }
    }

    /** Turns a gradient in the values last set into one in the coordinates, the log Jacobian's included. */
    public void pullBack(double[] values, double[] valueGradient, double[] gradient) {
        for (CircuitPrior.Pinned arc : pinned) {
            double tauS = values[arc.alias().tauAt()];
            double byLogProduct =
                    valueGradient[arc.alias().tauAt()] * tauS / arc.alias().exponent(values);
            arc.alias().addSlopes(values, byLogProduct, -byLogProduct * Math.log(tauS), valueGradient);
        }
        for (int k = 0; k < parameter.length; k++) {
            gradient[k] = valueGradient[parameter[k]] * slope[k] + logSlopeDerivative[k];
        }
    }

    /** A value on its bound is moved just inside. */
    public double[] fromValues(double[] values) {
        double[] position = new double[parameter.length];
        for (int k = 0; k < parameter.length; k++) {
            double value = values[parameter[k]];
            double magnitude = fraction[k] ? Math.max(1e-12, -Math.log(value)) : Math.max(1e-100, value);
            double scaled = magnitude / softness[k];
            position[k] = softness[k] == Double.POSITIVE_INFINITY
                    ? Math.log(magnitude)
                    : scaled > ASYMPTOTE ? scaled : Math.log(Math.expm1(scaled));
        }
        return position;
    }
}
