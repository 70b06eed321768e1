package org.arcwise.circuit.general;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.arcwise.circuit.general.Block.Group;

/**
 * Blocks of one structure that stand side by side can swap their values without changing the impedance. The one written
 * first always gets the shortest time constant (or, having none, the smallest last parameter), so that a name keeps its meaning.
 * Elements of one parameter are left alone: only their sum shows, and a user who writes two has fixed one, at any size.
 */
final class BlockOrder {
    private record Member(int[] positions, ToDoubleFunction<double[]> key) {}

    /** Inner sets come first: a block's time constant may depend on the order within it. */
    private final List<Member[]> sets = new ArrayList<>();

    private final List<MixedArcs> mixed = new ArrayList<>();

    BlockOrder(Block circuit) {
        collect(circuit);
    }

    private void collect(Block block) {
        if (block instanceof Group group) {
            group.parts().forEach(this::collect);
            group.parts().stream().collect(Collectors.groupingBy(Block::structure)).values().stream()
                    .filter(alike ->
                            alike.size() > 1 && alike.get(0).positions().count() > 1)
                    .forEach(alike ->
                            sets.add(alike.stream().map(BlockOrder::member).toArray(Member[]::new)));
            MixedArcs.in(group).ifPresent(mixed::add);
        }
    }

    private static Member member(Block block) {
        int[] positions = block.positions().toArray();
        return new Member(
                positions,
                TimeConstant.of(block)
                        .<ToDoubleFunction<double[]>>map(tau -> tau::seconds)
                        .orElse(values -> values[positions[positions.length - 1]]));
    }

    /** See {@link org.arcwise.circuit.model.CircuitModel#order}; the values stay as they are. */
    boolean order(double[] values, int[] source) {
        double[] ordered = sets.isEmpty() ? values : values.clone();
        for (Member[] set : sets) {
            for (int next = 1; next < set.length; next++) {
                for (int k = next;
                        k > 0
                                && set[k - 1].key().applyAsDouble(ordered)
                                        > set[k].key().applyAsDouble(ordered);
                        k--) {
                    swap(set[k - 1].positions(), set[k].positions(), values, ordered, source);
                }
            }
        }
        for (MixedArcs arcs : mixed) {
            if (!arcs.areInOrder(ordered)) {
                return false;
            }
        }
        return true;
    }

    /** Rewrites starting values wherever {@link #order} could not swap them. */
    List<double[]> prepared(List<double[]> starts) {
        mixed.forEach(arcs -> starts.forEach(arcs::putInOrder));
        return starts;
    }

    private static void swap(int[] first, int[] second, double[] values, double[] ordered, int[] source) {
        for (int k = 0; k < first.length; k++) {
            int held = source[first[k]];
            source[first[k]] = source[second[k]];
            source[second[k]] = held;
            ordered[first[k]] = values[source[first[k]]];
            ordered[second[k]] = values[held];
        }
    }
}
