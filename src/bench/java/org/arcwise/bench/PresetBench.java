package org.arcwise.bench;

import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.PresetCase;
import org.arcwise.circuit.notation.Preset;
import org.arcwise.spectrum.Progress;

/** Whether each preset finds random simulated truth with every default. The arguments are the number of cases and the first seed. */
public final class PresetBench {
    private PresetBench() {}

    public static void main(String[] arguments) {
        int cases = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 50;
        int firstSeed = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 0;
        var targets = new Targets();
        for (Preset preset : Preset.values()) {
            var request = FitRequest.builder(FitMethod.VB)
                    .circuit(preset.notation())
                    .seed(1L)
                    .build();
            int recovered = 0;
            int reliable = 0;
            int silentlyWrong = 0;
            int silentMisses = 0;
            double cpuSeconds = 0;
            for (int seed = firstSeed; seed < firstSeed + cases; seed++) {
                PresetCase simulated = PresetCase.random(preset, seed);
                FitResult fit = Fitter.fit(simulated.spectrum(), request, Progress.Listener.NONE);
                recovered += simulated.isRecoveredBy(fit) ? 1 : 0;
                reliable += fit.diagnostics().reliable() ? 1 : 0;
                silentlyWrong += simulated.isCoveredBy(fit) || PresetCase.isFlagged(fit) ? 0 : 1;
                silentMisses += simulated.isRecoveredBy(fit) || PresetCase.isFlagged(fit) ? 0 : 1;
                cpuSeconds += fit.diagnostics().cpuSeconds();
            }
            System.out.printf(
                    "%s: %d of %d reliable, %d missed without a warning, %.2f CPU s a fit%n",
                    preset, reliable, cases, silentMisses, cpuSeconds / cases);
            targets.atLeast(preset + " recovered", 100.0 * recovered / cases, 90, "%");
            targets.atMost(preset + " wrong and not flagged", silentlyWrong, 0, "cases");
        }
        targets.exit();
    }
}
