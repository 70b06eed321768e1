package org.arcwise.curve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The curve's linear model under a noise that is given, for asking how much of some other quantity a causal spectrum can
 * imitate. A complex quantity is one array, relative to the modulus: the real parts, then the imaginary parts.
 */
public final class CausalModel {
    private static final int AMPLITUDE_STEPS = 2;
    /** A creeping voltage is no fault of the cell, so the series capacitance gets more room than its prior's middle. */
    private static final double LOG_CAPACITANCE = 1;

    private static final int NO_LEARNED_NOISE = -30;

    private final Design design;
    private final LinearPosterior posterior;

    /**
     * @param points whose known error is their whole noise
     * @param wild for each of them
     */
    public CausalModel(Points points, double correlation, boolean[] wild) {
        design = Design.of(new Basis(points.frequencyHz()[0], points.frequencyHz()[points.size() - 1]), points);
        var noise = new NoiseChain(points);
        int[] kept = IntStream.range(0, wild.length).filter(i -> !wild[i]).toArray();
        double[] hyper = new double[noise.dimension()];
        hyper[NoiseChain.AMPLITUDE] = Hyperposterior.TYPICAL_LOG_AMPLITUDE;
        hyper[NoiseChain.CORRELATION] = NoiseChain.hyperOf(correlation);
        hyper[NoiseChain.CAPACITANCE] = LOG_CAPACITANCE;
        // Only numbers that span many decades from point to point need more noise than was given, to be solved at all.
        LinearPosterior here = IntStream.iterate(NO_LEARNED_NOISE, log -> log < -NO_LEARNED_NOISE, log -> log + 5)
                .mapToObj(logLevel -> {
                    Arrays.fill(hyper, NoiseChain.FIRST_KNOT, hyper.length, logLevel);
                    return LinearPosterior.of(design, noise, hyper, kept);
                })
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        for (int step = 0; step < AMPLITUDE_STEPS; step++) {
            double[] next = here.hyper().clone();
            double curvature = design.basis().relaxations();
            next[NoiseChain.AMPLITUDE] += Math.min(1, here.gradient()[NoiseChain.AMPLITUDE] / curvature);
            here = LinearPosterior.of(design, noise, next, kept).orElse(here);
        }
        posterior = here;
    }

    /** What the model cannot imitate of a quantity. */
    public double[] residual(double[] complex) {
        int size = complex.length / 2;
        double[] byRow = new double[complex.length];
        Arrays.setAll(byRow, row -> complex[row / 2 + row % 2 * size]);
        double[] coefficients = posterior.meanGiven(byRow);
        double[] residual = new double[complex.length];
        for (int row = 0; row < byRow.length; row++) {
            residual[row / 2 + row % 2 * size] =
                    byRow[row] - Cholesky.dot(design.rows()[row], coefficients, coefficients.length);
        }
        return residual;
    }
}
