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
    /** Against the cell's first spectrum. */
    private static SeriesHealth at(int cell, int hours) {
        SpectrumSeries series = new SpectrumSeries();
        for (int time : new int[] {0, hours}) {
            Spectrum spectrum = SpectrumFiles.read(DemoSpectra.csv(cell, time), ReadOptions.NONE)
                    .get(0)
                    .spectrum();
            series.add(spectrum, time);
        }
        return series.assess();
    }

    @Test
    void theDemoTellsTheStoryOfItsNotes() {
        assertTrue(at(4, 4_500).findings().get(0).consistentWith().contains("contact loss"));
        assertTrue(at(6, 2_000).findings().get(0).consistentWith().contains("fuel"));
        assertEquals(HealthStatus.NORMAL, at(6, 4_500).verdict().status());
        assertEquals(HealthStatus.UNRELIABLE, at(2, 3_500).verdict().status());
    }
}
