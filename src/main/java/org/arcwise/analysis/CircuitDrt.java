package org.arcwise.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.general.GeneralCircuit;
import org.arcwise.spectrum.Band;
import org.arcwise.spectrum.Interval;
import org.jspecify.annotations.Nullable;

/** The distribution of relaxation times that a fitted circuit implies, in ohm per unit of ln τ, with its 95 % band. */
public record CircuitDrt(double[] tauS, double[] median, double[] q025, double[] q975) {
    private static final int POINTS_PER_DECADE = 50;
    private static final int MAX_POINTS = 800;
    private static final int MAX_DRAWS = 200;

    /** An ideal arc is a spike, which no grid can show. */
    private static final double MAX_ALPHA = 0.98;

    /** For a fit's {@code arcs} or {@code circuit}, whichever it has. */
    public static CircuitDrt of(
            @Nullable Integer arcs, @Nullable String circuit, Draws all, double minTauS, double maxTauS) {
        int points = (int) Math.min(MAX_POINTS, 2 + POINTS_PER_DECADE * Math.log10(maxTauS / minTauS));
        double[] tauS = new double[points];
        Arrays.setAll(tauS, k -> minTauS * Math.pow(maxTauS / minTauS, k / (points - 1.0)));
        Draws draws = all.thinned(MAX_DRAWS);
        IntFunction<double[]> curve;
        if (circuit == null) {
            curve = draw -> coleCole(Objects.requireNonNull(arcs), draws, draw, tauS);
        } else {
            var general = GeneralCircuit.curves(circuit, draws);
            curve = draw -> general.distribution(draw, tauS);
        }
        List<double[]> curves = IntStream.range(0, draws.size()).mapToObj(curve).toList();
        Band band = Band.of(IntStream.range(0, points)
                .mapToObj(k -> Interval.of(
                        curves.stream().mapToDouble(gamma -> gamma[k]).toArray()))
                .toList());
        return new CircuitDrt(tauS, band.median(), band.q025(), band.q975());
    }

    private static double[] coleCole(int arcs, Draws draws, int draw, double[] tauS) {
        double[] gamma = new double[tauS.length];
        for (int arc = 1; arc <= arcs; arc++) {
            double alpha = Math.min(MAX_ALPHA, draws.column("alpha" + arc)[draw]);
            double height = draws.column("R" + arc)[draw] * Math.sin(alpha * Math.PI) / (2 * Math.PI);
            double centreS = draws.column("tau" + arc)[draw];
            for (int k = 0; k < gamma.length; k++) {
                gamma[k] += height / (Math.cosh(alpha * Math.log(tauS[k] / centreS)) + Math.cos(alpha * Math.PI));
            }
        }
        return gamma;
    }
}
