package org.arcwise.health;

/**
 * One indicator of one fit: all that the history keeps of a posterior. Indicators are positive, and are compared on
 * the logarithmic scale.
 *
 * @param unit the SI unit's symbol; empty for a pure number
 * @param determined false where the data do not settle the value
 */
public record Reading(double median, double q025, double q975, String unit, boolean determined) {
    static final String OHM = "Ω";

    boolean isComparable() {
        return determined && q025 > 0 && Double.isFinite(q975);
    }

    double logMedian() {
        return Math.log(median);
    }

    double logSd() {
        return Math.log(q975 / q025) / (2 * Gaussian.Z_975);
    }

    /** The spread on the side that faces a value, since a skewed posterior may reach it where a symmetric one would not. */
    double logSdTowards(double logValue) {
        return Math.log(logValue < logMedian() ? median / q025 : q975 / median) / Gaussian.Z_975;
    }
}
