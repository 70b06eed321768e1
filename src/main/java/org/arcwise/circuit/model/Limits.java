package org.arcwise.circuit.model;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.Block.Group;
import org.arcwise.circuit.notation.Block.Leaf;
import org.arcwise.circuit.notation.Element;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.notation.Part;

/** Rs, Rp and Rtotal of a circuit, each where it has one. The leads' inductance is no part of any. */
final class Limits {
    private enum End {
        HIGH_FREQUENCY,
        DIRECT_CURRENT,
        /** Direct current, with whatever blocks it in a series bridged: the foot of a diffusion or capacitive tail. */
        BEFORE_THE_TAIL
    }

    private Limits() {}

    static List<Column> columns(Block circuit) {
        ToDoubleFunction<double[]> series = total(circuit, End.HIGH_FREQUENCY);
        ToDoubleFunction<double[]> whole = total(circuit, End.DIRECT_CURRENT);
        ToDoubleFunction<double[]> low = isDefined(circuit, whole) ? whole : total(circuit, End.BEFORE_THE_TAIL);
        return Stream.of(
                        column("s", Part.SERIES, "Series (ohmic) resistance: electrolyte, contacts and leads", series),
                        column(
                                "p",
                                Part.POLARISATION,
                                "Polarisation resistance: the sum of the arcs, less any loop",
                                values -> low.applyAsDouble(values) - series.applyAsDouble(values)),
                        totalColumn(whole))
                .filter(column -> isDefined(circuit, column.value()))
                .toList();
    }

    /** Rs + Rp, which a series of arcs reports even when a tail follows them. */
    static Column totalBeforeTheTail(Block circuit) {
        return totalColumn(total(circuit, End.BEFORE_THE_TAIL));
    }

    private static Column totalColumn(ToDoubleFunction<double[]> ohm) {
        return column("total", Part.TOTAL, "Total resistance: series plus polarisation", ohm);
    }

    private static Column column(String subscript, Part part, String meaning, ToDoubleFunction<double[]> ohm) {
        return new Column(
                "R" + subscript, "Ω", new Quantity(Kind.RESISTANCE, part, "R", subscript, meaning, null, null), ohm);
    }

    /** Whether a limit is zero or infinite depends on the structure alone, so any values that cannot cancel will tell. */
    private static boolean isDefined(Block circuit, ToDoubleFunction<double[]> limit) {
        double ohm = limit.applyAsDouble(new SplittableRandom(1)
                .doubles(circuit.positions().count(), 0.5, 1)
                .toArray());
        return Math.abs(ohm) > 1e-9 && Double.isFinite(ohm);
    }

    private static ToDoubleFunction<double[]> total(Block circuit, End end) {
        List<Block> blocks = circuit.inSeries();
        End[] ends = blocks.stream()
                .map(block -> block.isWiring() ? End.DIRECT_CURRENT : end)
                .toArray(End[]::new);
        return values -> {
            double sum = 0;
            for (int k = 0; k < ends.length; k++) {
                sum += inSeries(blocks.get(k), ends[k], values);
            }
            return sum;
        };
    }

    private static double inSeries(Block block, End end, double[] values) {
        double ohm = limit(block, end, values);
        return end == End.BEFORE_THE_TAIL && Double.isInfinite(ohm) ? 0 : ohm;
    }

    private static double limit(Block block, End end, double[] values) {
        if (block instanceof Group group) {
            double sum = 0;
            for (Block part : group.parts()) {
                sum += group.parallel() ? 1 / limit(part, end, values) : inSeries(part, end, values);
            }
            if (group.parallel()) {
                return 1 / sum;
            }
            return sum == 0 && end == End.BEFORE_THE_TAIL ? limit(block, End.DIRECT_CURRENT, values) : sum;
        }
        Leaf leaf = (Leaf) block;
        if (leaf.element() == Element.RESISTOR) {
            return values[leaf.at()];
        }
        if (end == End.HIGH_FREQUENCY) {
            return leaf.element().isInductive() ? Double.POSITIVE_INFINITY : 0;
        }
        return leaf.element().directOhm(values, leaf.at());
    }
}
