package org.arcwise.health.judgement;

import org.jspecify.annotations.Nullable;

/**
 * An indicator at one point of a history, in SI units.
 *
 * @param changeProbability that it has moved from the baseline by more than the threshold: 0 within the baseline, and
 *     null where it cannot be compared
 * @param determined false where the data do not settle it or the fit is not to be trusted
 */
public record IndicatorValue(
        double median, double q025, double q975, @Nullable Double changeProbability, boolean determined) {}
