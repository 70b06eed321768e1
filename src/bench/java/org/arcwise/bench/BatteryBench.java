package org.arcwise.bench;

import java.util.Locale;
import org.arcwise.circuit.Batteries;
import org.arcwise.circuit.Diagnostics;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.notation.Preset;
import org.arcwise.spectrum.Progress;

/** Every measured battery spectrum with default settings. The arguments are the method and a circuit in place of the preset. */
public final class BatteryBench {
    private BatteryBench() {}

    public static void main(String[] arguments) {
        FitMethod method =
                arguments.length > 0 ? FitMethod.valueOf(arguments[0].toUpperCase(Locale.ROOT)) : FitMethod.VB;
        String circuit = arguments.length > 1 ? arguments[1] : Preset.BATTERY.notation();
        FitRequest request = FitRequest.builder(method).circuit(circuit).build();
        var targets = new Targets();
        Batteries.measured().forEach((name, spectrum) -> {
            FitResult fit = Fitter.fit(spectrum, request, Progress.Listener.NONE);
            Diagnostics verdict = fit.diagnostics();
            String label = "%s (%s, %.1f CPU s), RMS residual"
                    .formatted(name, verdict.reliable() ? "reliable" : "unreliable", verdict.cpuSeconds());
            targets.atMost(label, Batteries.rmsPercent(spectrum, fit), 1, "%");
        });
        targets.exit();
    }
}
