package org.arcwise.bench;

import static org.arcwise.testing.SimulatedSpectra.sweepHz;

import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.arcwise.analysis.DrtTally;
import org.arcwise.analysis.SimulatedSweeps;
import org.arcwise.analysis.drt.Drt;
import org.arcwise.analysis.drt.DrtEstimator;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Truth;

/**
 * The time of a DRT, how well it finds simulated arcs, and how often its intervals hold them. The arguments are the number of
 * spectra a row and the first seed.
 */
public final class DrtBench {
    private final Targets targets = new Targets();
    private final int spectra;
    private final int firstSeed;

    private DrtBench(int spectra, int firstSeed) {
        this.spectra = spectra;
        this.firstSeed = firstSeed;
    }

    public static void main(String[] arguments) {
        var bench = new DrtBench(
                arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100,
                arguments.length > 1 ? Integer.parseInt(arguments[1]) : 70_000);
        for (double noise : new double[] {0.001, 0.002, 0.005}) {
            String name = "three arcs, %.1f %% noise".formatted(100 * noise);
            DrtTally tally = bench.study(name, SimulatedSweeps::separatedArcs, eightyPoints(noise));
            bench.targets.atLeast(name + ", resistance inside its interval", tally.resistancePercent(), 92, "%");
            if (noise <= 0.002) {
                bench.targets.atLeast(name + ", all peaks found", tally.foundPercent(), 95, "%");
            }
        }
        bench.study("two close arcs, 0.1 % noise", SimulatedSweeps::closeArcs, eightyPoints(0.001));
        bench.study("stacks, a test bench's noise", SimulatedSweeps::stack, SimulatedSpectra::field);
        bench.targets.exit();
    }

    private static BiFunction<Truth, Long, Spectrum> eightyPoints(double noise) {
        return (truth, seed) -> SimulatedSpectra.withNoise(truth, sweepHz(1e5, 1e-2, 80), noise, seed);
    }

    private DrtTally study(String name, Function<Random, Truth> truths, BiFunction<Truth, Long, Spectrum> measure) {
        var clock = ManagementFactory.getThreadMXBean();
        var tally = new DrtTally();
        double[] seconds = new double[spectra];
        for (int k = 0; k < spectra; k++) {
            Random random = SimulatedSweeps.random(firstSeed + k);
            Truth truth = truths.apply(random);
            Spectrum spectrum = measure.apply(truth, random.nextLong());
            long start = clock.getCurrentThreadCpuTime();
            Drt drt = new DrtEstimator(spectrum, CurveEstimator.estimate(spectrum)).posterior(k);
            seconds[k] = (clock.getCurrentThreadCpuTime() - start) / 1e9;
            tally.add(truth, drt);
        }
        System.out.println(name + ": " + tally);
        targets.atMost(name + ", median CPU time", Interval.of(seconds).median(), 0.5, "s");
        targets.atLeast(name + ", curve inside the band", tally.bandPercent(), 92, "%");
        return tally;
    }
}
