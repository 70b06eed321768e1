package org.arcwise.health;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Judges the series of one stack. The result depends on nothing but the arguments, and so not on the order of upload. */
public final class Assessor {
    private final HealthRules rules;
    private final Timeline timeline;
    private final Map<Long, Observation> observations;
    private final Findings findings;

    /** @param observations by measurement id */
    public Assessor(
            HealthRules rules,
            Timeline timeline,
            Map<Long, Observation> observations,
            List<Acknowledgement> acknowledgements) {
        this.rules = rules;
        this.timeline = timeline;
        this.observations = observations;
        this.findings = new Findings(rules, timeline, acknowledgements);
    }

    /**
     * @param renewalHours the times from which a new baseline applies
     * @param areaPerCellCm2 the active area over the number of cells that the channel measures
     */
    public SeriesHealth assess(
            Series series, List<Double> renewalHours, TrendSpan span, @Nullable Double areaPerCellCm2) {
        List<Period> periods = periods(series, renewalHours);
        Period current = periods.get(periods.size() - 1);
        List<JudgedPoint> points = new ArrayList<>();
        List<BaselinePeriod> baselines = new ArrayList<>();
        List<Finding> found = new ArrayList<>();
        for (Period period : periods) {
            baselines.add(period.describe(points.size()));
            points.addAll(period.points());
            found.addAll(findings.in(period, baselines.size() == periods.size()));
        }
        Map<String, Trend> trends = trends(points, span, areaPerCellCm2);
        boolean sameSpan = span.equals(TrendSpan.WHOLE) && periods.size() == 1;
        Map<String, Trend> sinceBaseline = sameSpan ? trends : trends(current.points(), TrendSpan.WHOLE, null);
        return new SeriesHealth(
                SeriesVerdict.of(current, rules.thresholdPercent()).allowingForTrends(sinceBaseline),
                points.stream().map(point -> point.toHistoryPoint(timeline)).toList(),
                baselines,
                found,
                trends);
    }

    private List<Period> periods(Series series, List<Double> renewalHours) {
        Map<Long, List<Placement>> byRenewalsPassed = new LinkedHashMap<>();
        for (Placement member : series.members()) {
            Double hours = timeline.hours(member.operatingHours(), member.measuredAt());
            long passed = renewalHours.stream()
                    .filter(renewal -> hours == null || renewal <= hours)
                    .count();
            byRenewalsPassed.computeIfAbsent(passed, key -> new ArrayList<>()).add(member);
        }
        return byRenewalsPassed.values().stream()
                .map(members -> new Period(members, observations, timeline, rules.thresholdPercent()))
                .toList();
    }

    private Map<String, Trend> trends(List<JudgedPoint> points, TrendSpan span, @Nullable Double areaPerCellCm2) {
        Map<String, List<Line.Sample>> samples = new LinkedHashMap<>();
        Map<String, String> units = new LinkedHashMap<>();
        double startHours = Double.POSITIVE_INFINITY;
        int sound = 0;
        for (JudgedPoint point : points) {
            Double hours = point.hours();
            if (hours == null || !span.contains(hours)) {
                continue;
            }
            startHours = Math.min(startHours, hours);
            if (point.observation().isSound()) {
                sound++;
                point.observation().readings().forEach((name, reading) -> {
                    if (reading.isComparable()) {
                        units.put(name, reading.unit());
                        samples.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(new Line.Sample(hours, reading.median(), reading.logSd()));
                    }
                });
            }
        }
        Map<String, Trend> trends = new LinkedHashMap<>();
        for (Map.Entry<String, List<Line.Sample>> entry : samples.entrySet()) {
            String name = entry.getKey();
            if (2 * entry.getValue().size() >= sound) {
                Double area = Reading.OHM.equals(units.get(name)) ? areaPerCellCm2 : null;
                AgeingLimit limit = rules.limits().stream()
                        .filter(given -> given.indicator().equals(name))
                        .findAny()
                        .orElse(null);
                Trend.of(entry.getValue(), startHours, area, limit).ifPresent(trend -> trends.put(name, trend));
            }
        }
        return trends;
    }
}
