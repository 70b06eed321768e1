package org.arcwise.bench;

import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;

/** How often the chosen number of arcs is right, at 0.2 % noise and from 1 mΩ to 10 kΩ. Argument: spectra for each count (48). */
public final class ArcCountBench {
    private ArcCountBench() {}

    public static void main(String[] args) {
        int spectra = args.length > 0 ? Integer.parseInt(args[0]) : 48;
        Fitter.warmUp();
        Targets targets = new Targets();
        for (double mostDecades : new double[] {1.5, 1}) {
            for (int arcs = 1; arcs <= 4; arcs++) {
                targets.atLeast(
                        "Right for %d arcs, 1 to %.1f decades apart".formatted(arcs, mostDecades),
                        100.0 * countRight(arcs, mostDecades, spectra) / spectra,
                        95,
                        "%");
            }
        }
        targets.exit();
    }

    private static int countRight(int arcs, double mostDecades, int spectra) {
        int right = 0;
        for (int i = 0; i < spectra; i++) {
            long seed = 7919L * i + arcs;
            Spectrum spectrum = SimulatedSpectra.withNoise(
                    SimulatedSpectra.separatedArcs(arcs, Math.pow(10, i % 8 - 3), mostDecades, seed),
                    SimulatedSpectra.sweepHz(1e5, 0.01, 71),
                    0.002,
                    seed);
            FitResult fit =
                    Fitter.fit(spectrum, FitRequest.builder(FitMethod.VB).build(), Progress.Listener.NONE);
            right += fit.arcs() == arcs ? 1 : 0;
        }
        return right;
    }
}
