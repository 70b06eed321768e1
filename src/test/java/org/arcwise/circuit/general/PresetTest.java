package org.arcwise.circuit.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.arcwise.circuit.Curves;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.Noise;
import org.arcwise.circuit.Prior;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PresetTest {
    @ParameterizedTest
    @EnumSource
    void recoversSimulatedTruthWithNoStartingValues(Preset preset) {
        for (int seed = 0; seed < 2; seed++) {
            PresetCase simulated = PresetCase.random(preset, seed);

            FitResult fit = fit(simulated.spectrum(), request(FitMethod.VB, preset));

            assertThat(simulated.isRecoveredBy(fit))
                    .as("seed %d: %s", seed, fit.parameters())
                    .isTrue();
        }
    }

    @Test
    void mcmcAgreesWithVbAndKeepsAFixedValue() {
        PresetCase simulated = PresetCase.random(Preset.RANDLES, 1);
        Map<String, Prior> fixed = Map.of("R0", Prior.fixed(simulated.truth()[0]));

        FitResult vb =
                fit(simulated.spectrum(), request(FitMethod.VB, Preset.RANDLES).priors(fixed));
        FitResult mcmc = fit(
                simulated.spectrum(), request(FitMethod.MCMC, Preset.RANDLES).priors(fixed));

        assertThat(mcmc.diagnostics().reliable()).isTrue();
        assertThat(mcmc.parameters().get("R0").median()).isEqualTo(simulated.truth()[0]);
        for (String name : List.of("R1", "W1", "C1")) {
            assertThat(vb.parameters().get(name).sd())
                    .isCloseTo(mcmc.parameters().get(name).sd(), withinPercentage(25));
        }
    }

    @Test
    void aCircuitWithoutTheLoopIsNotReliableOnASpectrumWithOne() {
        var request = FitRequest.builder(FitMethod.VB).circuit("L0-R0-p(R1,CPE1)");

        assertThat(fit(PresetCase.random(Preset.PEM, 1).spectrum(), request)
                        .diagnostics()
                        .reliable())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "battery-10-repeat-sweeps/Sample2_PEIS_AtRest.csv",
                "battery-ageing-4-checkpoints/LFP_cycle30.csv",
                "battery-ageing-4-checkpoints/LFP_cycle60.csv",
                "battery-ageing-4-checkpoints/LFP_cycle90.csv",
                "battery-ageing-4-checkpoints/LFP_cycle120.csv"
            })
    void followsMeasuredBatteriesToUnderOnePercent(String file) {
        Spectrum measured =
                SpectrumFiles.read(Shared.path("field-data/" + file)).get(0).spectrum();

        FitResult fit =
                fit(measured, request(FitMethod.VB, Preset.BATTERY_THREE_ARCS).noise(Noise.PROPORTIONAL));

        Spectrum curve = Curves.of(fit).total(0, measured.frequencyHz());
        double squares = 0;
        for (int i = 0; i < measured.size(); i++) {
            double miss = Math.hypot(
                    curve.zRealOhm()[i] - measured.zRealOhm()[i], curve.zImagOhm()[i] - measured.zImagOhm()[i]);
            squares += Math.pow(miss / measured.modulusOhm(i), 2);
        }
        assertThat(100 * Math.sqrt(squares / measured.size())).isLessThan(1);
        assertThat(fit.diagnostics().misfitPercent()).isLessThan(1);
    }

    private static FitRequest.Builder request(FitMethod method, Preset preset) {
        return FitRequest.builder(method).circuit(preset.notation()).seed(1L);
    }

    private static FitResult fit(Spectrum spectrum, FitRequest.Builder request) {
        return Fitter.fit(spectrum, request.build(), Progress.Listener.NONE);
    }
}
