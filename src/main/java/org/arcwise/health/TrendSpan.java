package org.arcwise.health;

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

    boolean contains(double hours) {
        return fromHours <= hours && hours <= toHours;
    }
}
