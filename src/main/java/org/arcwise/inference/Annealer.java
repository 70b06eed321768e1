package org.arcwise.inference;

import java.util.random.RandomGenerator;

/**
 * Annealed importance sampling (Neal): carries a draw of the proposal towards the target through geometric blends of
 * the two, with one Hamiltonian move in each. The weight stays a true importance weight, so Pareto k still judges it.
 */
final class Annealer {
    static final int LEAPFROGS = 3;

    /** A position with both densities evaluated there. */
    private final class State {
        final double[] position = new double[proposal.dimension()];
        final double[] targetGradient = new double[position.length];
        final double[] proposalGradient = new double[position.length];
        double logTarget;
        double logProposal;

        void evaluate() {
            logTarget = target.evaluate(position, targetGradient);
            logProposal = proposal.evaluate(position, proposalGradient);
        }

        double blend(double share) {
            return share * logTarget + (1 - share) * logProposal;
        }

        void kick(double share, double time) {
            Vectors.addScaled(momentum, time * share, targetGradient);
            Vectors.addScaled(momentum, time * (1 - share), proposalGradient);
        }
    }

    private final LogDensity target;
    private final LogDensity proposal;
    private final RandomGenerator random;
    private final double[] momentum;
    private State current;
    private State trial;
    private double stepSize = 0.5;

    Annealer(LogDensity target, LogDensity proposal, RandomGenerator random) {
        this.target = target;
        this.proposal = proposal;
        this.random = random;
        momentum = new double[proposal.dimension()];
        current = new State();
        trial = new State();
    }

    /**
     * Moves the draw in place and gives its log weight. The step size is tuned between draws, never within one, which
     * keeps every weight valid.
     */
    double carry(double[] draw, int moves) {
        Vectors.copy(draw, current.position);
        current.evaluate();
        if (current.logTarget == Double.NEGATIVE_INFINITY) {
            return Double.NEGATIVE_INFINITY;
        }
        double logWeight = 0;
        double share = 0;
        int accepted = 0;
        for (int move = 1; move <= moves; move++) {
            // Steps are short at both ends, where one density's tail decides the weight.
            double next = (1 - Math.cos(Math.PI * move / (moves + 1))) / 2;
            logWeight += (next - share) * (current.logTarget - current.logProposal);
            share = next;
            accepted += move(share) ? 1 : 0;
        }
        stepSize = Math.min(0.55, stepSize * Math.exp(0.1 * ((double) accepted / moves - 0.7)));
        Vectors.copy(current.position, draw);
        return logWeight + (1 - share) * (current.logTarget - current.logProposal);
    }

    private boolean move(double share) {
        double step = stepSize * random.nextDouble(0.5, 1.5);
        Vectors.fillGaussian(momentum, random);
        double before = current.blend(share) - Vectors.dot(momentum, momentum) / 2;
        Vectors.copy(current.position, trial.position);
        current.kick(share, step / 2);
        for (int leap = 1; leap <= LEAPFROGS; leap++) {
            Vectors.addScaled(trial.position, step, momentum);
            trial.evaluate();
            if (trial.logTarget == Double.NEGATIVE_INFINITY) {
                return false;
            }
            trial.kick(share, leap == LEAPFROGS ? step / 2 : step);
        }
        double after = trial.blend(share) - Vectors.dot(momentum, momentum) / 2;
        if (!(Math.log(random.nextDouble()) < after - before)) {
            return false;
        }
        State previous = current;
        current = trial;
        trial = previous;
        return true;
    }
}
