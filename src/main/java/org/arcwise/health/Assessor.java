package org.arcwise.health;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.arcwise.health.findings.Acknowledgement;
import org.arcwise.health.findings.Finding;
import org.arcwise.health.findings.Findings;
import org.arcwise.health.findings.LoggedEvent;
import org.arcwise.health.findings.SeriesVerdict;
import org.arcwise.health.indicators.Course;
import org.arcwise.health.indicators.Courses;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.judgement.BaselinePeriod;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.judgement.Period;
import org.arcwise.health.rules.AgeingLimit;
import org.arcwise.health.trends.LevelLine;
import org.arcwise.health.trends.Trend;
import org.arcwise.health.trends.TrendSpan;
import org.jspecify.annotations.Nullable;

/** Judges one series. The result depends on nothing but the arguments, and so not on the order of upload. */
public final class Assessor {
    /** Raise it with any change to the results or to their records: stored summaries are then computed again. */
    public static final int VERSION = 2;

    private final ObservedSeries series;
    private final List<LoggedEvent> events;
    private final List<List<Observation>> periods;
    private final Predicate<Observation> anchored;
    private final Map<String, Course> courses;

    /** @param events those of the series' channel */
    public Assessor(ObservedSeries series, List<LoggedEvent> events) {
        this.series = series;
        this.events = events;
        periods = List.copyOf(series.observations().stream()
                .collect(Collectors.groupingBy(this::renewalsBefore, LinkedHashMap::new, Collectors.toList()))
                .values());
        Set<Long> anchors = periods.stream()
                .flatMap(members -> Period.anchorsOf(members).stream())
                .map(Observation::id)
                .collect(Collectors.toSet());
        anchored = observation -> anchors.contains(observation.id());
        courses = Courses.of(series, series.observations(), anchored);
    }

    /** @param areaPerCellCm2 the active area over the number of cells that the channel measures */
    public SeriesHealth assess(
            List<Acknowledgement> acknowledgements, TrendSpan span, @Nullable Double areaPerCellCm2) {
        List<Period> judged = periods.stream()
                .map(members -> new Period(series, courses, members))
                .toList();
        List<HistoryPoint> points = new ArrayList<>();
        List<BaselinePeriod> baselines = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        for (Period period : judged) {
            baselines.add(period.describe(points.size()));
            period.points().forEach(point -> points.add(point.toHistoryPoint(series, courses)));
            findings.addAll(new Findings(series, courses, period, events)
                    .all(baselines.size() == judged.size(), acknowledgements));
        }
        List<Observation> within = series.observations().stream()
                .filter(observation -> span.contains(series.hours(observation)))
                .toList();
        Map<String, Trend> whole = trends(courses, areaPerCellCm2);
        Map<String, LevelLine> levels = new LinkedHashMap<>();
        courses.forEach((name, course) -> levels.put(name, LevelLine.of(course)));
        return new SeriesHealth(
                SeriesVerdict.of(series, judged.get(judged.size() - 1), whole),
                points,
                baselines,
                findings,
                within.size() == points.size() ? whole : trends(Courses.of(series, within, anchored), areaPerCellCm2),
                levels,
                series.compensation().describe(courses));
    }

    private long renewalsBefore(Observation observation) {
        Double hours = series.hours(observation);
        return events.stream()
                .filter(event -> event.renewsBaseline() && (hours == null || event.hours() <= hours))
                .count();
    }

    private Map<String, Trend> trends(Map<String, Course> of, @Nullable Double areaPerCellCm2) {
        Map<String, Trend> trends = new LinkedHashMap<>();
        of.forEach((name, course) -> {
            Double area = series.indicator(name).unit().equals(Indicator.OHM) ? areaPerCellCm2 : null;
            AgeingLimit limit = series.rules().limits().stream()
                    .filter(given -> given.indicator().equals(name))
                    .findAny()
                    .orElse(null);
            Trend.of(course, area, limit).ifPresent(trend -> trends.put(name, trend));
        });
        return trends;
    }
}
