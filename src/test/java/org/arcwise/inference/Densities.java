package org.arcwise.inference;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Densities whose moments and evidence are known without our code. */
final class Densities {
    private static final double[] EFFECT = {28, 8, -3, 7, -1, 1, 18, 12};
    private static final double[] ERROR = {15, 10, 16, 11, 9, 11, 10, 18};

    private Densities() {}

    /** Mean (3, −1), sds 2 and 0.1, correlation 0.9; normalised. */
    static LogDensity correlatedGaussian() {
        return of(2, (x, gradient) -> {
            double first = (x[0] - 3) / 2;
            double rest = ((x[1] + 1) / 0.1 - 0.9 * first) / Math.sqrt(0.19);
            gradient[0] = (-first + 0.9 * rest / Math.sqrt(0.19)) / 2;
            gradient[1] = -rest / (0.1 * Math.sqrt(0.19));
            return -(first * first + rest * rest) / 2 - Math.log(2 * Math.PI * 0.2 * Math.sqrt(0.19));
        });
    }

    /** x₀ is standard normal and x₁ is x₀² / 2 give or take 0.1, so that x₁ has mean 0.5 and variance 0.51; normalised. */
    static LogDensity banana() {
        return of(2, (x, gradient) -> {
            double off = (x[1] - x[0] * x[0] / 2) / 0.1;
            gradient[0] = -x[0] + off * x[0] / 0.1;
            gradient[1] = -off / 0.1;
            return -(x[0] * x[0] + off * off) / 2 - Math.log(2 * Math.PI * 0.1);
        });
    }

    /** Non-centred: μ, log τ, then the eight standardised effects. */
    static LogDensity eightSchools() {
        return of(10, (x, gradient) -> {
            double tau = Math.exp(x[1]);
            double value = -x[0] * x[0] / 50 - Math.log1p(tau * tau / 25) + x[1];
            gradient[0] = -x[0] / 25;
            gradient[1] = 1 - 2 * tau * tau / (25 + tau * tau);
            for (int j = 0; j < 8; j++) {
                double score = (EFFECT[j] - x[0] - tau * x[2 + j]) / ERROR[j];
                value -= (score * score + x[2 + j] * x[2 + j]) / 2;
                gradient[0] += score / ERROR[j];
                gradient[1] += score / ERROR[j] * tau * x[2 + j];
                gradient[2 + j] = score / ERROR[j] * tau - x[2 + j];
            }
            return value;
        });
    }

    /** With every coordinate reported. */
    static Target target(LogDensity density, Bend.Hints hints) {
        return new Target() {
            @Override
            public int dimension() {
                return density.dimension();
            }

            @Override
            public double evaluate(double[] position, double[] gradient) {
                return density.evaluate(position, gradient);
            }

            @Override
            public Bend.Hints hints(double[] position) {
                return hints;
            }

            @Override
            public Collection<double[]> quantities(double[][] positions) {
                return IntStream.range(0, dimension())
                        .mapToObj(k -> column(positions, k))
                        .toList();
            }
        };
    }

    static Ellipsoid unitSphere(int dimension) {
        double[] ones = new double[dimension];
        Arrays.fill(ones, 1);
        return Ellipsoid.diagonal(new double[dimension], ones);
    }

    static double[] column(double[][] draws, int coordinate) {
        return Arrays.stream(draws).mapToDouble(draw -> draw[coordinate]).toArray();
    }

    static LogDensity of(int dimension, ToDoubleBiFunction<double[], double[]> function) {
        return new LogDensity() {
            @Override
            public int dimension() {
                return dimension;
            }

            @Override
            public double evaluate(double[] position, double[] gradient) {
                double value = function.applyAsDouble(position, gradient);
                return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
            }
        };
    }
}
