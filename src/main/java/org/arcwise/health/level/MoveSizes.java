package org.arcwise.health.level;

/** The prior of a real move on the logarithmic scale: a mixture of slight, large and drastic ones. */
public final class MoveSizes {
    private static final double[] SD = {0.05, 0.2, 1};
    private static final double[] SHARE = {0.4, 0.4, 0.2};

    private MoveSizes() {}

    /** Of a move that is seen through noise of this variance. */
    public static double density(double seen, double variance) {
        double density = 0;
        for (int size = 0; size < SD.length; size++) {
            density += SHARE[size] * Gaussian.density(seen, variance + SD[size] * SD[size]);
        }
        return density;
    }

    /** The probability that such a move lies outside the limits. */
    public static double beyond(double seen, double variance, double lowerLimit, double upperLimit) {
        double beyond = 0;
        for (int size = 0; size < SD.length; size++) {
            double total = variance + SD[size] * SD[size];
            double shrinkage = SD[size] * SD[size] / total;
            double sd = Math.sqrt(shrinkage * variance);
            beyond += SHARE[size]
                    * Gaussian.density(seen, total)
                    * (Gaussian.cumulative((lowerLimit - shrinkage * seen) / sd)
                            + Gaussian.cumulative((shrinkage * seen - upperLimit) / sd));
        }
        return beyond / density(seen, variance);
    }

    /** Near the mixture's component that suits a move of this size, for a filter that needs one variance. */
    static double varianceFor(double size) {
        return Math.max(SD[0] * SD[0], Math.min(SD[2] * SD[2], size * size));
    }

    /** The logarithm of the Bayes factor of one such variance, from the likelihood's slope and curvature at no move. */
    static double logFactor(double score, double information, double variance) {
        double gain = 1 + variance * information;
        return (score * score * variance / gain - Math.log(gain)) / 2;
    }
}
