package org.arcwise.health;

/** The hours that trends are fitted over, ends included. */
public record TrendSpan(double fromHours, double toHours) {
    public static final TrendSpan WHOLE = new TrendSpan(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean contains(double hours) {
        return fromHours <= hours && hours <= toHours;
    }
}
