package org.arcwise.health.rules;

import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A value of an indicator at which the user would act, given in one of two ways.
 *
 * @param percent the change from the trend's value at the start of the series
 * @param value in the indicator's SI unit
 */
public record AgeingLimit(
        String indicator,
        @Nullable Double percent,
        @Nullable Double value) {
    public double valueFrom(double startValue) {
        return value != null ? value : startValue * (1 + (percent == null ? 0 : percent) / 100);
    }

    void validate() {
        if (indicator.isBlank() || indicator.length() > 60) {
            throw new InvalidInputException("Name the indicator of each limit, such as Rlf.");
        }
        boolean byPercent = value == null && percent != null && percent > -100 && percent != 0 && percent < 1e6;
        boolean byValue = percent == null && value != null && value > 0 && Double.isFinite(value);
        if (!byPercent && !byValue) {
            throw new InvalidInputException("Give the limit on " + indicator
                    + " either as a change in percent (not 0, and above −100) or as a positive value.");
        }
    }
}
