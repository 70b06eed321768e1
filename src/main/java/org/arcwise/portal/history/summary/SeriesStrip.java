package org.arcwise.portal.history.summary;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcwise.health.judgement.BaselinePeriod;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.judgement.IndicatorValue;
import org.arcwise.portal.history.series.HistorySeries;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A series as one row of a heat map. A long one is thinned to the most worrying point of each stretch.
 *
 * @param percent by resistance of the curve, each point's change from its baseline; null where it cannot be compared
 */
public record SeriesStrip(long seriesId, List<StripPoint> points, Map<String, double[]> percent) {
    private static final int MOST_POINTS = 100;

    public record StripPoint(
            long measurementId,
            HealthStatus assessment,
            @Nullable Double hours,
            @Nullable Instant date) {}

    public static SeriesStrip of(HistorySeries series) {
        Map<String, double[]> all = new LinkedHashMap<>();
        series.indicators().forEach((name, indicator) -> {
            if (indicator.role().ofCurve()) {
                all.put(name, percentOf(series, name));
            }
        });
        int[] kept = thinned(series.points(), MOST_POINTS);
        List<StripPoint> points = new ArrayList<>();
        for (int i : kept) {
            HistoryPoint point = series.points().get(i);
            points.add(new StripPoint(point.measurementId(), point.assessment(), point.hours(), point.date()));
        }
        all.replaceAll((name, percent) ->
                IntStream.of(kept).mapToDouble(i -> percent[i]).toArray());
        return new SeriesStrip(series.id(), points, all);
    }

    /** Positions: of each stretch the last that has its worst status, where an unusable spectrum counts least. */
    public static int[] thinned(List<HistoryPoint> points, int most) {
        int size = points.size();
        int count = Math.min(most, size);
        Comparator<Integer> worry = Comparator.comparing(
                        (Integer i) -> !points.get(i).indicators().isEmpty())
                .thenComparing(i -> points.get(i).assessment() == HealthStatus.CHANGED)
                .thenComparing(i -> i);
        return IntStream.range(0, count)
                .map(k -> IntStream.range(k * size / count, (k + 1) * size / count)
                        .boxed()
                        .max(worry)
                        .orElseThrow())
                .toArray();
    }

    private static double[] percentOf(HistorySeries series, String indicator) {
        double[] percent = new double[series.points().size()];
        for (BaselinePeriod period : series.baselines()) {
            Interval level = period.levels().get(indicator);
            for (int i = period.firstPoint(); i <= period.lastPoint(); i++) {
                IndicatorValue value = series.points().get(i).indicators().get(indicator);
                percent[i] = level == null || value == null || !value.determined()
                        ? Double.NaN
                        : Math.rint(1e4 * (value.comparedMedian() / level.median() - 1)) / 100;
            }
        }
        return percent;
    }
}
