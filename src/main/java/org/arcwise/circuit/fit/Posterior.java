package org.arcwise.circuit.fit;

import java.util.Arrays;
import org.arcwise.inference.LogDensity;

/** A problem as a log density: first the circuit's coordinates, then the noise model's. It allocates nothing. */
final class Posterior implements LogDensity {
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

    Posterior(Problem problem, Coordinates coordinates) {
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

    Coordinates coordinates() {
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
            coordinates.pullBack(valueGradient, gradient);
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

    State state(double[] position) {
        coordinates.toValues(position, values);
        return new State(
                problem.prior().ordered(values),
                Arrays.copyOfRange(position, coordinates.dimension(), position.length));
    }

    double logJacobian(double[] position) {
        return coordinates.toValues(position, values);
    }

    double[] position(State state) {
        double[] position = Arrays.copyOf(coordinates.fromValues(state.values()), dimension());
        System.arraycopy(state.noise(), 0, position, coordinates.dimension(), noise.length);
        return position;
    }
}
