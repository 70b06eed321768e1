package org.arcwise.health.level;

/** The normal distribution. A long history needs millions of values, for which Hipparchus's erf is too slow. */
public final class Gaussian {
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

    private Gaussian() {}

    /** Never zero, so that ratios of densities stay defined however far out a value lies. */
    static double density(double value, double variance) {
        return PEAK * Math.exp(Math.max(-300, -0.5 * value * value / variance)) / Math.sqrt(variance);
    }

    /** Abramowitz and Stegun 26.2.17: within 1e-7. */
    public static double cumulative(double z) {
        if (Math.abs(z) > 6) {
            return z > 0 ? 1 : 0;
        }
        double t = 1 / (1 + 0.2316419 * Math.abs(z));
        double series =
                t * (0.319381530 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))));
        double tail = PEAK * Math.exp(-0.5 * z * z) * series;
        return z > 0 ? 1 - tail : tail;
    }
}
