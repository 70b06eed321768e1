package org.arcwise.bench;

import java.util.stream.LongStream;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.Fitter;
import org.arcwise.spectrum.Progress;
import org.arcwise.testing.SimulatedSpectra;

/** CPU time of a fit with every default, the choice of arcs included, against the number of points. */
public final class ScalingBench {
    private ScalingBench() {}

    public static void main(String[] args) {
        Fitter.warmUp();
        cpuSeconds(80);
        double small = cpuSeconds(80);
        System.out.printf("400 points: %.3f CPU s%n", cpuSeconds(400));
        Targets targets = new Targets();
        targets.atMost("80 points", small, 0.5, "CPU s");
        targets.atMost("2,000 points, against linear growth from there", cpuSeconds(2000), small * 2000 / 80, "CPU s");
        targets.exit();
    }

    private static double cpuSeconds(int points) {
        return LongStream.range(0, 5)
                .mapToObj(seed -> SimulatedSpectra.withNoise(
                        SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, points), 0.002, seed))
                .map(spectrum ->
                        Fitter.fit(spectrum, FitRequest.builder(FitMethod.VB).build(), Progress.Listener.NONE))
                .mapToDouble(fit -> fit.diagnostics().cpuSeconds())
                .average()
                .orElseThrow();
    }
}
