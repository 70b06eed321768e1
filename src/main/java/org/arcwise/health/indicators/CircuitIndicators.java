package org.arcwise.health.indicators;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.model.Quantity;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.notation.Part;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/** Those of a fit's parameters that describe the cell. */
public final class CircuitIndicators {
    private CircuitIndicators() {}

    /** The sums first. */
    public static Map<String, Indicator> of(Map<String, ParameterSummary> parameters, boolean typedCircuit) {
        Map<String, Indicator> indicators = new LinkedHashMap<>();
        parameters.entrySet().stream()
                .filter(entry -> isFollowed(entry.getValue()))
                .map(entry -> indicator(entry.getKey(), entry.getValue(), typedCircuit))
                .sorted(Comparator.comparing(indicator -> indicator.role() != IndicatorRole.CIRCUIT_SUM))
                .forEach(indicator -> indicators.put(indicator.name(), indicator));
        return indicators;
    }

    /** A numbered arc's Q says nothing that its other values do not. */
    private static boolean isFollowed(ParameterSummary parameter) {
        Quantity quantity = parameter.quantity();
        return !parameter.fixed()
                && quantity.part() != Part.LEADS
                && quantity.part() != Part.NOISE
                && (quantity.arc() == null || quantity.kind() != Kind.COEFFICIENT);
    }

    private static Indicator indicator(String name, ParameterSummary parameter, boolean typedCircuit) {
        Quantity quantity = parameter.quantity();
        boolean sum = List.of(Part.SERIES, Part.POLARISATION, Part.TOTAL).contains(quantity.part());
        boolean size = quantity.kind() == Kind.RESISTANCE
                || (quantity.kind() == Kind.COEFFICIENT && quantity.part() == Part.DIFFUSION);
        IndicatorRole ofBlock =
                quantity.kind() == Kind.TIME_CONSTANT ? IndicatorRole.TIME_CONSTANT : IndicatorRole.SHAPE;
        String meaning = quantity.meaning();
        boolean properName = size && quantity.kind() == Kind.COEFFICIENT;
        return new Indicator(
                name,
                sum ? IndicatorRole.CIRCUIT_SUM : size ? IndicatorRole.CIRCUIT_PART : ofBlock,
                parameter.unit(),
                quantity.symbol() + quantity.subscript(),
                sum
                        ? name
                        : "the "
                                + (properName
                                        ? meaning
                                        : Character.toLowerCase(meaning.charAt(0)) + meaning.substring(1)),
                typedCircuit && size ? cause(quantity.part()) : null,
                null,
                null);
    }

    private static @Nullable String cause(Part part) {
        return switch (part) {
            case ARC -> "a slower electrode reaction or a growing film, whichever this arc stands for";
            case REACTION ->
                "slower surface exchange or ion transport in a mixed-conducting electrode, usually the cathode";
            case DIFFUSION -> "hindered diffusion, as when an electrode is short of gas or its pores are blocked";
            case POROUS -> "slower ion transport or a slower reaction within a porous electrode";
            default -> null;
        };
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
