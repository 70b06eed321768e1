package org.arcwise.bench;

import java.util.List;
import java.util.function.LongFunction;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.Fitter;
import org.arcwise.testing.Calibration;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.BenchNoise;
import org.arcwise.testing.SimulatedSpectra.Truth;

/** Coverage of the 95 % intervals on simulated stack spectra. Arguments: the number of spectra (200), then scenario names. */
public final class CalibrationBench {
    private record Scenario(String name, LongFunction<Truth> truths, BenchNoise noise) {}

    private static final List<Scenario> SCENARIOS = List.of(
            new Scenario("standard", seed -> SimulatedSpectra.STACK, SimulatedSpectra.FIELD_NOISE),
            new Scenario(
                    "varied",
                    SimulatedSpectra::randomStack,
                    new BenchNoise(
                            hertz -> 0.0015 + 0.0185 / (1 + Math.pow(hertz / 0.5, 2)), 0.5, 0.02, level -> 0.05)),
            new Scenario(
                    "gradual",
                    seed -> SimulatedSpectra.STACK,
                    new BenchNoise(
                            hertz -> Math.hypot(0.0015, 0.02 * Math.sqrt(0.1 / hertz)),
                            0.5,
                            0.02,
                            level -> 5 * level)));

    private CalibrationBench() {}

    public static void main(String[] args) {
        int spectra = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        Fitter.warmUp();
        Targets targets = new Targets();
        for (Scenario scenario : SCENARIOS) {
            if (args.length > 1 && !List.of(args).contains(scenario.name)) {
                continue;
            }
            for (FitMethod method : List.of(FitMethod.VB, FitMethod.MCMC)) {
                Calibration found = Calibration.measure(method, scenario.truths, scenario.noise, spectra);
                System.out.printf(
                        "%s, %s: %s, %.3f CPU s each%n",
                        scenario.name, method, found.coverage(), found.meanCpuSeconds());
                var coverage = found.coverage().values().stream()
                        .mapToDouble(share -> 100 * share)
                        .summaryStatistics();
                targets.atLeast("  lowest coverage", coverage.getMin(), 91, "%");
                targets.atMost("  highest coverage", coverage.getMax(), 98, "%");
                targets.atMost("  unreliable", 100 * found.unreliableShare(), 4.9, "%");
            }
        }
        targets.exit();
    }
}
