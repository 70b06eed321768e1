package org.arcwise.analysis;

import org.arcwise.inference.Vectors;

/**
 * Linear least squares under a Gaussian prior on the coefficients, whose width maximises the evidence. The evidence
 * thereby sets the effective number of terms, however many columns are offered.
 */
final class RidgeFit {
    private static final double USUAL_PENALTY = 1e3;
    private static final double PENALTY_STEP = 5;
    private static final int MAX_STEPS = 7;

    private record Trial(double penalty, NormalEquations equations, double logEvidence) {}

    private final double[][] columns;
    private final double[] data;
    private final Scatter scatter;
    private final Design design;
    private final Trial best;

    RidgeFit(double[][] columns, double[] data, Scatter scatter) {
        this.columns = columns;
        this.data = data;
        this.scatter = scatter;
        design = new Design(columns, scatter);
        best = climb();
    }

    double[] coefficients(double[] target) {
        return best.equations().solve(design.project(scatter.whiten(target)));
    }

    double[] residual() {
        return residual(data);
    }

    /** What the columns cannot imitate of a quantity. */
    double[] residual(double[] target) {
        return residual(target, coefficients(target));
    }

    /** The squared length of a whitened quantity, less what the columns can imitate of it. */
    double unexplainedSquares(double[] whitened) {
        double[] projected = design.project(whitened);
        return Vectors.dot(whitened, whitened)
                - Vectors.dot(projected, best.equations().solve(projected));
    }

    double effectiveTerms() {
        return columns.length - best.penalty() * best.equations().traceOfInverse();
    }

    private double[] residual(double[] target, double[] coefficients) {
        return Vectors.plus(target, -1, Vectors.combination(columns, coefficients));
    }

    private Trial climb() {
        double[] projected = design.project(scatter.whiten(data));
        Trial top = trial(projected, USUAL_PENALTY);
        for (double factor : new double[] {1 / PENALTY_STEP, PENALTY_STEP}) {
            for (int step = 0; step < MAX_STEPS; step++) {
                Trial next = trial(projected, top.penalty() * factor);
                if (next.logEvidence() <= top.logEvidence()) {
                    break;
                }
                top = next;
            }
        }
        return top;
    }

    /** From the residual itself: the data are followed so closely that a difference of squares would cancel. */
    private Trial trial(double[] projected, double penalty) {
        var equations = new NormalEquations(design.gram(), penalty);
        double[] coefficients = equations.solve(projected);
        double[] residual = scatter.whiten(residual(data, coefficients));
        double squares = Vectors.dot(residual, residual) + penalty * Vectors.dot(coefficients, coefficients);
        double occam = equations.logDeterminant() - columns.length * Math.log(penalty);
        return new Trial(penalty, equations, -(squares + occam) / 2);
    }
}
