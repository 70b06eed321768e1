package org.arcwise.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.inference.Vectors;

/**
 * The closest spectrum that obeys the Kramers-Kronig relations, and the strongest departure from it. The model is the
 * linear one of Boukamp (1995): Rs, L, a series C and RC terms of either sign at fixed time constants. The evidence
 * regularises it, in place of a rule for the number of terms.
 *
 * @param sweep the points that were fitted
 */
record CausalFit(Sweep sweep, double[] coefficients, Scatter scatter, Departure departure) {
    private static final double TERMS_PER_DECADE = 6;
    private static final int MAX_TERMS = 80;

    /** Time constants reach this factor past the sweep, for arcs that are still open at its ends. */
    private static final double OVERHANG = 4;

    private static final int ROUNDS = 3;

    static CausalFit of(Sweep sweep) {
        double[][] columns = columns(sweep, sweep);
        Scatter scatter = Scatter.guess(sweep);
        RidgeFit fit = new RidgeFit(columns, sweep.relative(), scatter);
        List<Suspect> suspects = Suspect.all(sweep, Vectors.plus(sweep.relative(), -1, fit.residual()));
        for (int round = 0; round < ROUNDS; round++) {
            double[] departure = Departure.strongest(suspects, fit, scatter).residual();
            scatter = scatter.refined(Vectors.plus(fit.residual(), -1, departure), fit.effectiveTerms());
            fit = new RidgeFit(columns, sweep.relative(), scatter);
        }
        Scatter floored = scatter.floored(sweep);
        RidgeFit lenient = new RidgeFit(columns, sweep.relative(), floored);
        Departure departure = Departure.strongest(suspects, lenient, floored);
        return new CausalFit(sweep, fit.coefficients(sweep.relative()), scatter, departure);
    }

    /** The residual at any points of the spectrum, fitted or not. */
    double[] residual(Sweep points) {
        return Vectors.plus(points.relative(), -1, Vectors.combination(columns(sweep, points), coefficients));
    }

    /** The largest modulus of the departure, among the points where the noise does not drown it. */
    double departureSize() {
        return IntStream.range(0, sweep.size())
                .filter(point -> Sweep.modulusAt(departure.residual(), point) > scatter.level()[point] / 2)
                .mapToDouble(point -> Sweep.modulusAt(departure.residual(), point))
                .max()
                .orElse(0);
    }

    /** The same fit without the point that speaks most for the departure. */
    CausalFit withoutChiefWitness() {
        double[] residual = scatter.whiten(residual(sweep));
        double[] expected = scatter.whiten(departure.residual());
        int size = sweep.size();
        double[] support = new double[size];
        Arrays.setAll(support, i -> residual[i] * expected[i] + residual[size + i] * expected[size + i]);
        int chief = IntStream.range(0, size)
                .reduce((a, b) -> support[b] > support[a] ? b : a)
                .orElseThrow();
        return of(sweep.select(IntStream.range(0, size).filter(i -> i != chief).toArray()));
    }

    /** Each term is scaled by the modulus where it acts, so that one prior width suits them all. */
    private static double[][] columns(Sweep fitted, Sweep points) {
        double shortestS = 1 / (OVERHANG * fitted.maxOmega());
        double span = OVERHANG * OVERHANG * fitted.maxOmega() / fitted.minOmega();
        int terms = Math.min(MAX_TERMS, (int) Math.ceil(TERMS_PER_DECADE * Math.log10(span)));
        double topOhm = fitted.topOhm();
        double[][] columns = new double[terms + 3][];
        for (int k = 0; k < terms; k++) {
            double tauS = shortestS * Math.pow(span, k / (terms - 1.0));
            columns[k] = points.relaxation(fitted.modulusOhm()[fitted.pointAt(1 / tauS)], tauS);
        }
        columns[terms] = points.relaxation(30 * topOhm, 0);
        columns[terms + 1] = points.inductance(30 * topOhm / fitted.maxOmega());
        columns[terms + 2] = points.elastance(3 * fitted.modulusOhm()[0] * fitted.minOmega());
        return columns;
    }
}
