package org.arcwise.bench;

import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.model.Extra;
import org.arcwise.spectrum.Interval;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedCell;
import org.arcwise.testing.SimulatedSpectra;

/** Simulated PEM cells with a small inductive loop, fitted with nothing asked. Argument: cells for each noise (30). */
public final class LoopBench {
    private LoopBench() {}

    public static void main(String[] args) {
        int cells = args.length > 0 ? Integer.parseInt(args[0]) : 30;
        Targets targets = new Targets();
        for (boolean field : new boolean[] {false, true}) {
            int reliable = 0;
            int withLoop = 0;
            int determined = 0;
            int held = 0;
            for (int seed = 0; seed < cells; seed++) {
                SimulatedCell cell = SimulatedCell.of(SimulatedCell.Kind.PEM_WITH_LOOP, seed);
                Spectrum spectrum = cell.measure(field ? SimulatedSpectra.FIELD_NOISE : SimulatedCell.LAB_NOISE, seed);
                FitResult fit =
                        Fitter.fit(spectrum, FitRequest.builder(FitMethod.VB).build(), Progress.Listener.NONE);
                reliable += fit.diagnostics().reliable() ? 1 : 0;
                withLoop += fit.extras().contains(Extra.LOOP) ? 1 : 0;
                if (fit.diagnostics().reliable()
                        && fit.parameters().get("Rtotal").determined()) {
                    determined++;
                    held += Interval.of(fit.draws().column("Rtotal"))
                                    .contains(cell.impedance(1e-9).getReal())
                            ? 1
                            : 0;
                }
            }
            String noise = field ? "Field noise" : "0.1 % noise";
            System.out.printf(
                    "%s: %d of %d with a loop; Rtotal called determined in %d, and holds the truth in %d of those%n",
                    noise, withLoop, cells, determined, held);
            targets.atLeast(noise + ", reliable", 100.0 * reliable / cells, 90, "%");
        }
        targets.exit();
    }
}
