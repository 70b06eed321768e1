package org.arcwise.circuit.view;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.arcwise.circuit.Diagnostics;
import org.arcwise.circuit.Draws;
import org.arcwise.circuit.FitDetails;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Noise;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.Prior;
import org.arcwise.circuit.model.Model;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;

/** A posterior written down by hand, so that its bands are known: one normal variable moves R2 up and Rs down. */
final class KnownPosterior {
    static final Truth TRUTH = new Truth(1, 1e-7, List.of(new Arc(2, 1e-3, 0.8), new Arc(3, 0.1, 1)));
    static final double RS_SD_OHM = 0.01;
    static final double R2_SD_OHM = 0.05;

    private KnownPosterior() {}

    static FitResult of(Spectrum spectrum, int[] fitted, double relativeNoise) {
        Random random = new Random(1);
        double[] normal = new double[4000];
        Arrays.setAll(normal, i -> random.nextGaussian());
        Map<String, DoubleUnaryOperator> values = new LinkedHashMap<>();
        values.put("Rs", z -> 1 - RS_SD_OHM * z);
        values.put("L", z -> 1e-7);
        values.put("R1", z -> 2);
        values.put("tau1", z -> 1e-3);
        values.put("alpha1", z -> 0.8);
        values.put("R2", z -> 3 + R2_SD_OHM * z);
        values.put("tau2", z -> 0.1);
        values.put("alpha2", z -> 1);
        Map<String, double[]> columns = new LinkedHashMap<>();
        Map<String, ParameterSummary> summaries = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            columns.put(name, Arrays.stream(normal).map(value).toArray());
            Interval range = Interval.of(columns.get(name));
            summaries.put(
                    name,
                    new ParameterSummary(
                            0,
                            0,
                            range.median(),
                            range.q025(),
                            range.q975(),
                            "Ω",
                            true,
                            range.width() == 0,
                            new Model.Arcs(2).circuit().quantity(name)));
        });
        double[] noiseOhm = Arrays.stream(fitted)
                .mapToDouble(point -> relativeNoise
                        * TRUTH.impedance(spectrum.frequencyHz()[point]).norm())
                .toArray();
        FitDetails details = new FitDetails(
                Noise.PROPORTIONAL,
                new FitDetails.FittedPoints(fitted, noiseOhm, new int[0]),
                Map.of("Rs", Prior.lognormal(0, 2)),
                List.of(),
                null);
        Diagnostics diagnostics =
                new Diagnostics(true, true, true, List.of(), 0, 0, null, null, null, null, null, null, List.of());
        return new FitResult(new Model.Arcs(2), summaries, diagnostics, details, new Draws(4, columns));
    }
}
