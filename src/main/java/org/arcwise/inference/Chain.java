package org.arcwise.inference;

import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.hipparchus.stat.StatUtils;

/**
 * The outcome of one NUTS chain in the whitened coordinates of a transport; an ellipsoid is a dense metric.
 *
 * @param draws in the density's own coordinates
 * @param eBfmi the energy Bayesian fraction of missing information
 * @param gradients the cost, warm-up included
 */
public record Chain(double[][] draws, int divergences, double eBfmi, double stepSize, long gradients) {

    private static final int REPORT_EVERY = 50;

    /**
     * @param warmUp transitions that tune the step size and are thrown away
     * @param thinning transitions for each draw kept
     * @param maxDepth a transition takes under 2^maxDepth gradients
     */
    public record Settings(int warmUp, int draws, int thinning, double targetAcceptance, int maxDepth) {
        public Settings withDraws(int count) {
            return new Settings(warmUp, count, thinning, targetAcceptance, maxDepth);
        }
    }

    /**
     * @param leastStep the step size stays above this, even if the acceptance then falls short
     * @param observer is told the number of draws so far
     */
    public static Chain run(
            LogDensity density,
            Transport metric,
            double[] start,
            Settings settings,
            double leastStep,
            RandomGenerator random,
            IntConsumer observer) {
        Nuts nuts = new Nuts(metric.whitened(density), metric.whiten(start), settings.maxDepth, random);
        StepSizeTuner tuner = new StepSizeTuner(settings.targetAcceptance, leastStep);
        long gradients = 0;
        for (int i = 0; i < settings.warmUp; i++) {
            Nuts.Transition transition = nuts.advance(tuner.trialStepSize());
            tuner.learn(transition.acceptance());
            gradients += transition.gradients();
            if (i % REPORT_EVERY == 0) {
                observer.accept(0);
            }
        }
        double stepSize = tuner.finalStepSize();
        double[][] draws = new double[settings.draws][];
        double[] energy = new double[settings.draws * settings.thinning];
        int divergences = 0;
        for (int i = 0; i < energy.length; i++) {
            Nuts.Transition transition = nuts.advance(stepSize);
            energy[i] = transition.energy();
            gradients += transition.gradients();
            divergences += transition.divergent() ? 1 : 0;
            if ((i + 1) % settings.thinning == 0) {
                draws[i / settings.thinning] = metric.position(nuts.position());
            }
            if ((i + 1) % REPORT_EVERY == 0) {
                observer.accept((i + 1) / settings.thinning);
            }
        }
        return new Chain(draws, divergences, eBfmi(energy), stepSize, gradients);
    }

    private static double eBfmi(double[] energy) {
        double squaredJumps = 0;
        for (int i = 1; i < energy.length; i++) {
            squaredJumps += (energy[i] - energy[i - 1]) * (energy[i] - energy[i - 1]);
        }
        return squaredJumps / (energy.length - 1) / StatUtils.variance(energy);
    }
}
