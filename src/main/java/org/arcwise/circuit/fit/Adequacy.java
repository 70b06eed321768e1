package org.arcwise.circuit.fit;

import java.util.List;

/** Whether the circuit describes the data. */
record Adequacy(boolean describesData, List<String> warnings) {
    static Adequacy of(Problem problem, Residuals residuals) {
        boolean describes = residuals.typical() < 0.05;
        return new Adequacy(
                describes,
                describes
                        ? List.of()
                        : List.of("The circuit misses the data by " + Words.percent(residuals.typical())
                                + ". Try more arcs or another circuit."));
    }
}
