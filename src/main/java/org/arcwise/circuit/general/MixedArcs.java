package org.arcwise.circuit.general;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.arcwise.circuit.general.Block.Group;
import org.arcwise.circuit.general.Block.Leaf;

/**
 * Arcs that stand side by side, some written as Zarc and some as p(R,CPE). They are one formula in different parameters, so
 * no swap of values can order them: starts are put in order, and inference may not leave it.
 */
final class MixedArcs {
    private static final Set<String> SPELLINGS = Set.of("Zarc", "p(CPE,R)");

    private record Arc(double ohm, double tauS, double exponent) {}

    private final List<Block> blocks;
    private final List<TimeConstant> times;

    private MixedArcs(List<Block> blocks) {
        this.blocks = blocks;
        times = blocks.stream()
                .map(block -> TimeConstant.of(block).orElseThrow())
                .toList();
    }

    /** Empty unless both spellings occur among the group's own parts. */
    static Optional<MixedArcs> in(Group group) {
        List<Block> arcs = group.parts().stream()
                .filter(part -> SPELLINGS.contains(part.structure()))
                .toList();
        return arcs.stream().map(Block::structure).distinct().count() > 1
                ? Optional.of(new MixedArcs(arcs))
                : Optional.empty();
    }

    boolean areInOrder(double[] values) {
        for (int k = 1; k < times.size(); k++) {
            if (times.get(k - 1).seconds(values) > times.get(k).seconds(values)) {
                return false;
            }
        }
        return true;
    }

    /** Leaves the impedance as it is. */
    void putInOrder(double[] values) {
        List<Arc> arcs = new ArrayList<>();
        for (TimeConstant time : times) {
            Leaf reactive = time.reactive();
            Leaf sized = time.resistor() == null ? reactive : time.resistor();
            int exponentAt = reactive.at() + reactive.element().roles().size() - 1;
            arcs.add(new Arc(values[sized.at()], time.seconds(values), values[exponentAt]));
        }
        arcs.sort(Comparator.comparingDouble(Arc::tauS));
        for (int k = 0; k < arcs.size(); k++) {
            Arc arc = arcs.get(k);
            blocks.get(k)
                    .leaves()
                    .forEach(leaf -> leaf.element().place(values, leaf.at(), arc.ohm(), arc.tauS(), arc.exponent()));
        }
    }
}
