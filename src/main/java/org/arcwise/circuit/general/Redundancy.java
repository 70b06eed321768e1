package org.arcwise.circuit.general;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arcwise.circuit.model.Column;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Values that no spectrum can give, because others can make up for any change in them, as with two resistors in parallel. Such
 * ridges are curved, and inference may follow only a short piece of one. They show as the null space of the impedance's
 * derivatives at values picked at random.
 */
final class Redundancy {
    /** Close to the poles, where even many overlapping arcs differ plainly. */
    private static final double ANGLE = 0.95 * Math.PI;

    private static final int POINTS = 160;
    private static final double LOG_TAU_REACH = 2;
    private static final int TRIALS = 4;
    /** Of the largest singular value. Rounding leaves about 1e-16. */
    private static final double NULL_SHARE = 1e-12;

    private static final double LOG_STEP = 1e-5;
    private static final double MIN_LOG_SLOPE = 1e-3;

    /** @param directions in the logarithms of the free values */
    private record NullSpace(double[] values, List<double[]> directions) {}

    private final Block circuit;
    private final int[] free;

    private Redundancy(Block circuit, Set<String> known) {
        this.circuit = circuit;
        List<String> names = circuit.allParameterNames();
        free = IntStream.range(0, names.size())
                .filter(k -> !known.contains(names.get(k)))
                .toArray();
    }

    /** @param known the parameters that are fixed or have a stated prior */
    static List<String> among(List<Column> columns, Block circuit, Set<String> known) {
        var redundancy = new Redundancy(circuit, known);
        if (redundancy.free.length < 2) {
            return List.of();
        }
        // Unlucky values can only add directions.
        NullSpace space = IntStream.range(0, TRIALS)
                .mapToObj(seed -> redundancy.nullSpace(new SplittableRandom(seed)))
                .min(Comparator.comparingInt(found -> found.directions().size()))
                .orElseThrow();
        return columns.stream()
                .filter(column -> space.directions().stream()
                        .anyMatch(direction -> redundancy.changes(column, space.values(), direction)))
                .map(Column::name)
                .toList();
    }

    private NullSpace nullSpace(RandomGenerator random) {
        double[] values = new double[circuit.allParameterNames().size()];
        circuit.leaves().forEach(leaf -> {
            double tauS = Math.exp(random.nextDouble(-LOG_TAU_REACH, LOG_TAU_REACH));
            leaf.element().place(values, leaf.at(), random.nextDouble(0.5, 2), tauS, random.nextDouble(0.6, 1));
        });
        var decomposition = new SingularValueDecomposition(new Array2DRowRealMatrix(logSlopes(values), false));
        double[] singular = decomposition.getSingularValues();
        return new NullSpace(
                values,
                IntStream.range(0, singular.length)
                        .filter(k -> singular[k] < NULL_SHARE * singular[0])
                        .mapToObj(decomposition.getV()::getColumn)
                        .toList());
    }

    /** A row for each part of the impedance at each point, relative to its modulus. */
    private double[][] logSlopes(double[] values) {
        double[][] rows = new double[2 * POINTS][];
        double[] gradient = new double[values.length];
        for (int point = 0; point < POINTS; point++) {
            double omega = Math.exp(3 * LOG_TAU_REACH * (2.0 * point / POINTS - 1));
            BlockResponse response = BlockResponse.of(circuit, Axis.of(new double[] {omega}, ANGLE));
            Phasors z = response.evaluate(values);
            double weight = 1 / Math.sqrt(z.dot(z));
            for (int part = 0; part < 2; part++) {
                response.pullBack(values, new double[] {(1 - part) * weight}, new double[] {part * weight}, gradient);
                rows[2 * point + part] = Arrays.stream(free)
                        .mapToDouble(k -> values[k] * gradient[k])
                        .toArray();
            }
        }
        return rows;
    }

    private boolean changes(Column column, double[] values, double[] direction) {
        double[] moved = values.clone();
        for (int k = 0; k < free.length; k++) {
            moved[free[k]] *= Math.exp(LOG_STEP * direction[k]);
        }
        double ratio = column.value().applyAsDouble(moved) / column.value().applyAsDouble(values);
        return Math.abs(ratio - 1) > MIN_LOG_SLOPE * LOG_STEP;
    }
}
