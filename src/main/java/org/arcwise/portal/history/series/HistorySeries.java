package org.arcwise.portal.history.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.health.findings.Finding;
import org.arcwise.health.findings.SeriesVerdict;
import org.arcwise.health.indicators.CompensatedCondition;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.judgement.BaselinePeriod;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.health.stack.SeriesSummary;
import org.arcwise.health.trends.LevelLine;
import org.arcwise.health.trends.Trend;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * One channel at one operating point.
 *
 * @param id that of its first measurement
 * @param arcs of all its fits; null for a circuit, and before the first fit
 * @param areaPerCellCm2 a resistance times this is area-specific; null without the stack's active area
 * @param circuitIsSet the stack has its own arcs or circuit, whose values can then raise an alarm
 * @param units the SI unit of each indicator
 * @param indicators what each is, and for those of the curve the frequencies that the whole series is read at
 * @param compensated baselines, levels and trends are at the reference values of these conditions
 */
public record HistorySeries(
        long id,
        String channel,
        OperatingPoint operatingPoint,
        @Nullable Integer arcs,
        @Nullable Double areaPerCellCm2,
        boolean circuitIsSet,
        SeriesVerdict verdict,
        Map<String, String> units,
        Map<String, Indicator> indicators,
        List<HistoryPoint> points,
        List<BaselinePeriod> baselines,
        List<Finding> findings,
        Map<String, Trend> trends,
        Map<String, LevelLine> levels,
        List<CompensatedCondition> compensated) {

    public SeriesSummary summary() {
        Map<String, Indicator> spokenOf = new LinkedHashMap<>(indicators);
        spokenOf.values()
                .removeIf(indicator -> !circuitIsSet && !indicator.role().ofCurve());
        Map<String, Interval> rates = new LinkedHashMap<>();
        trends.forEach((name, trend) -> rates.put(name, trend.currentPercentPerKh()));
        rates.keySet().retainAll(spokenOf.keySet());
        HistoryPoint last = points.get(points.size() - 1);
        return new SeriesSummary(
                id,
                channel,
                channel.equals(Conditions.WHOLE_STACK),
                operatingPoint,
                verdict,
                points.size(),
                (int) points.stream()
                        .filter(point -> point.assessment() == HealthStatus.PENDING)
                        .count(),
                new SeriesSummary.LatestPoint(last.measurementId(), last.name(), last.hours(), last.date()),
                spokenOf,
                rates,
                findings);
    }
}
