package org.arcwise.analysis.drt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.circuit.Curves;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.model.Model;
import org.arcwise.spectrum.Band;
import org.arcwise.spectrum.Interval;

/** The distribution of relaxation times that a fitted circuit implies, in ohm per unit of ln τ, with its 95 % band. */
public record CircuitDrt(double[] tauS, double[] median, double[] q025, double[] q975) {
    private static final int POINTS_PER_DECADE = 50;
    private static final int MAX_POINTS = 800;
    private static final int MAX_DRAWS = 200;

    public static CircuitDrt of(Model model, Draws all, double minTauS, double maxTauS) {
        int points = (int) Math.min(MAX_POINTS, 2 + POINTS_PER_DECADE * Math.log10(maxTauS / minTauS));
        double[] tauS = new double[points];
        Arrays.setAll(tauS, k -> minTauS * Math.pow(maxTauS / minTauS, k / (points - 1.0)));
        Draws draws = all.thinned(MAX_DRAWS);
        Curves circuit = Curves.of(model, draws);
        List<double[]> curves = IntStream.range(0, draws.size())
                .mapToObj(draw -> circuit.distribution(draw, tauS))
                .toList();
        Band band = Band.of(IntStream.range(0, points)
                .mapToObj(k -> Interval.of(
                        curves.stream().mapToDouble(gamma -> gamma[k]).toArray()))
                .toList());
        return new CircuitDrt(tauS, band.median(), band.q025(), band.q975());
    }
}
