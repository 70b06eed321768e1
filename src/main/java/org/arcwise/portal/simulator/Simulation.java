package org.arcwise.portal.simulator;

import java.util.List;
import java.util.Map;
import org.arcwise.circuit.Diagnostics;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.view.FitCurves;
import org.arcwise.circuit.view.ParameterDensity;
import org.arcwise.signal.RecordEstimate;
import org.arcwise.signal.simulation.SimulationSetup;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;

/**
 * A simulated measurement from its signals to its posterior, beside the truth.
 *
 * @param truth by the names of {@code parameters}
 * @param trueSpectrum at the frequencies of the fitted curve
 */
public record Simulation(
        SimulationSetup setup,
        FitMethod method,
        long seed,
        RecordEstimate estimate,
        Map<String, Double> truth,
        Spectrum trueSpectrum,
        Map<String, ParameterSummary> parameters,
        Diagnostics diagnostics,
        FitCurves curves,
        List<ParameterDensity> densities) {

    static Simulation run(SimulationSetup setup, FitRequest request, long seed, Progress.Listener listener) {
        RecordEstimate estimate = setup.measure(seed);
        Spectrum spectrum = estimate.channels().get(0).spectrum();

        FitResult fit = Fitter.fit(spectrum, request, listener);
        FitCurves curves = FitCurves.of(spectrum, fit);
        return new Simulation(
                setup,
                request.method(),
                seed,
                estimate,
                setup.circuit().parameters(),
                setup.circuit().impedance(curves.curve().frequencyHz()),
                fit.parameters(),
                fit.diagnostics(),
                curves,
                ParameterDensity.of(fit));
    }
}
