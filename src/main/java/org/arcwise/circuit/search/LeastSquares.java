package org.arcwise.circuit.search;

import java.util.Arrays;
import java.util.List;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.SpectrumShape;
import org.arcwise.circuit.notation.Axis;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.Response;
import org.arcwise.circuit.posterior.Coordinates;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.inference.Ellipsoid;
import org.arcwise.spectrum.Interval;
import org.hipparchus.linear.ArrayRealVector;

/**
 * Levenberg-Marquardt from a rough start, on logarithmic coordinates. It departs from the textbook in three ways: the
 * loss is a Student-t's, so wild points do not pull; the residuals' scale is re-estimated at each step; and the prior
 * holds what the data leave free.
 */
final class LeastSquares {

    private static final double DEGREES = 4;

    private static final double MAX_STEP = 1.5;
    private static final double DIFFERENCE_STEP = 1e-7;

    /** @param score the log posterior under this simpler noise, for ranking optima */
    record Optimum(double[] values, double score) {}

    private final Problem problem;
    private final Kernel kernel;
    private final Coordinates coordinates;
    private final int points;
    private final int size;
    private final double floorVariance;
    private final double[] values;
    private final double[] nudged;
    private final double[] valueGradient;
    private final double[] priorGradient;
    private final double[] weight;
    private final double[] robustWeight;
    private final double[] square;
    private final double[][] measured;
    private final double[][] predicted;

    /** The blocks in series, each with its impedance, and for each coordinate the block that it moves. */
    private final Response[] blocks;

    private final double[][][] ofBlock;
    private final int[] blockOf;
    private final double[][] weighed;
    private final double[][][] jacobian;
    private final double[] gradient;
    private final double[][] precision;
    private double logPrior;
    private double variance;

    /** @param scaleOhm what each point's residual is measured against, up to a common factor */
    LeastSquares(Problem problem, double[] scaleOhm) {
        this.problem = problem;
        kernel = problem.kernel();
        coordinates = Coordinates.logarithmic(problem);
        points = problem.spectrum().size();
        size = coordinates.dimension();
        values = problem.prior().fixedValues();
        nudged = new double[values.length];
        valueGradient = new double[values.length];
        priorGradient = new double[size];
        int padded = kernel.padded(points);
        weight = new double[padded];
        Arrays.setAll(weight, i -> i < points ? 1 / (scaleOhm[i] * scaleOhm[i]) : 0);
        floorVariance = Math.pow(
                1e-6
                        * SpectrumShape.typicalModulusOhm(problem.spectrum())
                        / Interval.of(scaleOhm).median(),
                2);
        robustWeight = new double[padded];
        square = new double[points];
        measured = new double[][] {
            Arrays.copyOf(problem.spectrum().zRealOhm(), padded),
            Arrays.copyOf(problem.spectrum().zImagOhm(), padded)
        };
        predicted = new double[2][padded];
        weighed = new double[2][padded];
        List<Block> inSeries = problem.circuit().root().inSeries();
        Axis axis = Axis.ofFrequencies(problem.spectrum().frequencyHz(), kernel);
        blocks = inSeries.stream().map(block -> Response.of(block, axis)).toArray(Response[]::new);
        ofBlock = new double[blocks.length][2][padded];
        blockOf = Arrays.stream(problem.prior().free())
                .map(j -> (int) inSeries.stream()
                        .filter(block -> block.positions().allMatch(at -> at < j))
                        .count())
                .toArray();
        jacobian = new double[size][2][padded];
        gradient = new double[size];
        precision = new double[size][size];
    }

    Optimum refine(double[] start) {
        double[] position = coordinates.fromValues(start);
        moveTo(position);
        variance = medianSquare();
        double score = rescale();
        double damping = 0.01;
        for (int iteration = 0; iteration < Tuning.Search.MAX_ITERATIONS && Double.isFinite(score); iteration++) {
            linearise(position);
            double[] trial = step(position, damping);
            moveTo(trial);
            while (!(score() > score) && damping < 1e3) {
                damping = Math.max(10 * damping, 1e-5);
                trial = step(position, damping);
                moveTo(trial);
            }
            if (!(score() > score)) {
                break;
            }
            position = trial;
            double previous = score;
            score = rescale();
            if (score - previous < Tuning.Search.GAIN && damping < 1e-3) {
                break;
            }
            damping /= 5;
        }
        moveTo(position);
        boolean usable = Double.isFinite(score) && problem.prior().wasFeasible();
        return new Optimum(problem.prior().ordered(values), usable ? score : Double.NEGATIVE_INFINITY);
    }

