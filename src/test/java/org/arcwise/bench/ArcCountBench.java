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
        for (int arcs = 1; arcs <= 4; arcs++) {
            int right = 0;
            double cpuSeconds = 0;
            for (int i = 0; i < spectra; i++) {
                long seed = 7919L * i + arcs;
                Spectrum spectrum = SimulatedSpectra.withNoise(
                        SimulatedSpectra.separatedArcs(arcs, Math.pow(10, i % 8 - 3), seed),
                        SimulatedSpectra.sweepHz(1e5, 0.01, 71),
                        0.002,
                        seed);
                FitResult fit =
                        Fitter.fit(spectrum, FitRequest.builder(FitMethod.VB).build(), Progress.Listener.NONE);
                right += fit.arcs() == arcs ? 1 : 0;
                cpuSeconds += fit.diagnostics().cpuSeconds();
            }
            targets.atLeast(
                    "Right for %d arcs (%.2f CPU s each)".formatted(arcs, cpuSeconds / spectra),
                    100.0 * right / spectra,
                    95,
                    "%");
        }
        targets.exit();
    }
}
