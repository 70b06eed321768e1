package org.arcwise.portal.analysis;

import java.util.Arrays;
import java.util.List;
import org.arcwise.circuit.notation.CircuitParser;
import org.arcwise.circuit.notation.Element;
import org.arcwise.circuit.notation.Preset;
import org.arcwise.circuit.notation.Role;

/** What a circuit can be built from. */
public record CircuitCatalogue(
        List<CircuitPreset> presets, List<CircuitElement> elements, int maxDepth, int maxLength) {
    public record CircuitPreset(String title, String notation, String description) {}

    /** @param parameters what each means, in the order in which they are numbered */
    public record CircuitElement(String symbol, String description, String formula, List<String> parameters) {}

    static CircuitCatalogue complete() {
        return new CircuitCatalogue(
                Arrays.stream(Preset.values())
                        .map(preset -> new CircuitPreset(preset.title(), preset.notation(), preset.description()))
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
}
