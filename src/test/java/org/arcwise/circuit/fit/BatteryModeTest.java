package org.arcwise.circuit.fit;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.general.Batteries;
import org.arcwise.circuit.general.Preset;
import org.arcwise.circuit.kernel.Kernel;
import org.junit.jupiter.api.Test;

/** The mode decides how closely a fit follows the data, at a tenth of its cost. BatteryBench runs the whole fits. */
class BatteryModeTest {
    @Test
    void thePresetFollowsEveryMeasuredBatteryToUnderOnePercent() {
        var request = FitRequest.builder(FitMethod.VB)
                .circuit(Preset.BATTERY.notation())
                .build();

        assertThat(Batteries.measured()).hasSize(14).allSatisfy((name, spectrum) -> {
            Problem problem = Task.of(spectrum, request, Kernel.fastest()).problem(null);
            double[][] curve = problem.predict(
                    ModeSearch.find(problem, () -> {}).get(0).state().values());
            assertThat(Batteries.rmsPercent(problem.spectrum(), curve[0], curve[1]))
                    .as(name)
                    .isLessThan(1);
        });
    }
}
