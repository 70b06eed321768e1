package org.arcwise.health.series;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What decides a measurement's series and its place there. Nothing but the id depends on the order of upload.
 *
 * @param channel empty for the whole stack
 * @param sweep the spectrum's position within its file
 * @param fingerprint derived from the content; settles the order of measurements that are otherwise alike
 */
public record Placement(
        long measurementId,
        String channel,
        OperatingPoint conditions,
        @Nullable Double operatingHours,
        @Nullable Instant measuredAt,
        String name,
        String fileName,
        int sweep,
        String fingerprint) {
    public Timeline.Moment moment() {
        return new Timeline.Moment(operatingHours, measuredAt);
    }
}
