package org.arcwise.circuit.notation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arcwise.circuit.notation.Block.Group;
import org.arcwise.circuit.notation.Block.Leaf;
import org.jspecify.annotations.Nullable;

/**
 * A block's time constant: that of its outermost reactive element, taken against the nearest resistance unless the
 * element has one of its own. It is exact for R with C, CPE or L, and the usual estimate for anything larger.
 */
public record TimeConstant(Leaf reactive, @Nullable Leaf resistor) {
    public static Optional<TimeConstant> of(Block block) {
        List<Leaf> leaves = outermostFirst(List.of(block));
        Optional<Leaf> resistor = Stream.concat(
                        leaves.stream().filter(Leaf::isResistive),
                        leaves.stream().filter(leaf -> leaf.element().part() == Part.ARC))
                .findFirst();
        return leaves.stream()
                .filter(leaf -> standsAlone(leaf) || (resistor.isPresent() && !leaf.isResistive()))
                .findFirst()
                .map(leaf -> new TimeConstant(leaf, standsAlone(leaf) ? null : resistor.orElse(null)));
    }

    public double seconds(double[] values) {
        return reactive.element().tauS(values, reactive.at(), resistor == null ? 1 : values[resistor.at()]);
    }

    private static boolean standsAlone(Leaf leaf) {
        return !leaf.isResistive() && leaf.element().roles().get(0).kind() == Kind.RESISTANCE;
    }

    private static List<Leaf> outermostFirst(List<Block> level) {
        if (level.isEmpty()) {
            return List.of();
        }
        List<Block> next = level.stream()
                .flatMap(block -> block instanceof Group group ? group.sortedParts() : Stream.empty())
                .toList();
        Stream<Leaf> here = level.stream().filter(Leaf.class::isInstance).map(Leaf.class::cast);
        return Stream.concat(here, outermostFirst(next).stream()).toList();
    }
}
