package org.arcwise.health.indicators;

import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Interval;

/**
 * One indicator of one measurement: all that the history keeps of a posterior. Indicators are compared on the logarithmic
 * scale.
 *
 * @param determined false where the data do not settle the value
 */
public record Reading(double median, double q025, double q975, boolean determined) {
    /** Further digits are noise, and would make a long history half as large again. */
    private static final int DIGITS = 6;
    /** The widest interval of a determined resistance, as the ratio of its ends. */
    private static final double MAX_INTERVAL_RATIO = 2;

    public static Reading of(Interval value, boolean determined) {
        return new Reading(
                Figures.rounded(value.median(), DIGITS),
                Figures.rounded(value.q025(), DIGITS),
                Figures.rounded(value.q975(), DIGITS),
                determined);
    }

    /** A band that an inductive loop leaves near or below zero has no change in percent, so it is not determined. */
    public static Reading of(Estimate resistanceOhm) {
        Interval value = resistanceOhm.interval();
        return of(value, value.q025() > 0 && value.q975() < MAX_INTERVAL_RATIO * value.q025());
    }

    public Reading undetermined() {
        return new Reading(median, q025, q975, false);
    }

    public boolean isComparable() {
        return determined && q025 > 0 && Double.isFinite(q975);
    }

    public Estimate logarithm() {
        return new Estimate(Math.log(median), Math.log(q975 / q025) / (2 * Estimate.Z_975));
    }
}
