package org.arcwise.health.level;

import java.util.stream.IntStream;

/**
 * How repeats of an unchanged cell differ, beyond the error of each spectrum.
 *
 * @param correlation between neighbouring samples
 * @param restlessness the share of samples at which the cell has really moved since the one before
 */
public record Scatter(double sd, double correlation, double restlessness) {
    static final double LEAST_SD = 0.001;

    private static final double TYPICAL_SD = 0.006;
    private static final double PRIOR_LOG_SD = 0.5;
    private static final double TYPICAL_CORRELATION = 0.2;
    private static final double CORRELATION_SD = 0.25;
    private static final double[] RESTLESSNESS = {0.01, 0.1, 0.25, 0.5, 0.8};
    private static final double[] RESTLESSNESS_PRIOR = {0.8, 0.1, 0.05, 0.03, 0.02};
    /** More neighbours than this tell nothing new of the scatter. */
    private static final int MAX_DIFFERENCES = 400;

    /**
     * From the differences between neighbours, each of which is either scatter or a real move. Neither ageing nor a series
     * that is mostly faults can therefore pass for scatter.
     */
    static Scatter between(Samples samples, double mostSd) {
        // One large step makes a slope between pairs that lie far apart, against which every neighbour would have
        // moved.
        Trial sloping = trial(samples, mostSd, robustSlope(samples));
        Trial flat = trial(samples, mostSd, 0);
        Scatter best = (flat.logDensity > sloping.logDensity ? flat : sloping).scatter;
        return best.isRestless(samples.size()) && goesOneWay(samples)
                ? new Scatter(best.sd, best.correlation, RESTLESSNESS[0])
                : best;
    }

    /** Faults come and go. A runaway moves at every sample too, but gets somewhere. */
    private static boolean goesOneWay(Samples samples) {
        double[] value = samples.value();
        double path = IntStream.range(1, value.length)
                .mapToDouble(i -> Math.abs(value[i] - value[i - 1]))
                .sum();
        return Math.abs(value[value.length - 1] - value[0]) > path / 2;
    }

    private record Trial(Scatter scatter, double logDensity) {}

    private static Trial trial(Samples samples, double mostSd, double slope) {
        int stride = Math.max(1, samples.size() / MAX_DIFFERENCES);
        int[] later =
                IntStream.iterate(1, i -> i < samples.size(), i -> i + stride).toArray();
        double[] difference = new double[later.length];
        double[] variance = new double[later.length];
        double[] moved = new double[later.length];
        for (int k = 0; k < later.length; k++) {
            int i = later[k];
            difference[k] =
                    samples.value()[i] - samples.value()[i - 1] - slope * (samples.hours()[i] - samples.hours()[i - 1]);
            variance[k] = samples.variance()[i] + samples.variance()[i - 1];
            moved[k] = MoveSizes.density(difference[k], variance[k]);
        }
        Scatter best = new Scatter(TYPICAL_SD, 0, RESTLESSNESS[0]);
        double height = Double.NEGATIVE_INFINITY;
        double[] still = new double[later.length];
        for (double sd = mostSd; sd >= LEAST_SD; sd /= Math.sqrt(2)) {
            for (int k = 0; k < later.length; k++) {
                still[k] = Gaussian.density(difference[k], variance[k] + 2 * sd * sd);
            }
            for (int r = 0; r < RESTLESSNESS.length; r++) {
                var candidate = new Scatter(sd, 0, RESTLESSNESS[r]);
                double logDensity = candidate.logPrior() + Math.log(RESTLESSNESS_PRIOR[r]);
                for (int k = 0; k < later.length; k++) {
                    logDensity += Math.log(still[k] + RESTLESSNESS[r] * (moved[k] - still[k]));
                }
                if (logDensity > height) {
                    height = logDensity;
                    best = candidate;
                }
            }
        }
        return new Trial(best, height);
    }

    /** So many of its samples are faults that steps between them would be arbitrary. */
    public boolean isRestless(int samples) {
        return restlessness >= 0.5 && samples >= 10;
    }

    double logPrior() {
        double size = Math.log(sd / TYPICAL_SD) / PRIOR_LOG_SD;
        double memory = (correlation - TYPICAL_CORRELATION) / CORRELATION_SD;
        return -(size * size + memory * memory) / 2;
    }

    /** The prior odds that one sample is an excursion. */
    double excursionOdds() {
        return Math.min(1, restlessness / (1 - restlessness));
    }

    /** The median over pairs that lie half the series apart. */
    private static double robustSlope(Samples samples) {
        int half = (samples.size() + 1) / 2;
        double[] hours = samples.hours();
        return Samples.median(IntStream.range(half, samples.size())
                .filter(i -> hours[i] > hours[i - half])
                .mapToDouble(i -> (samples.value()[i] - samples.value()[i - half]) / (hours[i] - hours[i - half]))
                .toArray());
    }
}
