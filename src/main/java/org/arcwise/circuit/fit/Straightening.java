package org.arcwise.circuit.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.arcwise.circuit.model.Parameter;
import org.arcwise.inference.Ellipsoid;
import org.arcwise.inference.Laplace;

/** Moves a mode from logarithmic coordinates to ones that are linear wherever the data, not the prior, set the width. */
final class Straightening {
    private static final double SOFTNESS_PER_SD = 0.7;
    private static final double OPEN_ARC_SD = 0.1;
    private static final double OPEN_ARC_CORRELATION = 0.97;

    private Straightening() {}

    static Mode of(Mode mode, Problem problem, LeastSquares leastSquares) {
        Ellipsoid shape = mode.laplace().shape();
        Coordinates logarithmic = mode.posterior().coordinates();
        double[] centre = shape.centre();
        double[] softness = new double[logarithmic.dimension()];
        for (int k = 0; k < softness.length; k++) {
            double dataPrecision = 1 / (shape.sd(k) * shape.sd(k)) - leastSquares.priorPrecision(centre, k);
            softness[k] = logarithmic.kind(k) == Parameter.Kind.SCALE || growsWithATime(logarithmic, shape, k)
                    ? Double.POSITIVE_INFINITY
                    : SOFTNESS_PER_SD * Math.exp(centre[k]) / Math.sqrt(Math.max(dataPrecision, 0.01));
        }
        Coordinates soft = logarithmic.softened(softness);
        double[] values = problem.prior().fixedValues();
        logarithmic.toValues(centre, values);
        double[] start = centre.clone();
        System.arraycopy(soft.fromValues(values), 0, start, 0, softness.length);
        soft.toValues(start, values);
        double[] stretch = new double[start.length];
        Arrays.setAll(stretch, k -> k < softness.length ? logarithmic.slope(k) / soft.slope(k) : 1);
        Posterior posterior = new Posterior(problem, soft);
        Laplace laplace = Laplace.fit(posterior, shape.stretched(start, stretch));
        return Double.isFinite(laplace.logEvidence()) ? new Mode(posterior, laplace) : mode;
    }

    /** An arc of which only the start was measured can grow in size and time together, along a line in their logarithms. */
    private static boolean growsWithATime(Coordinates coordinates, Ellipsoid shape, int k) {
        return coordinates.kind(k) == Parameter.Kind.AMPLITUDE
                && shape.sd(k) > OPEN_ARC_SD
                && IntStream.range(0, coordinates.dimension())
                        .anyMatch(j -> coordinates.kind(j) == Parameter.Kind.SCALE
                                && shape.correlation(k, j) > OPEN_ARC_CORRELATION);
    }
}
