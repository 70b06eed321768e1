package org.arcwise.signal.simulation;

import java.util.List;
import org.arcwise.signal.simulation.SimulatedCircuit.SimulatedArc;
import org.arcwise.signal.wavelet.WaveletSettings;

/**
 * The numerical example of Žnidarič et al. (arXiv 2101.08049) and the three noise levels of its appendix. The paper
 * states the circuit, the frequency range and the appendix's noise. It does not state the excitation, nor the noise
 * of the main example; those are our choice.
 */
public enum PaperPreset {
    PAPER("The paper's example", 0.01, 0.01),
    APPENDIX_1("Appendix 1: no noise", 0, 0),
    APPENDIX_2("Appendix 2: slight noise", 0.00005, 0.001),
    APPENDIX_3("Appendix 3: heavy noise", 0.05, 0.05);

    /** At the usual 6 the transform's own error, 2·10⁻⁵, would hide the appendix's slight noise. */
    private static final double OMEGA0 = 12;

    private final String title;
    private final double currentNoiseA;
    private final double voltageNoiseV;

    PaperPreset(String title, double currentNoiseA, double voltageNoiseV) {
        this.title = title;
        this.currentNoiseA = currentNoiseA;
        this.voltageNoiseV = voltageNoiseV;
    }

    public String title() {
        return title;
    }

    public SimulationSetup setup() {
        List<SimulatedArc> arcs =
                List.of(new SimulatedArc(1, 0.1, 0.88), new SimulatedArc(2, 5, 0.82), new SimulatedArc(3, 150, 0.99));
        return new SimulationSetup(
                new SimulatedCircuit(3, 100e-9, arcs),
                new BinaryExcitation(0.2, List.of(20_000.0, 400.0, 8.0, 0.16, 0.0032), 8192),
                currentNoiseA,
                voltageNoiseV,
                new WaveletSettings(OMEGA0, 1e-4, 1e4));
    }
}
