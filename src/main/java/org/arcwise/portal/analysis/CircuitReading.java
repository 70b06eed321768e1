package org.arcwise.portal.analysis;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.CircuitParser;
import org.arcwise.circuit.notation.CircuitSyntaxException;
import org.jspecify.annotations.Nullable;

/** What a notation means: a structure with its parameters, or an error. Half-typed text is normal here, so neither is a 422. */
public record CircuitReading(
        @Nullable CircuitNode structure,
        List<CircuitParameter> parameters,
        @Nullable NotationError error) {
    /** An element has a name, a symbol and a description; any other node has parts. */
    public record CircuitNode(
            NodeKind kind,
            @Nullable String name,
            @Nullable String symbol,
            @Nullable String description,
            List<CircuitNode> parts) {}

    public enum NodeKind {
        ELEMENT,
        SERIES,
        PARALLEL
    }

    public record CircuitParameter(String name, String unit) {}

    /** @param position zero-based, in UTF-16 units; the length of the text if something is missing at its end */
    public record NotationError(int position, String problem) {}

    static CircuitReading of(String notation) {
        try {
            Block circuit = CircuitParser.parse(notation);
            return new CircuitReading(
                    node(circuit),
                    circuit.leaves().flatMap(CircuitReading::parameters).toList(),
                    null);
        } catch (CircuitSyntaxException wrong) {
            return new CircuitReading(null, List.of(), new NotationError(wrong.position(), wrong.problem()));
        }
    }

    private static CircuitNode node(Block block) {
        if (block instanceof Block.Group group) {
            List<CircuitNode> parts =
                    group.parts().stream().map(CircuitReading::node).toList();
            return new CircuitNode(group.parallel() ? NodeKind.PARALLEL : NodeKind.SERIES, null, null, null, parts);
        }
        var leaf = (Block.Leaf) block;
        return new CircuitNode(
                NodeKind.ELEMENT,
                leaf.name(),
                leaf.element().symbol(),
                leaf.element().description(),
                List.of());
    }

    private static Stream<CircuitParameter> parameters(Block.Leaf leaf) {
        List<String> names = leaf.parameterNames();
        return IntStream.range(0, names.size())
                .mapToObj(k -> new CircuitParameter(
                        names.get(k), leaf.element().roles().get(k).unit()));
    }
}
