package org.arcwise.circuit.posterior;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.notation.Role;
import org.arcwise.inference.Bend;
import org.arcwise.inference.Ellipsoid;
import org.arcwise.inference.Target;

/** A problem as a log density: first the circuit's coordinates, then the noise model's. It allocates nothing. */
public final class Posterior implements Target {
    private final Problem problem;
    private final Coordinates coordinates;
    private final double[] values;
    private final double[] valueGradient;
    private final double[] priorGradient;
    private final double[] noise;
    private final double[] noiseGradient;
    private final double[] realOhm;
    private final double[] imagOhm;
    private final double[] realAdjoint;
    private final double[] imagAdjoint;

    public Posterior(Problem problem, Coordinates coordinates) {
        this.problem = problem;
        this.coordinates = coordinates;
        values = problem.prior().fixedValues();
        valueGradient = new double[values.length];
        priorGradient = new double[values.length];
        noise = new double[problem.noise().dimension()];
        noiseGradient = new double[noise.length];
        realOhm = problem.pointArray();
        imagOhm = problem.pointArray();
        realAdjoint = problem.pointArray();
        imagAdjoint = problem.pointArray();
    }

    public Problem problem() {
        return problem;
    }

    public Coordinates coordinates() {
        return coordinates;
    }

    @Override
    public int dimension() {
        return coordinates.dimension() + noise.length;
    }

    @Override
    public double value(double[] position) {
        double value = coordinates.toValues(position, values) + problem.prior().logDensity(values, priorGradient);
        if (!Double.isFinite(value) || !problem.prior().wasFeasible()) {
            return Double.NEGATIVE_INFINITY;
        }
        System.arraycopy(position, coordinates.dimension(), noise, 0, noise.length);
        problem.response().predict(values, realOhm, imagOhm);
        value += problem.noise().logDensity(noise, realOhm, imagOhm);
        return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double evaluate(double[] position, double[] gradient) {
        double value = value(position);
        if (value > Double.NEGATIVE_INFINITY) {
            problem.noise().slopes(noise, noiseGradient, realAdjoint, imagAdjoint);
            problem.response().pullBack(values, realAdjoint, imagAdjoint, valueGradient);
            for (int j = 0; j < values.length; j++) {
                valueGradient[j] += priorGradient[j];
            }
            coordinates.pullBack(values, valueGradient, gradient);
            System.arraycopy(noiseGradient, 0, gradient, coordinates.dimension(), noise.length);
            double sum = 0;
            for (double slope : gradient) {
                sum += slope;
            }
            if (Double.isFinite(sum)) {
                return value;
            }
        }
        Arrays.fill(gradient, 0);
        return Double.NEGATIVE_INFINITY;
    }

    public State state(double[] position) {
        coordinates.toValues(position, values);
        return new State(
                problem.prior().ordered(values),
                Arrays.copyOfRange(position, coordinates.dimension(), position.length));
    }

    private double[] canonical(double[] position) {
        return position(state(position));
    }

    @Override
    public Collection<double[]> quantities(double[][] positions) {
        return problem.columns(Arrays.stream(positions).map(this::state).toList())
                .values();
    }

    /** The impedance bends most with time constants and exponents. The noise only sets widths. */
    @Override
    public Bend.Hints hints(double[] position) {
        coordinates.toValues(position, values);
        double[] sensitivity = new double[coordinates.dimension()];
        for (int k = 0; k < sensitivity.length; k++) {
            Role role = coordinates.role(k);
            double perRelativeChange = role.kind() == Kind.EXPONENT ? 4 : role.isAmplitude() ? 0.3 : 1;
            sensitivity[k] = perRelativeChange * Math.abs(coordinates.slope(k) / values[coordinates.parameter(k)]);
        }
        return new Bend.Hints(sensitivity, noise.length);
    }

    /** How far another shape's circuit lies from this one's, in the sd of the one value that differs most. */
    public double separation(Ellipsoid shape, Ellipsoid other) {
        double[] centre = canonical(shape.centre());
        double[] position = canonical(other.centre());
        return IntStream.range(0, coordinates.dimension())
                .mapToDouble(k -> Math.abs(position[k] - centre[k]) / shape.sd(k))
                .max()
                .orElseThrow();
    }

    public double[] position(State state) {
        double[] position = Arrays.copyOf(coordinates.fromValues(state.values()), dimension());
        System.arraycopy(state.noise(), 0, position, coordinates.dimension(), noise.length);
        return position;
    }
}
