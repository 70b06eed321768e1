package org.arcwise.circuit.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.Block.Group;
import org.arcwise.circuit.notation.TimeConstant;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * Blocks of one structure that stand side by side can swap their values without changing the impedance. The one written
 * first always gets the shortest time constant (or, having none, the smallest last parameter), so that a name keeps its meaning.
 * Elements of one parameter are left alone: only their sum shows, and a user who writes two has fixed one, at any size.
 */
public final class BlockOrder {
    private record Member(int[] positions, ToDoubleFunction<double[]> key) {}

    /** Inner sets come first: a block's time constant may depend on the order within it. */
    private final List<Member[]> sets = new ArrayList<>();

    public BlockOrder(Block circuit) {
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

    /** The log of the number of ways to label one solution. */
    public double logLabellings() {
        return sets.stream()
                .mapToDouble(set -> CombinatoricsUtils.factorialLog(set.length))
                .sum();
    }

    /**
     * Sorts the values in place.
     *
     * @param source is set to the position that each value came from
     * @return whether any has moved
     */
    public boolean sort(double[] values, int[] source) {
        for (int j = 0; j < source.length; j++) {
            source[j] = j;
        }
        boolean moved = false;
        for (Member[] set : sets) {
            for (int next = 1; next < set.length; next++) {
                for (int k = next;
                        k > 0 && set[k - 1].key.applyAsDouble(values) > set[k].key.applyAsDouble(values);
                        k--) {
                    swap(set[k - 1].positions, set[k].positions, values, source);
                    moved = true;
                }
            }
        }
        return moved;
    }

    private static void swap(int[] first, int[] second, double[] values, int[] source) {
        for (int k = 0; k < first.length; k++) {
            int position = source[first[k]];
            source[first[k]] = source[second[k]];
            source[second[k]] = position;
            double value = values[first[k]];
            values[first[k]] = values[second[k]];
            values[second[k]] = value;
        }
    }
}
