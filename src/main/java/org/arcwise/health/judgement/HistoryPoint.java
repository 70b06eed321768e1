package org.arcwise.health.judgement;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One measurement in its series.
 *
 * @param status the assessment, but pending while the circuit fits are under way
 * @param assessment from the curve, so it waits for no fit
 * @param hours its place on the stack's time axis; null where it has no time
 * @param date its time stamp, else a date reckoned from its operating hours
 * @param validity the Kramers-Kronig verdict: valid, doubtful or invalid
 * @param note why the status is not what the numbers alone would give
 */
public record HistoryPoint(
        long measurementId,
        HealthStatus status,
        HealthStatus assessment,
        Map<String, IndicatorValue> indicators,
        @Nullable Double hours,
        @Nullable Instant date,
        String name,
        @Nullable String validity,
        @Nullable String note) {}
