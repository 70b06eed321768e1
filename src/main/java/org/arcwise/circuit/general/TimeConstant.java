package org.arcwise.circuit.general;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arcwise.circuit.general.Block.Group;
import org.arcwise.circuit.general.Block.Leaf;
import org.jspecify.annotations.Nullable;

/**
 * A block's time constant: that of its outermost reactive element, taken against the resistor nearest to it unless the
 * element has one of its own. It is exact for R with C, CPE or L, and the usual estimate for anything larger.
 */
record TimeConstant(Leaf reactive, @Nullable Leaf resistor) {
    static Optional<TimeConstant> of(Block block) {
        List<Leaf> leaves = outermostFirst(List.of(block));
        Optional<Leaf> resistor = leaves.stream()
                .filter(leaf -> leaf.element() == Element.RESISTOR)
                .findFirst();
        return leaves.stream()
                .filter(leaf -> leaf.element().hasTau() || (resistor.isPresent() && !leaf.isResistive()))
                .findFirst()
                .map(leaf -> new TimeConstant(leaf, leaf.element().hasTau() ? null : resistor.orElse(null)));
    }

    double seconds(double[] values) {
        return reactive.element().tauS(values, reactive.at(), resistor == null ? 1 : values[resistor.at()]);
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
