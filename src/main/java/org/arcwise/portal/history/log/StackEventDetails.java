package org.arcwise.portal.history.log;

import java.time.Instant;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to a stack, at a date, at a number of operating hours, or both.
 *
 * @param channel the one channel that it concerns; null for all
 * @param renewsBaseline later measurements are judged against a new baseline, as after a repair
 * @param version the version that was read; needed to change an event, not to add one
 */
public record StackEventDetails(
        StackEventKind kind,
        @Nullable String note,
        @Nullable String channel,
        @Nullable Instant occurredAt,
        @Nullable Double operatingHours,
        @Nullable Boolean renewsBaseline,
        @Nullable Integer version) {

    public void applyTo(StackEvent event) {
        if (occurredAt == null && operatingHours == null) {
            throw new InvalidInputException("Say when the event happened: give its date or its operating hours.");
        }
        Checks.plausibleTime("occurredAt", occurredAt);
        Checks.between("operatingHours", operatingHours, 0, 1e7);
        event.kind = kind;
        event.note = note == null ? "" : Checks.text("note", note.strip(), 2_000);
        event.channel = channel == null || channel.isBlank() ? null : Checks.name("channel", channel, 100);
        event.occurredAt = occurredAt;
        event.operatingHours = operatingHours;
        event.renewsBaseline = Boolean.TRUE.equals(renewsBaseline);
    }
}
