package org.arcwise.health.indicators;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.spectrum.Interval;

/** Those of a fit's parameters that describe the cell. */
public final class CircuitIndicators {
    private CircuitIndicators() {}

    /** The sums first. */
    public static Map<String, Indicator> of(Map<String, ParameterSummary> parameters, boolean typedCircuit) {
        Map<String, Indicator> indicators = new LinkedHashMap<>();
        parameters.forEach((name, p) -> {
            if (!p.fixed() && !List.of("L", "sigma").contains(name) && !name.startsWith("Q")) {
                IndicatorRole role = List.of("Rs", "Rp", "Rtotal").contains(name)
                        ? IndicatorRole.CIRCUIT_SUM
                        : p.unit().equals("Ω")
                                ? IndicatorRole.CIRCUIT_PART
                                : p.unit().equals("s") ? IndicatorRole.TIME_CONSTANT : IndicatorRole.SHAPE;
                indicators.put(name, new Indicator(name, role, p.unit(), name, name, null, null, null));
            }
        });
        return indicators;
    }

    public static Map<String, Reading> read(Map<String, ParameterSummary> parameters) {
        Map<String, Reading> readings = new LinkedHashMap<>();
        for (String name : of(parameters, false).keySet()) {
            ParameterSummary parameter = Objects.requireNonNull(parameters.get(name));
            Interval value = new Interval(parameter.median(), parameter.q025(), parameter.q975());
            if (Double.isFinite(value.width())) {
                readings.put(name, Reading.of(value, parameter.determined()));
            }
        }
        return readings;
    }
}
