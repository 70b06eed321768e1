package org.arcwise.health;

import java.util.List;
import java.util.Map;

/** Everything that follows from one series' measurements. */
public record SeriesHealth(
        SeriesVerdict verdict,
        List<HistoryPoint> points,
        List<BaselinePeriod> baselines,
        List<Finding> findings,
        Map<String, Trend> trends) {}
