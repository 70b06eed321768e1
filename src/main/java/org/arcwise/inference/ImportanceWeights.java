package org.arcwise.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Pareto-smoothed importance weights (Vehtari, Simpson, Gelman, Yao and Gabry), with the tail fitted by the method of
 * Zhang and Stephens.
 *
 * @param weights sum to one
 * @param paretoK the shape of the weights' tail; above {@link #MAX_PARETO_K} they are not to be trusted
 * @param logMean the log of the mean raw weight, which estimates the log evidence
 */
public record ImportanceWeights(double[] weights, double paretoK, double logMean) {
    public static final double MAX_PARETO_K = 0.7;

    public static ImportanceWeights smooth(double[] logWeights) {
        int size = logWeights.length;
        double largest = Arrays.stream(logWeights).max().orElseThrow();
        double[] weights = new double[size];
        if (!Double.isFinite(largest)) {
            Arrays.fill(weights, 1.0 / size);
            return new ImportanceWeights(weights, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        }
        Arrays.setAll(weights, i -> Math.exp(logWeights[i] - largest));
        double logMean = largest + Math.log(Arrays.stream(weights).sum() / size);
        double paretoK = smoothTail(weights);
        double total = Arrays.stream(weights).sum();
        Arrays.setAll(weights, i -> weights[i] / total);
        return new ImportanceWeights(weights, paretoK, logMean);
    }

    public double effectiveSize() {
        return 1 / Vectors.dot(weights, weights);
    }

    /** Systematic resampling: which draw stands at each of {@code count} equally weighted places. */
    public int[] resample(int count, RandomGenerator random) {
        int[] chosen = new int[count];
        double offset = random.nextDouble();
        double covered = weights[0];
        for (int place = 0, draw = 0; place < count; place++) {
            while (covered < (place + offset) / count && draw < weights.length - 1) {
                covered += weights[++draw];
            }
            chosen[place] = draw;
        }
        return chosen;
    }

    /** Replaces the largest weights, of which the very largest is 1, by the quantiles of their fitted distribution. */
    private static double smoothTail(double[] weights) {
        double[] sorted = weights.clone();
        Arrays.sort(sorted);
        int wanted = (int) Math.min(weights.length / 5.0, 3 * Math.sqrt(weights.length));
        double threshold = sorted[weights.length - wanted - 1];
        if (threshold > 1 - 1e-9) {
            return 0;
        }
        int[] tail = IntStream.range(0, weights.length)
                .filter(i -> weights[i] > threshold)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> weights[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (tail.length < 5) {
            return Double.POSITIVE_INFINITY;
        }
        double[] excess =
                Arrays.stream(tail).mapToDouble(i -> weights[i] - threshold).toArray();
        double theta = fitTheta(excess);
        double shape = shapeAt(theta, excess);
        double scale = -shape / theta;
        // The published weak prior: ten imagined draws at 0.5.
        double paretoK = (shape * tail.length + 5) / (tail.length + 10);
        if (!Double.isFinite(paretoK)) {
            return Double.POSITIVE_INFINITY;
        }
        for (int rank = 0; rank < tail.length; rank++) {
            double survival = 1 - (rank + 0.5) / tail.length;
            weights[tail[rank]] = Math.min(1, threshold + scale * Math.expm1(-paretoK * Math.log(survival)) / paretoK);
        }
        return paretoK;
    }

    /** The posterior mean of θ = −shape / scale over a grid, each value weighted by its profile likelihood. */
    private static double fitTheta(double[] excess) {
        int size = excess.length;
        double[] theta = new double[30 + (int) Math.sqrt(size)];
        double[] profile = new double[theta.length];
        double quartile = excess[(int) (size / 4.0 + 0.5) - 1];
        for (int j = 0; j < theta.length; j++) {
            theta[j] = 1 / excess[size - 1] + (1 - Math.sqrt(theta.length / (j + 0.5))) / (3 * quartile);
            double shape = shapeAt(theta[j], excess);
            profile[j] = size * (Math.log(-theta[j] / shape) - shape - 1);
        }
        double best = Arrays.stream(profile).max().orElseThrow();
        double[] weight =
                Arrays.stream(profile).map(value -> Math.exp(value - best)).toArray();
        return Vectors.dot(theta, weight) / Arrays.stream(weight).sum();
    }

    private static double shapeAt(double theta, double[] excess) {
        double sum = 0;
        for (double value : excess) {
            sum += Math.log(1 - theta * value);
        }
        return sum / excess.length;
    }
}
