package org.arcwise.portal.history;

import java.util.List;
import org.arcwise.health.HealthRules;
import org.jspecify.annotations.Nullable;

/**
 * A stack's health over time.
 *
 * @param operatingTime the hours are operating hours; false where they count from the first time stamp
 * @param worstSeriesId the series to look at first
 */
public record History(
        List<HistorySeries> series,
        @Nullable Long worstSeriesId,
        List<StackEventView> events,
        HealthRules rules,
        int settingsVersion,
        boolean operatingTime) {}
