package org.arcwise.health.judgement;

import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * An indicator at one point of a history, in SI units.
 *
 * @param changeProbability that it has moved from the baseline by more than the threshold: 0 within the baseline, and
 *     null where it cannot be compared
 * @param determined false where the data do not settle it or the fit is not to be trusted
 * @param compensated what it would have been at the reference's conditions, in a series that is compensated
 */
public record IndicatorValue(
        double median,
        double q025,
        double q975,
        @Nullable Double changeProbability,
        boolean determined,
        @Nullable Interval compensated) {
    /** The value to set against the baseline. */
    public double comparedMedian() {
        return compensated == null ? median : compensated.median();
    }
}
