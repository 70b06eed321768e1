package org.arcwise.portal.analysis;

import java.util.Arrays;
import java.util.List;
import org.arcwise.circuit.notation.CircuitParser;
import org.arcwise.circuit.notation.Element;
import org.arcwise.circuit.notation.Preset;
import org.arcwise.circuit.notation.Role;
import org.arcwise.health.rules.StackKind;

/** What a circuit can be built from. */
public record CircuitCatalogue(
        List<CircuitPreset> presets, List<CircuitElement> elements, int maxDepth, int maxLength) {
    /** @param kinds of the stacks that it is offered for */
    public record CircuitPreset(String title, String notation, String description, List<StackKind> kinds) {}

    /** @param parameters what each means, in the order in which they are numbered */
    public record CircuitElement(String symbol, String description, String formula, List<String> parameters) {}

    static CircuitCatalogue complete() {
        return new CircuitCatalogue(
                Arrays.stream(Preset.values())
                        .map(preset -> new CircuitPreset(
                                preset.title(), preset.notation(), preset.description(), kindsOf(preset)))
                        .toList(),
                Arrays.stream(Element.values())
                        .map(element -> new CircuitElement(
                                element.symbol(),
                                element.description(),
                                element.formula(),
                                element.roles().stream().map(Role::symbol).toList()))
                        .toList(),
                CircuitParser.MAX_DEPTH,
                CircuitParser.MAX_LENGTH);
    }

    private static List<StackKind> kindsOf(Preset preset) {
        return switch (preset) {
            case SOFC, POROUS_ANODE ->
                List.of(StackKind.SOLID_OXIDE_FUEL_CELL, StackKind.SOLID_OXIDE_ELECTROLYSER, StackKind.OTHER);
            case PEM, CATALYST_LAYER -> List.of(StackKind.PEM_FUEL_CELL, StackKind.ELECTROLYSER, StackKind.OTHER);
            case BATTERY, SIMPLE_BATTERY -> List.of(StackKind.BATTERY, StackKind.OTHER);
            case RANDLES -> List.of(StackKind.values());
        };
    }
}
