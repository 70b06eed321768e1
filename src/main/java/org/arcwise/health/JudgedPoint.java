package org.arcwise.health;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A measurement with its verdict, while a series is being assessed. */
record JudgedPoint(
        Placement placement,
        Observation observation,
        @Nullable Double hours,
        HealthStatus status,
        Map<String, Baseline.Judgement> judgements,
        @Nullable String note) {

    long id() {
        return placement.measurementId();
    }

    HistoryPoint toHistoryPoint(Timeline timeline) {
        boolean reliable = observation.state() == Observation.FitState.RELIABLE;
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
                                reliable && reading.determined())));
        return new HistoryPoint(
                id(),
                status,
                indicators,
                hours,
                timeline.date(placement.operatingHours(), placement.measuredAt()),
                placement.name(),
                observation.validity(),
                note);
    }

    private @Nullable Double changeProbability(String indicator) {
        if (status == HealthStatus.BASELINE) {
            return 0.0;
        }
        Baseline.Judgement judgement = judgements.get(indicator);
        return judgement == null ? null : Math.round(1e4 * judgement.changed()) / 1e4;
    }
}
