package org.arcwise.health.stack;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.arcwise.health.findings.Finding;
import org.arcwise.health.findings.SeriesVerdict;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A series without its points.
 *
 * @param id that of its first measurement
 * @param wholeStack it was measured across all the cells, and so is none of them
 * @param awaited how many of its measurements still wait for their curve
 * @param indicators those that the verdict or a finding speaks of
 * @param currentPercentPerKh today's rate of each of them
 */
public record SeriesSummary(
        long id,
        String channel,
        boolean wholeStack,
        OperatingPoint operatingPoint,
        SeriesVerdict verdict,
        int measurements,
        int awaited,
        LatestPoint latest,
        Map<String, Indicator> indicators,
        Map<String, Interval> currentPercentPerKh,
        List<Finding> findings) {

    /** By status; among the changed, by how far the furthest indicator has surely moved. */
    public static final Comparator<SeriesSummary> SEVERITY = Comparator.comparing(
                    (SeriesSummary series) -> series.verdict.status())
            .thenComparingDouble(series -> series.verdict.sureChangePercent());

    public record LatestPoint(
            long measurementId,
            String name,
            @Nullable Double hours,
            @Nullable Instant date) {}
}
