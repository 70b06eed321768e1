package org.arcwise.health;

import java.util.ArrayList;
import java.util.List;
import org.arcwise.spectrum.Interval;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;

/**
 * What a baseline says of one indicator. On the logarithmic scale each reading is the true level, plus its own fitting
 * error, plus scatter between repeats. The level has a flat prior and is integrated out; the scatter has a lognormal
 * prior and is summed over a grid. A short baseline therefore predicts with heavy tails, and one spectrum is enough.
 */
final class Reference {
    /** The prior median of the scatter between repeats, as a share of the value. */
    static final double TYPICAL_SCATTER = 0.006;

    /** Loosely fitted indicators also wander more between repeats, by about this share of their fitting error. */
    private static final double SCATTER_PER_FITTING_ERROR = 0.3;

    private static final double SCATTER_LOG_SD = 0.5;
    private static final double GRID_START = -2;
    private static final double GRID_STEP = 0.8;
    private static final int GRID_SIZE = 16;
    private static final double NEGLIGIBLE_WEIGHT = 1e-7;

    /** Real moves are a mixture of slight, large and drastic ones. */
    private static final double[] MOVE_SD = {0.05, 0.2, 1};

    private static final double[] MOVE_SHARE = {0.4, 0.4, 0.2};

    /** The baseline at one value of the scatter: a repeat has this mean and variance before its own fitting error. */
    private record Node(double weight, double mean, double variance) {}

    /**
     * @param bayesFactor how much better a real move explains the reading than no move does
     * @param beyondThreshold the probability that the move exceeds the threshold, given that it is real
     */
    record Evidence(double bayesFactor, double beyondThreshold) {}

    private final List<Node> nodes;
    private final double logLevel;
    private final double repeatVariance;

    Reference(List<Reading> baseline) {
        double fittingError =
                baseline.stream().mapToDouble(Reading::logSd).average().orElseThrow();
        double typicalScatter = Math.hypot(TYPICAL_SCATTER, SCATTER_PER_FITTING_ERROR * fittingError);
        List<Node> logWeighted = new ArrayList<>();
        for (int i = 0; i < GRID_SIZE; i++) {
            double z = GRID_START + i * GRID_STEP;
            logWeighted.add(logWeightedNode(baseline, typicalScatter * Math.exp(SCATTER_LOG_SD * z), -0.5 * z * z));
        }
        double peak = logWeighted.stream().mapToDouble(Node::weight).max().orElseThrow();
        double total = logWeighted.stream()
                .mapToDouble(node -> Math.exp(node.weight - peak))
                .sum();
        nodes = logWeighted.stream()
                .map(node -> new Node(Math.exp(node.weight - peak) / total, node.mean, node.variance))
                .filter(node -> node.weight > NEGLIGIBLE_WEIGHT)
                .toList();
        logLevel = nodes.stream().mapToDouble(node -> node.weight * node.mean).sum();
        repeatVariance = nodes.stream()
                .mapToDouble(node -> node.weight * (node.variance + square(node.mean - logLevel)))
                .sum();
    }

    private static Node logWeightedNode(List<Reading> baseline, double scatter, double logPrior) {
        double precision = 0;
        double weightedSum = 0;
        for (Reading reading : baseline) {
            double variance = square(reading.logSd()) + square(scatter);
            precision += 1 / variance;
            weightedSum += reading.logMedian() / variance;
        }
        double mean = weightedSum / precision;
        double deviance = Math.log(precision);
        for (Reading reading : baseline) {
            double variance = square(reading.logSd()) + square(scatter);
            deviance += Math.log(variance) + square(reading.logMedian() - mean) / variance;
        }
        return new Node(logPrior - 0.5 * deviance, mean, 1 / precision + square(scatter));
    }

    double level() {
        return Math.exp(logLevel);
    }

    /** The level, with the range in which 95 % of exactly fitted repeats would fall. */
    Interval repeats() {
        return new Interval(level(), Math.exp(quantile(0.025, 0)), Math.exp(quantile(0.975, 0)));
    }

    /** The size of the move as the data alone give it, with no prior belief that nothing moved. */
    Interval changePercent(Reading reading) {
        double variance = square(reading.logSdTowards(logLevel));
        double value = reading.logMedian();
        return new Interval(
                100 * Math.expm1(value - logLevel),
                100 * Math.expm1(value - quantile(0.975, variance)),
                100 * Math.expm1(value - quantile(0.025, variance)));
    }

    /** The limits are the logarithms of the ratios to the baseline beyond which a move counts. */
    Evidence weigh(Reading reading, double lowerLimit, double upperLimit) {
        double value = reading.logMedian();
        double ownVariance = square(reading.logSdTowards(logLevel));
        double unmoved = 0;
        for (Node node : nodes) {
            unmoved += node.weight * Gaussian.density(value - node.mean, node.variance + ownVariance);
        }
        // The scatter's tail matters in explaining a move away, but hardly beside a real move, where one normal serves.
        double difference = value - logLevel;
        double variance = repeatVariance + ownVariance;
        double moved = 0;
        double beyond = 0;
        for (int size = 0; size < MOVE_SD.length; size++) {
            double moveVariance = square(MOVE_SD[size]);
            double mass = MOVE_SHARE[size] * Gaussian.density(difference, variance + moveVariance);
            double shrinkage = moveVariance / (variance + moveVariance);
            double mean = shrinkage * difference;
            double sd = Math.sqrt(shrinkage * variance);
            moved += mass;
            beyond += mass
                    * (Gaussian.cumulative((lowerLimit - mean) / sd) + Gaussian.cumulative((mean - upperLimit) / sd));
        }
        return new Evidence(moved / unmoved, beyond / moved);
    }

    private double quantile(double probability, double extraVariance) {
        UnivariateFunction excess = value -> {
            double below = 0;
            for (Node node : nodes) {
                below += node.weight
                        * Gaussian.cumulative((value - node.mean) / Math.sqrt(node.variance + extraVariance));
            }
            return below - probability;
        };
        // By Chebyshev's inequality, under 1 % lies further out.
        double reach = 10 * Math.sqrt(repeatVariance + extraVariance);
        return UnivariateSolverUtils.solve(excess, logLevel - reach, logLevel + reach, 1e-7);
    }

    private static double square(double value) {
        return value * value;
    }
}