    /** The Gauss-Newton curvature at an optimum, in logarithmic coordinates. */
    double[][] precisionAt(double[] optimum) {
        double[] position = coordinates.fromValues(optimum);
        moveTo(position);
        variance = medianSquare();
        rescale();
        linearise(position);
        return Arrays.stream(precision).map(double[]::clone).toArray(double[][]::new);
    }

    /** The prior's share of that curvature's diagonal. It is nearly a product, so one step of all coordinates gives it. */
    double[] priorPrecision(double[] position) {
        evaluatePrior(position);
        double[] precision = priorGradient.clone();
        double[] moved = position.clone();
        Arrays.setAll(moved, k -> position[k] + DIFFERENCE_STEP);
        evaluatePrior(moved);
        Arrays.setAll(precision, k -> Math.max(1e-2, (precision[k] - priorGradient[k]) / DIFFERENCE_STEP));
        return precision;
    }

    private double medianSquare() {
        return Interval.of(square).median();
    }

    private void evaluatePrior(double[] position) {
        logPrior = coordinates.toValues(position, values) + problem.prior().logDensity(values, valueGradient);
        coordinates.pullBack(values, valueGradient, priorGradient);
    }

    private void moveTo(double[] position) {
        evaluatePrior(position);
        Arrays.fill(predicted[0], 0);
        Arrays.fill(predicted[1], 0);
        for (int b = 0; b < blocks.length; b++) {
            blocks[b].predict(values, ofBlock[b][0], ofBlock[b][1]);
            kernel.multiplyAdd(1, ofBlock[b][0], predicted[0], predicted[0]);
            kernel.multiplyAdd(1, ofBlock[b][1], predicted[1], predicted[1]);
        }
        for (int i = 0; i < points; i++) {
            double real = measured[0][i] - predicted[0][i];
            double imag = measured[1][i] - predicted[1][i];
            square[i] = weight[i] * (real * real + imag * imag) + 2 * floorVariance;
        }
    }

    private double score() {
        double logSum = 0;
        double product = 1;
        double scale = 1 / (DEGREES * variance);
        for (int i = 0; i < points; i++) {
            product *= 1 + square[i] * scale;
            if (product > 1e150) {
                logSum += Math.log(product);
                product = 1;
            }
        }
        return logPrior - points * Math.log(variance) - (DEGREES + 2) / 2 * (logSum + Math.log(product));
    }

    /** Two expectation-maximisation steps for the scale. Gives the new score. */
    private double rescale() {
        for (int round = 0; round < 2; round++) {
            double squares = 0;
            double total = 0;
            for (int i = 0; i < points; i++) {
                double share = (DEGREES + 2) / (DEGREES * variance + square[i]);
                robustWeight[i] = share * weight[i];
                squares += share * square[i];
                total += share;
            }
            variance = squares / (2 * total);
        }
        return score();
    }

    /** Expects the prediction at this position. The Jacobian is by differences, since a circuit supplies only adjoints. */
    private void linearise(double[] position) {
        System.arraycopy(priorGradient, 0, gradient, 0, size);
        double[] priorPart = priorPrecision(position);
        coordinates.toValues(position, values);
        for (int k = 0; k < size; k++) {
            coordinates.nudge(k, DIFFERENCE_STEP, values, nudged);
            blocks[blockOf[k]].predict(nudged, jacobian[k][0], jacobian[k][1]);
            Arrays.fill(precision[k], 0);
            precision[k][k] = priorPart[k];
            for (int part = 0; part < 2; part++) {
                double[] column = jacobian[k][part];
                kernel.weighResiduals(
                        1 / DIFFERENCE_STEP, robustWeight, column, ofBlock[blockOf[k]][part], weighed[part]);
                kernel.multiplyAdd(-1, ofBlock[blockOf[k]][part], column, column);
                gradient[k] += kernel.dot(weighed[part], measured[part]) - kernel.dot(weighed[part], predicted[part]);
                for (int other = 0; other <= k; other++) {
                    precision[k][other] += kernel.dot(weighed[part], jacobian[other][part]) / DIFFERENCE_STEP;
                    precision[other][k] = precision[k][other];
                }
            }
        }
    }

    private double[] step(double[] position, double damping) {
        double[][] damped = new double[size][];
        for (int k = 0; k < size; k++) {
            damped[k] = precision[k].clone();
            damped[k][k] *= 1 + damping;
        }
        double[] step = Ellipsoid.decompose(damped)
                .getSolver()
                .solve(new ArrayRealVector(gradient, false))
                .toArray();
        for (int k = 0; k < size; k++) {
            step[k] = position[k] + Math.max(-MAX_STEP, Math.min(MAX_STEP, step[k]));
        }
        return step;
    }
}
