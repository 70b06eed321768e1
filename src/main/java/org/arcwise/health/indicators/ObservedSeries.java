package org.arcwise.health.indicators;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.health.series.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * One series, ready to be judged.
 *
 * @param observations in time order
 * @param indicators by name, those of the curve first
 * @param circuitIsSet the user chose the stack's arcs or circuit, so its values may raise an alarm
 */
public record ObservedSeries(
        List<Observation> observations,
        Map<String, Indicator> indicators,
        boolean circuitIsSet,
        HealthRules rules,
        Timeline timeline,
        Compensation compensation) {

    public Indicator indicator(String name) {
        return Objects.requireNonNull(indicators.get(name));
    }

    public boolean raisesAlarms(String indicator) {
        return circuitIsSet || indicator(indicator).role().ofCurve();
    }

    public @Nullable Double hours(Observation observation) {
        return timeline.hours(
                observation.placement().operatingHours(),
                observation.placement().measuredAt());
    }
}
