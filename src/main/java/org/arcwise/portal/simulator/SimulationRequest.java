package org.arcwise.portal.simulator;

import static java.util.Objects.requireNonNullElse;

import org.arcwise.circuit.FitMethod;
import org.arcwise.signal.WaveletSettings;
import org.arcwise.signal.simulation.BinaryExcitation;
import org.arcwise.signal.simulation.PaperPreset;
import org.arcwise.signal.simulation.SimulatedCircuit;
import org.arcwise.signal.simulation.SimulationSetup;
import org.jspecify.annotations.Nullable;

/**
 * What to simulate. Whatever is left out comes from the preset, which is the paper's example unless stated.
 *
 * @param wavelet left out with an excitation of one's own, the range is found from the records
 * @param seed the same one gives the same signals and posterior; 1 unless stated
 */
public record SimulationRequest(
        @Nullable PaperPreset preset,
        @Nullable SimulatedCircuit circuit,
        @Nullable BinaryExcitation excitation,
        @Nullable Double currentNoiseA,
        @Nullable Double voltageNoiseV,
        @Nullable WaveletSettings wavelet,
        @Nullable FitMethod method,
        @Nullable Long seed) {

    SimulationSetup setup() {
        SimulationSetup base = requireNonNullElse(preset, PaperPreset.PAPER).setup();
        return new SimulationSetup(
                requireNonNullElse(circuit, base.circuit()),
                requireNonNullElse(excitation, base.excitation()),
                requireNonNullElse(currentNoiseA, base.currentNoiseA()),
                requireNonNullElse(voltageNoiseV, base.voltageNoiseV()),
                requireNonNullElse(wavelet, excitation == null ? base.wavelet() : WaveletSettings.DEFAULT));
    }
}
