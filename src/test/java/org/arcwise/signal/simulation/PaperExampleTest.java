package org.arcwise.signal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.Noise;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;

class PaperExampleTest {
    /** From the paper's first table. */
    private static final Map<String, Double> PAPER = Map.of(
            "Rs", 3.0, "R1", 1.0, "R2", 2.0, "R3", 3.0, "Q1", 0.1, "Q2", 5.0, "Q3", 150.0, "alpha1", 0.88, "alpha2",
            0.82, "alpha3", 0.99);

    private static Spectrum measure(PaperPreset preset, long seed) {
        return preset.setup().measure(seed).channels().get(0).spectrum();
    }

    private static FitResult fit(PaperPreset preset, long seed) {
        FitRequest request = FitRequest.builder(FitMethod.VB)
                .arcs(3)
                .noise(Noise.PROPORTIONAL)
                .seed(seed)
                .build();
        return Fitter.fit(measure(preset, seed), request, Progress.Listener.NONE);
    }

    private static Arc arc(int number) {
        double resistanceOhm = PAPER.get("R" + number);
        double alpha = PAPER.get("alpha" + number);
        return new Arc(resistanceOhm, Math.pow(resistanceOhm * PAPER.get("Q" + number), 1 / alpha), alpha);
    }

    @Test
    void noiselessSignalsGiveThePapersImpedanceOverEightDecades() {
        Truth truth = new Truth(3, 100e-9, List.of(arc(1), arc(2), arc(3)));
        Spectrum spectrum = measure(PaperPreset.APPENDIX_1, 1);

        assertThat(spectrum.size()).isEqualTo(161);
        assertThat(spectrum.minFrequencyHz()).isCloseTo(1e-4, within(1e-10));
        assertThat(spectrum.maxFrequencyHz()).isCloseTo(1e4, within(1e-2));
        for (int i = 0; i < spectrum.size(); i++) {
            Complex error = truth.impedance(spectrum.frequencyHz()[i])
                    .subtract(new Complex(spectrum.zRealOhm()[i], spectrum.zImagOhm()[i]));
            assertThat(error.norm() / spectrum.modulusOhm(i)).isLessThan(1e-4);
        }
    }

    @Test
    void uncertaintyGrowsWithTheAppendixsNoise() {
        double narrower = 0;
        for (PaperPreset preset : List.of(PaperPreset.APPENDIX_1, PaperPreset.APPENDIX_2, PaperPreset.APPENDIX_3)) {
            FitResult fit = fit(preset, 1);
            double spread = PAPER.keySet().stream()
                    .mapToDouble(name -> fit.parameters().get(name).sd() / PAPER.get(name))
                    .sum();
            assertThat(spread).as(preset.title()).isGreaterThan(narrower);
            narrower = spread;
        }
    }

    @Test
    void theExampleIsRecoveredAndItsIntervalsHoldTheTruth() {
        int held = 0;
        for (int seed = 1; seed <= 12; seed++) {
            FitResult fit = fit(PaperPreset.PAPER, seed);
            for (String name : PAPER.keySet()) {
                ParameterSummary found = fit.parameters().get(name);
                assertThat(found.median() / PAPER.get(name))
                        .as(name)
                        .isCloseTo(1, within(name.equals("Q3") ? 0.1 : 0.03));
                held += found.q025() <= PAPER.get(name) && PAPER.get(name) <= found.q975() ? 1 : 0;
            }
        }
        // The parameters of one fit miss together, so 120 intervals are worth about 40.
        assertThat(held / 120.0).isGreaterThan(0.85);
    }
}
