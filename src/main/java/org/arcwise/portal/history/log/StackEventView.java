package org.arcwise.portal.history.log;

import java.time.Instant;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.arcwise.health.findings.LoggedEvent;
import org.arcwise.health.series.Timeline;
import org.jspecify.annotations.Nullable;

/** @param hours its place on the stack's time axis, as {@code date} is on the calendar; null where that cannot be told */
public record StackEventView(
        long id,
        StackEventDetails details,
        @Nullable Double hours,
        @Nullable Instant date,
        String createdBy) {
    public static StackEventView of(StackEvent event, Timeline timeline) {
        return new StackEventView(
                event.id,
                event.details(),
                timeline.hours(event.operatingHours, event.occurredAt),
                timeline.date(event.operatingHours, event.occurredAt),
                event.createdBy);
    }

    public boolean concerns(String channel) {
        return details.channel() == null || channel.equals(details.channel());
    }

    /** Empty where it has no place in time. */
    public Optional<LoggedEvent> logged() {
        String note =
                details.note() == null ? "" : StringUtils.abbreviate(StringUtils.normalizeSpace(details.note()), 80);
        String inWords = details.kind().inWords() + (note.isEmpty() ? "" : ", “" + note + "”,");
        return Optional.ofNullable(hours)
                .map(at -> new LoggedEvent(id, at, inWords, Boolean.TRUE.equals(details.renewsBaseline())));
    }
}
