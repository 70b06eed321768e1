package org.arcwise.inference;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Weighted draws that correct a Gaussian approximation towards the true density.
 *
 * @param whitened the draws, in the coordinates of the proposal
 * @param moves Hamiltonian moves that each draw was given; 0 for plain importance sampling
 */
public record ImportanceSample(Ellipsoid proposal, double[][] whitened, ImportanceWeights weights, int moves) {
    private static final int PILOT_DRAWS = 1000;
    private static final int PLAIN_DRAWS = 4000;
    private static final int ANNEALED_DRAWS = 1000;
    private static final int[] ANNEALING_MOVES = {6, 20, 60};
    /** Stricter than the limit of trust, as k is itself only known to about 0.1. */
    private static final double GOOD_PARETO_K = 0.6;

    private static final double GOOD_EFFECTIVE_SIZE = 400;
    private static final double MIN_EFFECTIVE_SIZE = 150;

    /** A first, cheap sample: enough for the evidence and for a better proposal. */
    public static ImportanceSample pilot(LogDensity density, Ellipsoid shape, RandomGenerator random) {
        return draw(density, shape, PILOT_DRAWS, 0, random, () -> {});
    }

    /**
     * Samples afresh from the matched moments, with more and more annealing until the weights are good or the effort is
     * spent.
     *
     * @param effort the number of annealed rounds allowed, up to 3
     * @param heartbeat run every few hundred gradients
     */
    public ImportanceSample refined(LogDensity density, int effort, RandomGenerator random, Runnable heartbeat) {
        ImportanceSample sample = draw(density, matchedShape(), PLAIN_DRAWS, 0, random, heartbeat);
        for (int round = 0; round < Math.min(effort, ANNEALING_MOVES.length) && !sample.isGood(); round++) {
            sample = draw(density, sample.matchedShape(), ANNEALED_DRAWS, ANNEALING_MOVES[round], random, heartbeat);
        }
        return sample;
    }

    public boolean isGood() {
        return weights.paretoK() < GOOD_PARETO_K && weights.effectiveSize() > GOOD_EFFECTIVE_SIZE;
    }

    public boolean isTrustworthy() {
        return weights.paretoK() < ImportanceWeights.MAX_PARETO_K && weights.effectiveSize() > MIN_EFFECTIVE_SIZE;
    }

    public double logEvidence() {
        return weights.logMean() + proposal.logVolume();
    }

    /** The weighted mean and covariance, held back towards the proposal's when few draws count. */
    public Ellipsoid matchedShape() {
        double effective = weights.effectiveSize();
        return proposal.matchedTo(whitened, weights.weights(), effective / (effective + 4 * proposal.dimension()));
    }

    /** Equally weighted draws, in the density's own coordinates. Repeats stand side by side. */
    public double[][] resample(int count, RandomGenerator random) {
        return Arrays.stream(weights.resample(count, random))
                .mapToObj(draw -> proposal.position(whitened[draw]))
                .toArray(double[][]::new);
    }

    private static ImportanceSample draw(
            LogDensity density, Ellipsoid shape, int count, int moves, RandomGenerator random, Runnable heartbeat) {
        LogDensity target = shape.whitened(density);
        StudentProposal proposal = new StudentProposal(shape.dimension());
        Annealer annealer = new Annealer(target, proposal, random);
        double[][] draws = new double[count][];
        double[] logWeights = new double[count];
        for (int i = 0; i < count; i++) {
            draws[i] = proposal.draw(random);
            logWeights[i] =
                    moves == 0 ? target.value(draws[i]) - proposal.value(draws[i]) : annealer.carry(draws[i], moves);
            if (i % (moves == 0 ? 500 : 10) == 0) {
                heartbeat.run();
            }
        }
        return new ImportanceSample(shape, draws, ImportanceWeights.smooth(logWeights), moves);
    }
}
