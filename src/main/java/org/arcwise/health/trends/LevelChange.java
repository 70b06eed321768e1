package org.arcwise.health.trends;

import org.arcwise.health.level.Break;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A step or a knee, dated.
 *
 * @param measurementId the first that shows it
 * @param percent the size of a step
 */
public record LevelChange(
        Break.Kind kind,
        Interval hours,
        long measurementId,
        @Nullable Interval percent) {}
