package org.arcwise.inference;

import java.util.Arrays;

/** A mode with the Gaussian that has its curvature. The mode is found by BFGS, the curvature by differences of gradients. */
public record Laplace(Ellipsoid shape, double logDensity) {
    private static final int MAX_ITERATIONS = 300;
    private static final double GAIN_TOLERANCE = 1e-4;
    private static final double MAX_STEP_SD = 10;
    private static final double DIFFERENCE_STEP_SD = 1e-3;
    /** Keeps a flat direction from being given more than a hundred times the guessed width. */
    private static final double MIN_CURVATURE = 1e-4;

    /** @param guess its centre is the start, and its shape preconditions the search */
    public static Laplace fit(LogDensity density, Ellipsoid guess) {
        LogDensity whitened = guess.whitened(density);
        double[] mode = new double[density.dimension()];
        double logDensity = climb(whitened, mode) - guess.logVolume();
        return new Laplace(guess.compose(Ellipsoid.ofPrecision(mode, curvature(whitened, mode))), logDensity);
    }

    public double logEvidence() {
        return logDensity + shape.logVolume() + shape.dimension() * Math.log(2 * Math.PI) / 2;
    }

    private static double climb(LogDensity density, double[] position) {
        int size = position.length;
        double[][] inverseCurvature = new double[size][size];
        for (int i = 0; i < size; i++) {
            inverseCurvature[i][i] = 1;
        }
        double[] gradient = new double[size];
        double[] direction = new double[size];
        double[] trial = new double[size];
        double[] trialGradient = new double[size];
        double value = density.evaluate(position, gradient);
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            Arrays.setAll(direction, i -> Vectors.dot(inverseCurvature[i], gradient));
            double slope = Vectors.dot(direction, gradient);
            if (!(slope > GAIN_TOLERANCE)) {
                break;
            }
            double length = Math.min(1, MAX_STEP_SD / Math.sqrt(Vectors.dot(direction, direction)));
            double trialValue = Double.NEGATIVE_INFINITY;
            for (int cut = 0; cut < 25 && !(trialValue >= value + 1e-4 * length * slope); cut++) {
                length *= cut == 0 ? 1 : 0.35;
                Vectors.copy(position, trial);
                Vectors.addScaled(trial, length, direction);
                trialValue = density.evaluate(trial, trialGradient);
            }
            if (!(trialValue > value)) {
                break;
            }
            for (int i = 0; i < size; i++) {
                direction[i] *= length;
                gradient[i] -= trialGradient[i];
            }
            update(inverseCurvature, direction, gradient);
            Vectors.copy(trial, position);
            Vectors.copy(trialGradient, gradient);
            value = trialValue;
        }
        return value;
    }

    private static void update(double[][] inverseCurvature, double[] step, double[] gradientDrop) {
        double alignment = Vectors.dot(step, gradientDrop);
        if (!(alignment > 1e-12)) {
            return;
        }
        double[] predicted = new double[step.length];
        Arrays.setAll(predicted, i -> Vectors.dot(inverseCurvature[i], gradientDrop));
        double weight = (1 + Vectors.dot(predicted, gradientDrop) / alignment) / alignment;
        for (int i = 0; i < step.length; i++) {
            Vectors.addScaled(inverseCurvature[i], weight * step[i] - predicted[i] / alignment, step);
            Vectors.addScaled(inverseCurvature[i], -step[i] / alignment, predicted);
        }
    }

    private static double[][] curvature(LogDensity density, double[] mode) {
        int size = mode.length;
        double[][] curvature = new double[size][size];
        double[] above = new double[size];
        double[] below = new double[size];
        double[] probe = mode.clone();
        for (int i = 0; i < size; i++) {
            probe[i] = mode[i] + DIFFERENCE_STEP_SD;
            density.evaluate(probe, above);
            probe[i] = mode[i] - DIFFERENCE_STEP_SD;
            density.evaluate(probe, below);
            probe[i] = mode[i];
            for (int j = 0; j < size; j++) {
                curvature[i][j] = (below[j] - above[j]) / (2 * DIFFERENCE_STEP_SD);
            }
            curvature[i][i] += MIN_CURVATURE;
        }
        return curvature;
    }
}
