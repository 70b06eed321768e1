package org.arcwise.health;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Shared;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.Test;

class FittedHistoryTest {
    @Test
    void aStepInTheLowFrequencyArcIsSeenAndNothingBeforeIt() {
        List<HealthStatus> statuses = new HealthStudy(1).step(10);
        assertFalse(statuses.subList(0, 15).contains(HealthStatus.CHANGED), statuses.toString());
        assertTrue(Collections.frequency(statuses.subList(15, 25), HealthStatus.CHANGED) >= 9, statuses.toString());
    }

    @Test
    void theAgeingOfRsIsRecoveredWithinATenth() {
        assertEquals(4, new HealthStudy(2).ageing().median(), 0.4);
    }

    @Test
    void theAgedBatteryDiffersFromItsFirstSpectrum() throws IOException {
        SimulatedSeries series = new SimulatedSeries(0);
        for (String file : List.of("LFP_cycle30.csv", "LFP_cycle90.csv")) {
            Spectrum spectrum = SpectrumFiles.read(Shared.path("field-data/battery-ageing-4-checkpoints/" + file))
                    .get(0)
                    .spectrum();
            series.add(HealthStudy.observe(spectrum, 4));
        }
        assertEquals(
                List.of(HealthStatus.BASELINE, HealthStatus.CHANGED),
                series.pick(0).statuses());
    }

    @Test
    void aBandsResistanceIsTheRiseOfReZAcrossItAndNeedsDataThere() {
        Spectrum spectrum =
                SimulatedSpectra.withNoise(SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 1, 41), 0.001, 1);
        Map<String, Reading> readings = HealthStudy.observe(spectrum, 3).readings();
        double expectedOhm = SimulatedSpectra.STACK
                .impedance(5)
                .subtract(SimulatedSpectra.STACK.impedance(100))
                .getReal();
        assertEquals(expectedOhm, readings.get("band:middle").median(), 0.01 * expectedOhm);
        assertTrue(readings.get("band:middle").determined());
        assertFalse(readings.get("band:low").determined());
    }
}
