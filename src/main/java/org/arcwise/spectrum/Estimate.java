package org.arcwise.spectrum;

/** A Gaussian posterior. */
public record Estimate(double mean, double sd) {
    public static final double Z_975 = 1.959964;

    public Interval interval() {
        return new Interval(mean, mean - Z_975 * sd, mean + Z_975 * sd);
    }

    /** The difference from an independent estimate. */
    public Estimate minus(Estimate other) {
        return new Estimate(mean - other.mean, Math.hypot(sd, other.sd));
    }
}
