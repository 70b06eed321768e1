package org.arcwise.inference;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Weighted draws that correct a Gaussian approximation towards the true density.
 *
 * @param shape the draws' weighted mean and covariance, held back towards the previous shape when few of them count
 * @param round 0 for the pilot, 1 for plain importance sampling, more for the annealed rounds
 * @param cost the gradients spent on this sample and those before it
 */
public record ImportanceSample(
        double[][] positions, double[] logWeights, ImportanceWeights weights, Ellipsoid shape, int round, long cost) {
    private record Round(int draws, int moves) {
        long cost() {
            return draws * (1 + (long) moves * Annealer.LEAPFROGS);
        }
    }

    private static final Round[] ROUNDS = {
        new Round(1000, 0),
        new Round(4000, 0),
        new Round(1000, 4),
        new Round(1200, 6),
        new Round(1500, 12),
        new Round(1500, 24)
    };

    /** A pilot with fewer effective draws shows that plain sampling would be wasted. */
    private static final double PROMISING_EFFECTIVE_SIZE = 50;

    /** A first, cheap sample: enough for the evidence and for a better proposal. */
    public static ImportanceSample pilot(LogDensity density, Ellipsoid shape, RandomGenerator random) {
        return draw(density, shape, shape, 0, 0, random, () -> {});
    }

    /**
     * The next, more costly sample, from a proposal learnt from this one.
     *
     * @param heartbeat run every few hundred gradients
     */
    public ImportanceSample next(LogDensity density, Bend.Hints hints, RandomGenerator random, Runnable heartbeat) {
        return draw(density, transport(hints), shape, nextRound(), cost, random, heartbeat);
    }

    /** The positions visited by a short Hamiltonian chain from each of these draws, in order. */
    public double[][] excursions(
            int[] draws,
            int transitions,
            LogDensity density,
            Bend.Hints hints,
            RandomGenerator random,
            Runnable heartbeat) {
        List<double[]> starts =
                Arrays.stream(draws).mapToObj(draw -> positions[draw]).toList();
        return Excursions.from(starts, transitions, density, transport(hints), random, heartbeat);
    }

    /** Whether plain importance sampling had failed, which shows that the density is far from Gaussian. */
    public boolean isAnnealed() {
        return ROUNDS[round].moves > 0;
    }

    public long nextCost() {
        return ROUNDS[nextRound()].cost();
    }

    public boolean isPilot() {
        return round == 0;
    }

    private int nextRound() {
        return isPilot() && weights.effectiveSize() < PROMISING_EFFECTIVE_SIZE
                ? 2
                : Math.min(round + 1, ROUNDS.length - 1);
    }

    /** Draws that have been moved show the density's ridges, so they can teach more than an ellipsoid. */
    public Transport transport(Bend.Hints hints) {
        return isAnnealed() ? Bend.fit(shape, hints, positions, weights.flattened()) : shape;
    }

    public double logEvidence() {
        return weights.logMean();
    }

    private static ImportanceSample draw(
            LogDensity density,
            Transport transport,
            Ellipsoid shape,
            int round,
            long costBefore,
            RandomGenerator random,
            Runnable heartbeat) {
        int moves = ROUNDS[round].moves;
        LogDensity target = transport.whitened(density);
        StudentProposal proposal = new StudentProposal(shape.dimension());
        Annealer annealer = new Annealer(target, proposal, random);
        double[][] positions = new double[ROUNDS[round].draws][];
        double[] logWeights = new double[positions.length];
        for (int i = 0; i < positions.length; i++) {
            double[] draw = proposal.draw(random);
            logWeights[i] = moves == 0 ? target.value(draw) - proposal.value(draw) : annealer.carry(draw, moves);
            positions[i] = Double.isFinite(logWeights[i]) ? transport.position(draw) : shape.centre();
            if (i % (moves == 0 ? 500 : 20) == 0) {
                heartbeat.run();
            }
        }
        ImportanceWeights weights = ImportanceWeights.smooth(logWeights);

        return new ImportanceSample(
                positions,
                logWeights,
                weights,
                shape.matchedTo(positions, weights.weights()),
                round,
                costBefore + ROUNDS[round].cost());
    }
}
