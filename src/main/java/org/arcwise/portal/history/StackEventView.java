package org.arcwise.portal.history;

import java.time.Instant;
import org.arcwise.health.Timeline;
import org.jspecify.annotations.Nullable;

/** @param hours its place on the stack's time axis, as {@code date} is on the calendar; null where that cannot be told */
public record StackEventView(
        long id,
        StackEventDetails details,
        @Nullable Double hours,
        @Nullable Instant date,
        String createdBy) {
    static StackEventView of(StackEvent event, Timeline timeline) {
        return new StackEventView(
                event.id,
                event.details(),
                timeline.hours(event.operatingHours, event.occurredAt),
                timeline.date(event.operatingHours, event.occurredAt),
                event.createdBy);
    }

    boolean renewsBaselineOf(String channel) {
        return Boolean.TRUE.equals(details.renewsBaseline())
                && (details.channel() == null || channel.equals(details.channel()));
    }
}
