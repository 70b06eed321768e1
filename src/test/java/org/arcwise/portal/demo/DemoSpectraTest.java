package org.arcwise.portal.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.arcwise.formats.ReadOptions;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.health.SeriesHealth;
import org.arcwise.health.SpectrumSeries;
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
}
