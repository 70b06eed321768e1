package org.arcwise.portal.history;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.health.Finding;
import org.arcwise.health.HealthStatus;
import org.arcwise.health.HistoryPoint;
import org.arcwise.health.IndicatorValue;
import org.jspecify.annotations.Nullable;

/**
 * A history in brief. The status and the sparkline are those of its most worrying series.
 *
 * @param channel that series' channel
 * @param findings the first few of the open ones
 */
public record StackHealth(
        HealthStatus status,
        String headline,
        String explanation,
        String channel,
        int measurements,
        int pending,
        LastMeasurement last,
        @Nullable Sparkline sparkline,
        int openFindings,
        List<OpenFinding> findings) {

    private static final int FINDINGS_SHOWN = 3;
    private static final int SPARKLINE_POINTS = 48;

    /** @param operatingHours null where the stack's hours only count from its first time stamp */
    public record LastMeasurement(
            long id,
            String name,
            @Nullable Instant date,
            @Nullable Double operatingHours) {}

    public record Sparkline(String indicator, double[] values) {}

    public record OpenFinding(long measurementId, String channel, boolean ongoing, String headline, String when) {}

    /** Null for a stack without measurements. */
    static @Nullable StackHealth of(History history) {
        HistorySeries worst =
                history.series().stream().max(HistorySeries.SEVERITY).orElse(null);
        if (worst == null) {
            return null;
        }
        List<HistoryPoint> points = history.series().stream()
                .flatMap(series -> series.points().stream())
                .toList();
        HistoryPoint last = points.stream()
                .max(Comparator.comparing(HistoryPoint::hours, Comparator.nullsFirst(Comparator.<Double>naturalOrder()))
                        .thenComparing(point ->
                                point.equals(worst.points().get(worst.points().size() - 1))))
                .orElseThrow();
        List<OpenFinding> open = history.series().stream()
                .sorted(HistorySeries.SEVERITY.reversed())
                .flatMap(series -> series.findings().stream()
                        .filter(Finding::open)
                        .map(found -> new OpenFinding(
                                found.measurementId(),
                                series.channel(),
                                found.ongoing(),
                                found.headline(),
                                found.when())))
                .sorted(Comparator.comparing(finding -> !finding.ongoing))
                .toList();
        return new StackHealth(
                worst.verdict().status(),
                worst.verdict().headline(),
                worst.verdict().explanation(),
                worst.channel(),
                points.size(),
                (int) points.stream()
                        .filter(point -> point.status() == HealthStatus.PENDING)
                        .count(),
                new LastMeasurement(
                        last.measurementId(), last.name(), last.date(), history.operatingTime() ? last.hours() : null),
                sparkline(worst),
                open.size(),
                open.stream().limit(FINDINGS_SHOWN).toList());
    }

    private static @Nullable Sparkline sparkline(HistorySeries series) {
        List<String> candidates = new ArrayList<>();
        if (series.verdict().sureChangePercent() > 0) {
            candidates.add(series.verdict().moves().get(0).indicator());
        }
        candidates.add("Rtotal");
        candidates.addAll(series.units().keySet());
        for (String indicator : candidates) {
            double[] values = series.points().stream()
                    .map(point -> point.indicators().get(indicator))
                    .filter(value -> value != null && value.determined())
                    .mapToDouble(IndicatorValue::median)
                    .toArray();
            int kept = Math.min(values.length, SPARKLINE_POINTS);
            if (kept > 1) {
                return new Sparkline(
                        indicator,
                        IntStream.range(0, kept)
                                .mapToDouble(i -> values[i * (values.length - 1) / (kept - 1)])
                                .toArray());
            }
        }
        return null;
    }
}
