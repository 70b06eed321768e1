package org.arcwise.analysis;

import java.util.Arrays;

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
    private final double[][] whitened;
    private final Trial best;

    RidgeFit(double[][] columns, double[] data, Scatter scatter) {
        this.columns = columns;
        this.data = data;
        this.scatter = scatter;
        whitened = Arrays.stream(columns).map(scatter::whiten).toArray(double[][]::new);
        best = climb(Vectors.gram(whitened), scatter.whiten(data));
    }

    double[] coefficients(double[] target) {
        return best.equations().solve(Vectors.dots(whitened, scatter.whiten(target)));
    }

    double[] residual() {
        return residual(data);
    }

    /** What the columns cannot imitate of a quantity. */
    double[] residual(double[] target) {
        return Vectors.plus(target, -1, Vectors.combination(columns, coefficients(target)));
    }

    /** The squared length of a whitened quantity, less what the columns can imitate of it. */
    double unexplainedSquares(double[] whitenedTarget) {
        return penalisedSquares(whitenedTarget, best.equations(), best.penalty());
    }

    double effectiveTerms() {
        return columns.length - best.penalty() * best.equations().traceOfInverse();
    }

    private double penalisedSquares(double[] target, NormalEquations equations, double penalty) {
        double[] coefficients = equations.solve(Vectors.dots(whitened, target));
        double[] residual = Vectors.plus(target, -1, Vectors.combination(whitened, coefficients));
        return Vectors.dot(residual, residual) + penalty * Vectors.dot(coefficients, coefficients);
    }

    private Trial climb(double[][] gram, double[] white) {
        Trial top = trial(gram, white, USUAL_PENALTY);
        for (double factor : new double[] {1 / PENALTY_STEP, PENALTY_STEP}) {
            for (int step = 0; step < MAX_STEPS; step++) {
                Trial next = trial(gram, white, top.penalty() * factor);
                if (next.logEvidence() <= top.logEvidence()) {
                    break;
                }
                top = next;
            }
        }
        return top;
    }

    private Trial trial(double[][] gram, double[] white, double penalty) {
        var equations = new NormalEquations(gram, penalty);
        double occam = equations.logDeterminant() - gram.length * Math.log(penalty);
        return new Trial(penalty, equations, -(penalisedSquares(white, equations, penalty) + occam) / 2);
    }
}
