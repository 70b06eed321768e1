package org.arcwise.portal.history;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.arcwise.health.indicators.SeriesFrequencies;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.portal.measurements.Conditions;

/** One series, in time order. */
record SeriesMembers(List<MeasurementState> states) {
    long id() {
        return states.get(0).id();
    }

    boolean isWholeStack() {
        return states.get(0).placement().channel().isEmpty();
    }

    String channel() {
        return isWholeStack()
                ? Conditions.WHOLE_STACK
                : states.get(0).placement().channel();
    }

    int awaitedCurves() {
        return (int) states.stream().filter(state -> state.curve() == null).count();
    }

    /** Empty while none is usable. */
    Optional<SeriesFrequencies> frequencies(HealthRules rules) {
        var spans = states.stream()
                .map(MeasurementState::span)
                .filter(Objects::nonNull)
                .toList();
        return spans.isEmpty() ? Optional.empty() : Optional.of(SeriesFrequencies.of(spans, rules));
    }
}
