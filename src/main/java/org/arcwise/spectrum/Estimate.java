package org.arcwise.spectrum;

/** A Gaussian posterior. */
public record Estimate(double mean, double sd) {
    public static final double Z_975 = 1.959964;

    public Interval interval() {
        return new Interval(mean, mean - Z_975 * sd, mean + Z_975 * sd);
    }

    /** For the logarithm of a ratio: the change in percent. */
    public Interval percent() {
        return interval().map(logRatio -> 100 * Math.expm1(logRatio));
    }

    /** With an independent error added. */
    public Estimate widened(double errorSd) {
        return minus(new Estimate(0, errorSd));
    }

    /** The difference from an independent estimate. */
    public Estimate minus(Estimate other) {
        return new Estimate(mean - other.mean, Math.sqrt(sd * sd + other.sd * other.sd));
    }
}
