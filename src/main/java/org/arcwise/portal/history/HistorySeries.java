package org.arcwise.portal.history;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.arcwise.health.BaselinePeriod;
import org.arcwise.health.Finding;
import org.arcwise.health.HistoryPoint;
import org.arcwise.health.OperatingPoint;
import org.arcwise.health.SeriesVerdict;
import org.arcwise.health.Trend;
import org.jspecify.annotations.Nullable;

/**
 * One channel at one operating point.
 *
 * @param id that of its first measurement
 * @param arcs of all its fits; null for a circuit, and before the first fit
 * @param areaPerCellCm2 a resistance times this is area-specific; null without the stack's active area
 * @param units the SI unit of each indicator
 */
public record HistorySeries(
        long id,
        String channel,
        OperatingPoint operatingPoint,
        @Nullable Integer arcs,
        @Nullable Double areaPerCellCm2,
        SeriesVerdict verdict,
        Map<String, String> units,
        List<HistoryPoint> points,
        List<BaselinePeriod> baselines,
        List<Finding> findings,
        Map<String, Trend> trends) {

    /** By status; among the changed, by how far the furthest indicator has surely moved. */
    static final Comparator<HistorySeries> SEVERITY = Comparator.comparing(
                    (HistorySeries series) -> series.verdict.status())
            .thenComparingDouble(series -> series.verdict.sureChangePercent());
}
