package org.arcwise.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.arcwise.circuit.notation.Preset;
import org.arcwise.spectrum.Progress;
import org.arcwise.spectrum.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
    void saysThatTwoResistorsInParallelCannotBeToldApart() {
        var request = FitRequest.builder(FitMethod.VB).circuit("R0-p(R1-W1,C1,R2,R3)");
        FitResult fit = fit(PresetCase.random(Preset.RANDLES, 1).spectrum(), request);

        assertThat(fit.parameters().get("R2").determined()).isFalse();
        assertThat(fit.parameters().get("R0").determined()).isTrue();
        assertThat(fit.diagnostics().warnings()).anyMatch(text -> text.contains("exactly the same impedance"));
    }

    @Test
    void aCircuitWithoutTheLoopIsNotReliableOnASpectrumWithOne() {
        var request = FitRequest.builder(FitMethod.VB).circuit("L0-R0-p(R1,CPE1)");

        assertThat(fit(PresetCase.random(Preset.PEM, 1).spectrum(), request)
                        .diagnostics()
                        .reliable())
                .isFalse();
    }

    @Test
    void followsAMeasuredBatteryToUnderOnePercentWithEveryDefault() {
        Spectrum measured = Batteries.measured().get("LFP 60");
        FitResult fit = fit(measured, request(FitMethod.VB, Preset.BATTERY));

        assertThat(Batteries.rmsPercent(measured, fit)).isLessThan(1);
        assertThat(fit.diagnostics().describesData()).isTrue();
    }

    private static FitRequest.Builder request(FitMethod method, Preset preset) {
        return FitRequest.builder(method).circuit(preset.notation()).seed(1L);
    }

    private static FitResult fit(Spectrum spectrum, FitRequest.Builder request) {
        return Fitter.fit(spectrum, request.build(), Progress.Listener.NONE);
    }
}
