package org.arcwise.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Maximises the evidence lower bound (ELBO) of a full-rank Gaussian. The expectation is taken over fixed antithetic
 * draws with exactly unit covariance, which makes it deterministic and exact for a Gaussian target. Steps follow the
 * natural gradient of the mean and the Cholesky factor, and are shortened until the bound rises.
 */
public final class FullRankVb {
    private static final int MAX_STEPS = 40;
    private static final double GAIN_TOLERANCE = 0.03;
    /** A draw beyond a wall of the density counts as this far below the best draw, so the bound stays finite. */
    private static final double WALL_DEPTH = 100;

    private record Estimate(Ellipsoid shape, double elbo, double[] meanSlope, double[][] factorSlope) {}

    private final LogDensity density;
    private final double[][] draws;

    private FullRankVb(LogDensity density, RandomGenerator random) {
        this.density = density;
        this.draws = balancedDraws(density.dimension(), random);
    }

    /** The course of the optimisation; its last step is the result. */
    public static List<ElboStep> fit(LogDensity density, Ellipsoid start, RandomGenerator random) {
        return new FullRankVb(density, random).climb(start);
    }

    private List<ElboStep> climb(Ellipsoid start) {
        Estimate current = estimate(start);
        // The curvature at a mode can be far flatter than the walls around it.
        for (Estimate narrower = estimate(start.scaled(0.6));
                narrower.elbo > current.elbo;
                narrower = estimate(current.shape.scaled(0.6))) {
            current = narrower;
        }
        List<ElboStep> course = new ArrayList<>(List.of(new ElboStep(0, current.elbo, current.shape)));
        double rate = 0.7;
        for (int trial = 0; trial < MAX_STEPS && rate > 0.01; trial++) {
            Estimate next = estimate(moved(current, rate));
            if (!(next.elbo > current.elbo)) {
                rate *= 0.4;
                continue;
            }
            double gain = next.elbo - current.elbo;
            current = next;
            course.add(new ElboStep(course.size(), current.elbo, current.shape));
            if (gain < GAIN_TOLERANCE) {
                break;
            }
            rate = Math.min(0.7, rate * 1.5);
        }
        return course;
    }

    private Estimate estimate(Ellipsoid shape) {
        int size = shape.dimension();
        LogDensity whitened = shape.whitened(density);
        double[] gradient = new double[size];
        double[] meanSlope = new double[size];
        double[][] factorSlope = new double[size][size];
        double[] values = new double[draws.length];
        for (int k = 0; k < draws.length; k++) {
            values[k] = whitened.evaluate(draws[k], gradient);
            if (values[k] > Double.NEGATIVE_INFINITY) {
                Vectors.addScaled(meanSlope, 1.0 / draws.length, gradient);
                for (int i = 0; i < size; i++) {
                    Vectors.addScaled(factorSlope[i], gradient[i] / draws.length, draws[k]);
                }
            }
        }
        for (int i = 0; i < size; i++) {
            factorSlope[i][i] += 1;
        }
        double wall = Arrays.stream(values).max().orElseThrow() - WALL_DEPTH;
        double mean = Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? value : wall)
                .average()
                .orElseThrow();
        double entropy = size * (1 + Math.log(2 * Math.PI)) / 2;
        return new Estimate(shape, mean + entropy, meanSlope, factorSlope);
    }

    /** Each coordinate's step is divided by its curvature, so that a start far too wide shrinks without overshooting. */
    private static Ellipsoid moved(Estimate from, double rate) {
        int size = from.meanSlope.length;
        double[] curvature = new double[size];
        Arrays.setAll(curvature, i -> Math.max(1, 1 - from.factorSlope[i][i]));
        double[] shift = new double[size];
        double[][] factor = new double[size][size];
        for (int i = 0; i < size; i++) {
            shift[i] = rate * from.meanSlope[i] / curvature[i];
            for (int j = 0; j < i; j++) {
                factor[i][j] = rate * from.factorSlope[i][j] / Math.max(curvature[i], curvature[j]);
            }
            factor[i][i] = Math.exp(rate * Math.min(2, from.factorSlope[i][i] / curvature[i]) / 2);
        }
        return from.shape.compose(new Ellipsoid(shift, factor));
    }

    private static double[][] balancedDraws(int size, RandomGenerator random) {
        double[][] draws = new double[2 * Math.max(48, 3 * size)][size];
        for (int k = 0; k < draws.length; k += 2) {
            Vectors.fillGaussian(draws[k], random);
            Vectors.addScaled(draws[k + 1], -1, draws[k]);
        }

        double[] weights = new double[draws.length];
        Arrays.fill(weights, 1.0 / draws.length);
        Ellipsoid spread = Ellipsoid.ofMoments(draws, weights, 1);
        return Arrays.stream(draws).map(spread::whiten).toArray(double[][]::new);
    }
}
