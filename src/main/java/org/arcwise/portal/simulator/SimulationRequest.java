package org.arcwise.portal.simulator;

import static java.util.Objects.requireNonNullElse;

import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.Noise;
import org.arcwise.signal.simulation.BinaryExcitation;
import org.arcwise.signal.simulation.PaperPreset;
import org.arcwise.signal.simulation.SimulatedCircuit;
import org.arcwise.signal.simulation.SimulationSetup;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.jspecify.annotations.Nullable;

/**
 * What to simulate. Whatever is left out comes from the preset, which is the paper's example unless stated.
 *
 * @param wavelet left out with an excitation of one's own, the range is found from the records
 * @param noise the fit's; proportional unless stated, since a simulation has none of the faults that auto allows for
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
        @Nullable Noise noise,
        @Nullable Long seed) {

    /** The fit is told the number of arcs, and nothing else of the truth. */
    FitRequest fit() {
        return FitRequest.builder(requireNonNullElse(method, FitMethod.VB))
                .arcs(setup().circuit().arcs().size())
                .noise(requireNonNullElse(noise, Noise.PROPORTIONAL))
                .seed(seedInForce())
                .build();
    }

    long seedInForce() {
        return requireNonNullElse(seed, 1L);
    }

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
