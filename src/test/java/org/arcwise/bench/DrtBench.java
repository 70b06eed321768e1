package org.arcwise.bench;

import java.util.Random;
import org.arcwise.analysis.Drt;
import org.arcwise.analysis.DrtEstimator;
import org.arcwise.analysis.SimulatedSweeps;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;

/** The time of a DRT of 80 points, and how well it finds three simulated arcs. The argument is the number of spectra. */
public final class DrtBench {
    private DrtBench() {}

    public static void main(String[] arguments) {
        int spectra = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 60;
        var targets = new Targets();
        for (double noise : new double[] {0.001, 0.002, 0.005}) {
            double[] seconds = new double[spectra];
            int found = 0;
            double bandCoverage = 0;
            int resistancesHeld = 0;
            for (int seed = 0; seed < spectra; seed++) {
                Random random = SimulatedSweeps.random(1000 + seed);
                Truth truth = SimulatedSweeps.separatedArcs(random);
                Spectrum spectrum =
                        SimulatedSpectra.withNoise(truth, SimulatedSpectra.sweepHz(1e5, 1e-2, 80), noise, seed);
                long start = System.nanoTime();
                Drt drt = new DrtEstimator(spectrum).posterior(seed);
                seconds[seed] = (System.nanoTime() - start) / 1e9;
                found += SimulatedSweeps.hasPeaksOf(truth, drt) ? 1 : 0;
                bandCoverage += coverage(truth, drt) / spectra;
                resistancesHeld += (int)
                        truth.arcs().stream().filter(arc -> holds(drt, arc)).count();
            }
            String at = "%.1f %% noise: ".formatted(100 * noise);
            System.out.printf(
                    "%sall three peaks in %d of %d; the band holds %.1f %% of the true curve, the intervals %.1f %% of the resistances%n",
                    at, found, spectra, 100 * bandCoverage, 100.0 * resistancesHeld / (3 * spectra));
            targets.atMost(
                    at + "median time for 80 points", Interval.of(seconds).median(), 0.5, "s");
            if (noise <= 0.002) {
                targets.atLeast(at + "three peaks found", 100.0 * found / spectra, 95, "%");
            }
        }
        targets.exit();
    }

    private static boolean holds(Drt drt, Arc arc) {
        return drt.peaks().stream()
                .anyMatch(peak -> Math.abs(Math.log(peak.tauS() / arc.tauS())) < 1
                        && peak.resistanceIntervalOhm().contains(arc.resistanceOhm()));
    }

    /** Over the time constants where the true curve is at least a thousandth of Rp: elsewhere any band looks like zero. */
    private static double coverage(Truth truth, Drt drt) {
        int held = 0;
        int counted = 0;
        for (int k = 0; k < drt.tauS().length; k++) {
            double gamma = 0;
            for (Arc arc : truth.arcs()) {
                double spread =
                        Math.cosh(arc.alpha() * Math.log(drt.tauS()[k] / arc.tauS())) + Math.cos(arc.alpha() * Math.PI);
                gamma += arc.resistanceOhm() * Math.sin(arc.alpha() * Math.PI) / (2 * Math.PI * spread);
            }
            if (gamma > 1e-3 * truth.rpOhm()) {
                counted++;
                held += drt.q025()[k] <= gamma && gamma <= drt.q975()[k] ? 1 : 0;
            }
        }
        return held / (double) counted;
    }
}
