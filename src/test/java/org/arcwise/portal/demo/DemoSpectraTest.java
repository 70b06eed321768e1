package org.arcwise.portal.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.curve.Impedance;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.health.SeriesHealth;
import org.arcwise.health.SpectrumSeries;
import org.arcwise.health.causes.Departures;
import org.arcwise.health.causes.Diagnostician;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.spectrum.Spectrum;
import org.junit.jupiter.api.Test;

class DemoSpectraTest {
    private static SpectrumSeries life(int cell) {
        SpectrumSeries series = new SpectrumSeries();
        for (int time = 0; time <= DemoSpectra.LAST_HOUR; time += DemoSpectra.HOURS_APART) {
            Spectrum spectrum = SpectrumFiles.read(DemoSpectra.csv(cell, time), ReadOptions.NONE)
                    .get(0)
                    .spectrum();
            series.add(spectrum, time, DemoSpectra.temperatureC(time));
        }
        return series;
    }

    @Test
    void theDemoTellsTheStoryOfItsNotes() {
        assertTrue(life(4).assess().findings().get(0).consistentWith().contains("contact loss"));
        SeriesHealth starved = life(6).assess();
        assertEquals(2, starved.findings().size());
        assertTrue(starved.findings().stream()
                .allMatch(found -> found.consistentWith().contains("fuel")));
        assertEquals(HealthStatus.NORMAL, starved.verdict().status());
        SeriesHealth disturbed = life(2).assess();
        assertEquals(
                HealthStatus.UNRELIABLE,
                disturbed.points().get(3_500 / DemoSpectra.HOURS_APART).assessment());
        assertTrue(disturbed.findings().isEmpty(), "the wandering temperature is no finding");
    }

    @Test
    void theSecondShortageIsNamedThoughTheTemperatureWanders() {
        SeriesHealth health = life(5).assess();
        Map<Long, Impedance> curves = new HashMap<>();
        for (int point = 0; point < health.points().size(); point++) {
            var sweeps = SpectrumFiles.read(DemoSpectra.csv(5, point * DemoSpectra.HOURS_APART), ReadOptions.NONE);
            curves.put(
                    (long) point,
                    CurveEstimator.estimate(sweeps.get(0).spectrum()).impedance());
        }
        // At 1,750 h it was 757 °C, and at 4,000 h 754 °C; the baseline's mean is near 750 °C.
        var departures = new Departures(health.points(), health.baselines(), Map.of(), ids -> curves);
        var known = departures.of(Set.of(7L)).get(0);
        var asked = departures.of(Set.of(16L)).get(0).signature();
        double[] modulus = known.signature().logModulus();
        assertEquals(0, modulus[modulus.length - 1], 0.025, "the ohmic resistance, which the warmth lowered by 6 %");
        var diagnosis = Diagnostician.diagnose(16, asked, 1, List.of(known.asExample("fuel", 1)));
        assertTrue(diagnosis.causes().get(0).probability() > 0.7);
    }
}
