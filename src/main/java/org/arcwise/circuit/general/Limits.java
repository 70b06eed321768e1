package org.arcwise.circuit.general;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.arcwise.circuit.general.Block.Group;
import org.arcwise.circuit.general.Block.Leaf;
import org.arcwise.circuit.model.Column;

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
        ToDoubleFunction<double[]> series = values -> total(circuit, End.HIGH_FREQUENCY, values);
        ToDoubleFunction<double[]> foot = values -> total(circuit, End.BEFORE_THE_TAIL, values);
        ToDoubleFunction<double[]> whole = values -> total(circuit, End.DIRECT_CURRENT, values);
        boolean conducts = isDefined(circuit, whole);
        ToDoubleFunction<double[]> low = conducts ? whole : foot;
        List<Column> columns = new ArrayList<>(List.of(
                new Column("Rs", "Ω", series),
                new Column("Rp", "Ω", values -> low.applyAsDouble(values) - series.applyAsDouble(values)),
                new Column("Rtotal", "Ω", whole)));
        columns.removeIf(column -> !isDefined(circuit, column.value()));
        return columns;
    }

    /** Whether a limit is zero or infinite depends on the structure alone, so any positive values will tell. */
    private static boolean isDefined(Block circuit, ToDoubleFunction<double[]> limit) {
        double[] values = new double[circuit.allParameterNames().size()];
        Arrays.fill(values, 1);
        double ohm = limit.applyAsDouble(values);
        return ohm > 1e-9 && Double.isFinite(ohm);
    }

    private static double total(Block circuit, End end, double[] values) {
        double sum = 0;
        for (Block block : circuit.inSeries()) {
            double ohm = inSeries(block, end, values);
            boolean leads = end == End.HIGH_FREQUENCY && block.isWiring();
            sum += leads ? limit(block, End.DIRECT_CURRENT, values) : ohm;
        }
        return sum;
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
        Element element = leaf.element();
        if (element == Element.RESISTOR) {
            return values[leaf.at()];
        }
        if (end == End.HIGH_FREQUENCY) {
            return element.isInductive() ? Double.POSITIVE_INFINITY : 0;
        }
        if (element.blocksDirectCurrent()) {
            return Double.POSITIVE_INFINITY;
        }
        return element.isInductive() ? 0 : values[leaf.at()];
    }
}
