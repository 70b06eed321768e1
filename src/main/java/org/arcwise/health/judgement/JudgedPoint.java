package org.arcwise.health.judgement;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.arcwise.health.indicators.Course;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.health.series.Placement;
import org.arcwise.spectrum.Estimate;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A measurement with its verdict, while a series is being assessed.
 *
 * @param judgements by indicator, of those that can be compared; within the baseline, against its first measurement
 */
public record JudgedPoint(
        Observation observation,
        HealthStatus assessment,
        Map<String, Judgement> judgements,
        @Nullable String note) {

    public long id() {
        return observation.id();
    }

    public HistoryPoint toHistoryPoint(ObservedSeries series, Map<String, Course> courses) {
        Map<String, IndicatorValue> indicators = new LinkedHashMap<>();
        observation
                .readings()
                .forEach((name, reading) -> indicators.put(
                        name,
                        new IndicatorValue(
                                reading.median(),
                                reading.q025(),
                                reading.q975(),
                                changeProbability(name),
                                reading.determined(),
                                compensated(courses.get(name)))));
        Placement placement = observation.placement();
        return new HistoryPoint(
                id(),
                observation.awaitsFit() ? HealthStatus.PENDING : assessment,
                assessment,
                indicators,
                series.hours(observation),
                series.timeline().date(placement.operatingHours(), placement.measuredAt()),
                placement.name(),
                observation.validity() == null
                        ? null
                        : observation.validity().name().toLowerCase(Locale.ROOT),
                note != null ? note : observation.note());
    }

    private @Nullable Interval compensated(@Nullable Course course) {
        Estimate value = course == null ? null : course.compensated(observation);
        return value == null ? null : value.interval().map(logarithm -> Figures.rounded(Math.exp(logarithm), 6));
    }

    private @Nullable Double changeProbability(String indicator) {
        if (assessment == HealthStatus.BASELINE) {
            return 0.0;
        }
        Judgement judgement = judgements.get(indicator);
        return judgement == null ? null : Math.round(1e4 * judgement.changed()) / 1e4;
    }
}
