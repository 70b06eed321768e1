package org.arcwise.bench;

import static org.arcwise.analysis.SimulatedSweeps.drifting;
import static org.arcwise.analysis.SimulatedSweeps.frequenciesHz;
import static org.arcwise.analysis.SimulatedSweeps.stack;
import static org.arcwise.testing.SimulatedSpectra.withNoise;

import java.lang.management.ManagementFactory;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.arcwise.analysis.SimulatedSweeps;
import org.arcwise.analysis.SimulatedSweeps.Timing;
import org.arcwise.analysis.validity.KramersKronig;
import org.arcwise.analysis.validity.Verdict;
import org.arcwise.curve.Curve;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.BenchNoise;

/** Kramers-Kronig verdicts on random simulated stacks, steady and drifting. The argument is the number of spectra a row. */
public final class ValidityBench {
    private final int spectra;

    private ValidityBench(int spectra) {
        this.spectra = spectra;
    }

    public static void main(String[] arguments) {
        var bench = new ValidityBench(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200);
        var targets = new Targets();
        for (double noise : new double[] {0.001, 0.01}) {
            String name = "steady, " + 100 * noise + " % noise";
            double valid =
                    bench.percent(name, Verdict.VALID, r -> withNoise(stack(r), frequenciesHz(r), noise, r.nextLong()));
            targets.atLeast(name + ", valid", valid, 90, "%");
        }
        String field = "steady, a test bench's noise";
        double invalid = bench.percent(field, Verdict.INVALID, r -> SimulatedSpectra.field(stack(r), r.nextLong()));
        targets.atMost(field + ", invalid", invalid, 1, "%");
        var smooth = new BenchNoise(hertz -> 0.003, 0.8, 0, level -> 0);
        String slow = "steady, 0.3 % noise with a correlation of 0.8";
        invalid = bench.percent(slow, Verdict.INVALID, r -> SimulatedSpectra.field(stack(r), smooth, r.nextLong()));
        targets.atMost(slow + ", invalid", invalid, 1, "%");
        for (Timing timing : Timing.values()) {
            for (boolean keepsTau : new boolean[] {true, false}) {
                String name = "30 % growth, " + timing + (keepsTau ? ", fixed tau" : ", fixed Q");
                double valid = bench.percent(
                        name, Verdict.VALID, r -> drifting(stack(r), frequenciesHz(r), 0.3, timing, keepsTau, r));
                targets.atMost(name + ", valid", valid, 10, "%");
            }
        }
        double[] denseHz = SimulatedSpectra.sweepHz(1e5, 1e-2, Spectrum.MAX_POINTS);
        bench.percent("steady, 10,000 points", Verdict.VALID, r -> withNoise(stack(r), denseHz, 0.001, r.nextLong()));
        targets.exit();
    }

    private double percent(String name, Verdict counted, Function<Random, Spectrum> simulate) {
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        var clock = ManagementFactory.getThreadMXBean();
        long nanoseconds = 0;
        for (int seed = 0; seed < spectra; seed++) {
            Spectrum spectrum = simulate.apply(SimulatedSweeps.random(5000 + seed));
            Curve curve = CurveEstimator.estimate(spectrum);
            nanoseconds -= clock.getCurrentThreadCpuTime();
            counts.merge(KramersKronig.check(spectrum, curve).verdict(), 1, Integer::sum);
            nanoseconds += clock.getCurrentThreadCpuTime();
        }
        System.out.printf("%s: %s, %.1f CPU ms each%n", name, counts, nanoseconds / 1e6 / spectra);
        return 100.0 * counts.getOrDefault(counted, 0) / spectra;
    }
}
