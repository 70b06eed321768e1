package org.arcwise.circuit.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.notation.Role;
import org.arcwise.circuit.posterior.Coordinates;
import org.arcwise.circuit.posterior.Posterior;
import org.arcwise.circuit.posterior.Tuning;
import org.arcwise.inference.Ellipsoid;
import org.arcwise.inference.Laplace;

/** Moves modes from logarithmic coordinates to ones that are linear wherever the data, not the prior, set the width. */
final class Straightening {
    private static final double OPEN_ARC_SD = 0.1;
    private static final double OPEN_ARC_CORRELATION = 0.97;

    private Straightening() {}

    /** @param modes the coordinates are made to suit the first */
    static Modes of(Posterior logarithmic, List<Laplace> modes, LeastSquares leastSquares) {
        Ellipsoid shape = modes.get(0).shape();
        Coordinates plain = logarithmic.coordinates();
        double[] centre = shape.centre();
        double[] priorPrecision = leastSquares.priorPrecision(centre);
        double[] softness = new double[plain.dimension()];
        for (int k = 0; k < softness.length; k++) {
            double dataPrecision = 1 / (shape.sd(k) * shape.sd(k)) - priorPrecision[k];
            softness[k] = isScale(plain.role(k)) || growsWithATime(plain, shape, k)
                    ? Double.POSITIVE_INFINITY
                    : Tuning.Search.SOFTNESS * Math.exp(centre[k]) / Math.sqrt(Math.max(dataPrecision, 0.01));
        }
        Posterior soft = new Posterior(logarithmic.problem(), plain.softened(softness));
        List<Laplace> moved = modes.stream()
                .map(mode -> moved(mode.shape(), logarithmic, soft))
                .filter(mode -> Double.isFinite(mode.logEvidence()))
                .sorted(Comparator.comparingDouble(mode -> -mode.logEvidence()))
                .toList();
        return moved.isEmpty() ? new Modes(logarithmic, modes) : new Modes(soft, moved);
    }

    private static Laplace moved(Ellipsoid shape, Posterior from, Posterior to) {
        double[] values = from.problem().prior().fixedValues();
        double[] start = shape.centre();
        from.coordinates().toValues(start, values);
        int size = from.coordinates().dimension();
        System.arraycopy(to.coordinates().fromValues(values), 0, start, 0, size);
        to.coordinates().toValues(start, values);
        double[] stretch = new double[start.length];
        Arrays.setAll(
                stretch,
                k -> k < size ? from.coordinates().slope(k) / to.coordinates().slope(k) : 1);
        return Laplace.fit(to, shape.stretched(start, stretch));
    }

    private static boolean isScale(Role role) {
        return !role.isAmplitude() && role.kind() != Kind.EXPONENT;
    }

    /** An arc of which only the start was measured can grow in size and time together, along a line in their logarithms. */
    private static boolean growsWithATime(Coordinates coordinates, Ellipsoid shape, int k) {
        return coordinates.role(k).isAmplitude()
                && shape.sd(k) > OPEN_ARC_SD
                && IntStream.range(0, coordinates.dimension())
                        .anyMatch(j -> isScale(coordinates.role(j)) && shape.correlation(k, j) > OPEN_ARC_CORRELATION);
    }
}
