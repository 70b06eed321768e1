package org.arcwise.analysis.validity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.analysis.points.Scatter;
import org.arcwise.analysis.points.Sweep;
import org.arcwise.curve.CausalModel;
import org.arcwise.curve.Curve;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.inference.Vectors;

/**
 * What the curve's model leaves of a sweep, and the strongest departure from the Kramers-Kronig relations in that.
 *
 * @param scatter the noise that the departure is judged against
 */
record CausalFit(Sweep sweep, Scatter scatter, double[] residual, Departure departure) {
    /** Less than a verdict needs, since a departure is at first judged against noise that it has raised. */
    private static final double SUSPICIOUS = 2;

    private static final double SMALLEST_CHANGE = 0.01;

    /**
     * A departure raises the noise that the curve learns, and so hides itself. Where one is suspected, the noise is that
     * of the sweep without it.
     */
    static CausalFit of(Sweep sweep, Scatter scatter) {
        CausalFit fit = under(sweep, scatter.rough());
        if (fit.departure.significance() < SUSPICIOUS || fit.departure.change() < SMALLEST_CHANGE) {
            return fit;
        }
        Curve mended = CurveEstimator.estimate(sweep.without(fit.departure.effect()));
        int[] all = IntStream.range(0, sweep.size()).toArray();
        return mended.impedance() == null
                ? fit
                : under(sweep, Scatter.of(mended.noise(), all).rough());
    }

    private static CausalFit under(Sweep sweep, Scatter scatter) {
        Scatter floored = scatter.floored(sweep);
        var model = new CausalModel(sweep.points(floored.level()), floored.correlation(), floored.wild());
        double[] residual = model.residual(sweep.relative());
        List<Suspect> suspects = Suspect.all(sweep, Vectors.plus(sweep.relative(), -1, residual));
        return new CausalFit(sweep, scatter, residual, Departure.strongest(suspects, model, residual, floored));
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
        double[] seen = scatter.whiten(residual);
        double[] expected = scatter.whiten(departure.residual());
        int size = sweep.size();
        double[] support = new double[size];
        Arrays.setAll(support, i -> seen[i] * expected[i] + seen[size + i] * expected[size + i]);
        int chief = IntStream.range(0, size)
                .reduce((a, b) -> support[b] > support[a] ? b : a)
                .orElseThrow();
        int[] others = IntStream.range(0, size).filter(i -> i != chief).toArray();
        return under(sweep.select(others), scatter.select(others));
    }
}
