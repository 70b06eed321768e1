package org.arcwise.circuit.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.notation.Axis;
import org.arcwise.circuit.notation.Block;
import org.arcwise.circuit.notation.Response;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Values that no spectrum can give, because others can make up for any change in them, as with two resistors in parallel. Such
 * ridges are curved, and inference may follow only a short piece of one. They show as the null space of the impedance's
 * derivatives at values picked at random.
 */
public final class Redundancy {
    /** Close to the poles, where even many overlapping arcs differ plainly. */
    private static final double ANGLE = 0.95 * Math.PI;

    private static final int POINTS = 80;
    private static final double LOG_TAU_REACH = 2;
    private static final int TRIALS = 4;
    /** Of the largest singular value. Rounding leaves about 1e-16. */
    private static final double NULL_SHARE = 1e-12;

    private static final double LOG_STEP = 1e-5;
    private static final double MIN_LOG_SLOPE = 1e-3;

    /** @param directions in the logarithms of the values */
    private record NullSpace(double[] values, List<double[]> directions) {}

    private final Block circuit;
    private final int size;

    private final List<Column> known;

    private Redundancy(Circuit circuit, Priors stated) {
        this.circuit = circuit.root();
        size = circuit.size();
        known = circuit.columns().stream()
                .filter(column -> stated.states(column.name()))
                .toList();
    }

    /** A value that is fixed or has a stated prior counts as known. */
    public static List<String> among(Circuit circuit, Priors stated) {
        var redundancy = new Redundancy(circuit, stated);

        NullSpace space = redundancy.fewestDirections();
        return circuit.columns().stream()
                .filter(column -> space.directions().stream()
                        .anyMatch(direction -> Math.abs(logSlope(column, space.values(), direction)) > MIN_LOG_SLOPE))
                .map(Column::name)
                .toList();
    }

    /** Unlucky values can only add directions. */
    private NullSpace fewestDirections() {
        NullSpace fewest = nullSpace(new SplittableRandom(0));
        for (int trial = 1; trial < TRIALS && !fewest.directions.isEmpty(); trial++) {
            NullSpace found = nullSpace(new SplittableRandom(trial));
            fewest = found.directions.size() < fewest.directions.size() ? found : fewest;
        }
        return fewest;
    }

    private NullSpace nullSpace(RandomGenerator random) {
        double[] values = new double[size];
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

    /** A row for each part of the impedance at each point, relative to its modulus, and one for each known value. */
    private double[][] logSlopes(double[] values) {
        List<double[]> rows = new ArrayList<>();
        double[] real = new double[1];
        double[] imag = new double[1];
        for (int point = 0; point < POINTS; point++) {
            double omega = Math.exp(3 * LOG_TAU_REACH * (2.0 * point / POINTS - 1));
            Response response = Response.of(circuit, Axis.of(new double[] {omega}, ANGLE, Kernel.scalar()));
            response.predict(values, real, imag);
            double weight = 1 / Math.hypot(real[0], imag[0]);
            for (int part = 0; part < 2; part++) {
                double[] gradient = new double[size];
                response.pullBack(values, new double[] {(1 - part) * weight}, new double[] {part * weight}, gradient);
                Arrays.setAll(gradient, k -> values[k] * gradient[k]);
                rows.add(gradient);
            }
        }
        for (Column column : known) {
            rows.add(IntStream.range(0, size)
                    .mapToDouble(k -> {
                        double[] direction = new double[size];
                        direction[k] = 1;
                        return logSlope(column, values, direction);
                    })
                    .toArray());
        }
        return rows.toArray(double[][]::new);
    }

    private static double logSlope(Column column, double[] values, double[] direction) {
        double[] moved = new double[values.length];
        Arrays.setAll(moved, k -> values[k] * Math.exp(LOG_STEP * direction[k]));
        return (column.value().applyAsDouble(moved) / column.value().applyAsDouble(values) - 1) / LOG_STEP;
    }
}
