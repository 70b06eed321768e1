package org.arcwise.portal.history;

import java.util.List;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.health.stack.CellRanking;
import org.arcwise.health.stack.StackFinding;
import org.arcwise.portal.history.log.StackEventView;
import org.arcwise.portal.history.series.HistorySeries;
import org.jspecify.annotations.Nullable;

/**
 * A stack's health over time.
 *
 * @param findings those of the series, with a change that several cells share as one
 * @param operatingTime the hours are operating hours; false where they count from the first time stamp
 * @param worstSeriesId the series to look at first
 */
public record History(
        List<HistorySeries> series,
        @Nullable Long worstSeriesId,
        List<StackFinding> findings,
        List<CellRanking> cells,
        List<StackEventView> events,
        HealthRules rules,
        int settingsVersion,
        boolean operatingTime) {}
