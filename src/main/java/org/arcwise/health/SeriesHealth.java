package org.arcwise.health;

import java.util.List;
import java.util.Map;
import org.arcwise.health.findings.Finding;
import org.arcwise.health.findings.SeriesVerdict;
import org.arcwise.health.indicators.CompensatedCondition;
import org.arcwise.health.judgement.BaselinePeriod;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.trends.LevelLine;
import org.arcwise.health.trends.Trend;

/** Everything that follows from one series' measurements. */
public record SeriesHealth(
        SeriesVerdict verdict,
        List<HistoryPoint> points,
        List<BaselinePeriod> baselines,
        List<Finding> findings,
        Map<String, Trend> trends,
        Map<String, LevelLine> levels,
        List<CompensatedCondition> compensated) {}
