package org.arcwise.portal.history.series;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.arcwise.health.indicators.SeriesFrequencies;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.portal.measurements.Conditions;

/** One series, in time order. */
public record SeriesMembers(List<MeasurementState> states) {
    public long id() {
        return states.get(0).id();
    }

    boolean isWholeStack() {
        return states.get(0).placement().channel().isEmpty();
    }

    public String channel() {
        return isWholeStack()
                ? Conditions.WHOLE_STACK
                : states.get(0).placement().channel();
    }

    public int awaitedCurves() {
        return (int) states.stream().filter(state -> state.curve() == null).count();
    }

    /** Empty while none is usable. */
    public Optional<SeriesFrequencies> frequencies(HealthRules rules) {
        var spans = states.stream()
                .map(MeasurementState::span)
                .filter(Objects::nonNull)
                .toList();
        return spans.isEmpty() ? Optional.empty() : Optional.of(SeriesFrequencies.of(spans, rules));
    }
}
