package org.arcwise.health.trends;

import java.util.Objects;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The hours that trends are fitted over, ends included. */
public record TrendSpan(double fromHours, double toHours) {
    public static final TrendSpan WHOLE = new TrendSpan(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** An end that is left out is open. */
    public static TrendSpan between(@Nullable Double fromHours, @Nullable Double toHours) {
        TrendSpan span = new TrendSpan(
                Objects.requireNonNullElse(fromHours, WHOLE.fromHours),
                Objects.requireNonNullElse(toHours, WHOLE.toHours));
        if (!(span.fromHours < span.toHours)) {
            throw new InvalidInputException(
                    "The span of the trends must end after it begins. Check fromHours and toHours.");
        }
        return span;
    }

    /** What has no time lies in no span. */
    public boolean contains(@Nullable Double hours) {
        return hours != null && fromHours <= hours && hours <= toHours;
    }
}
