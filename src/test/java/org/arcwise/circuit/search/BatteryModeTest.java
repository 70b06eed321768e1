package org.arcwise.circuit.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.arcwise.circuit.Batteries;
import org.arcwise.circuit.Noise;
import org.arcwise.circuit.kernel.Kernel;
import org.arcwise.circuit.model.Model;
import org.arcwise.circuit.model.Priors;
import org.arcwise.circuit.notation.Preset;
import org.arcwise.circuit.posterior.Problem;
import org.arcwise.testing.Problems;
import org.junit.jupiter.api.Test;

/** The mode decides how closely a fit follows the data, at a tenth of its cost. BatteryBench runs the whole fits. */
class BatteryModeTest {
    @Test
    void thePresetFollowsEveryMeasuredBatteryToUnderOnePercent() {
        Model preset = new Model.Typed(Preset.BATTERY.notation());

        assertThat(Batteries.measured()).hasSize(14).allSatisfy((name, spectrum) -> {
            Problem problem = Problems.of(spectrum, preset, Noise.AUTO, Priors.NONE, Kernel.fastest());
            double[][] curve = problem.predict(Problems.modes(problem).best().values());
            assertThat(Batteries.rmsPercent(problem.spectrum(), curve[0], curve[1]))
                    .as(name)
                    .isLessThan(1);
        });
    }
}
