package org.arcwise.portal.measurements;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an upload reports of each spectrum.
 *
 * @param duplicate the stack and channel had it already, so this describes the earlier one
 * @param fitId its first automatic fit
 */
public record StoredMeasurement(
        long id,
        String name,
        String channel,
        int points,
        @Nullable Instant measuredAt,
        boolean duplicate,
        List<String> warnings,
        @Nullable Long fitId) {}
