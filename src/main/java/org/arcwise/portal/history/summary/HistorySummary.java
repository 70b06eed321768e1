package org.arcwise.portal.history.summary;

import java.util.List;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.health.stack.CellRanking;
import org.arcwise.health.stack.SeriesSummary;
import org.arcwise.health.stack.StackFinding;
import org.arcwise.portal.history.log.StackEventView;
import org.arcwise.portal.history.settings.HistorySettings;
import org.jspecify.annotations.Nullable;

/** A {@link History} without the points. */
public record HistorySummary(
        List<SeriesSummary> series,
        @Nullable Long worstSeriesId,
        List<StackFinding> findings,
        List<CellRanking> cells,
        List<StackEventView> events,
        HealthRules rules,
        int settingsVersion,
        boolean operatingTime) {

    public static HistorySummary of(
            List<SeriesSummary> series, List<StackEventView> events, HistorySettings settings, boolean operatingTime) {
        HealthRules rules = settings.rules();
        return new HistorySummary(
                series,
                series.stream()
                        .max(SeriesSummary.SEVERITY)
                        .map(SeriesSummary::id)
                        .orElse(null),
                StackFinding.among(series, rules.tolerances()),
                CellRanking.among(series, rules),
                events,
                rules,
                settings.version(),
                operatingTime);
    }
}
