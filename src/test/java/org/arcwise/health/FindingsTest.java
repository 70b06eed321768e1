package org.arcwise.health;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import org.arcwise.spectrum.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
    @ParameterizedTest
    @CsvSource({
        "1.2, 1, 1, 1, contact loss",
        "1, 1.3, 1, 1, anode",
        "1, 1, 1.3, 1, cathode",
        "1, 1, 1, 1.3, fuel",
        "1.2, 1.2, 1.2, 1.2, active area"
    })
    void namesWhatGrowthIsConsistentWith(double rs, double high, double middle, double low, String cause) {
        List<Finding> findings = new SimulatedSeries(1)
                .healthy(8)
                .moved(6, rs, high, middle, low)
                .assess()
                .findings();
        assertEquals(1, findings.size());
        Finding finding = findings.get(0);
        assertTrue(finding.consistentWith().contains(cause), finding.explanation());
        assertTrue(finding.explanation().startsWith("Seen since 600 h"), finding.explanation());
        assertTrue(finding.ongoing() && finding.open());
    }

    @Test
    void aFallIsReportedWithItsSizeButNoCause() {
        Finding finding = new SimulatedSeries(2)
                .healthy(6)
                .moved(3, 0.8, 1, 1, 1)
                .assess()
                .findings()
                .get(0);
        assertTrue(finding.headline().startsWith("The series resistance Rs fell by"), finding.headline());
        assertTrue(finding.moves().get(0).percent().contains(-20));
        assertNull(finding.consistentWith());
    }

    @Test
    void aSpellWithinALastingChangeIsAFindingOfItsOwn() {
        List<Finding> findings = new SimulatedSeries(3)
                .healthy(6)
                .moved(8, 1.1, 1, 1, 1)
                .moved(4, 1.1, 1, 1, 1.3)
                .moved(6, 1.1, 1, 1, 1)
                .assess()
                .findings();
        assertEquals(
                List.of(true, false), findings.stream().map(Finding::ongoing).toList());
        assertEquals(14, findings.get(1).sinceMeasurementId());
        assertEquals(17, findings.get(1).untilMeasurementId());
    }

    @Test
    void anAcknowledgementHoldsUntilTheChangeDoublesAndCoversNoOtherFault() {
        SimulatedSeries series = new SimulatedSeries(4).healthy(6).moved(2, 1.1, 1, 1, 1);
        series.acknowledgements.add(new Acknowledgement(6, "Rs", 10, "member", "Clamp loosened", Instant.EPOCH));
        assertFalse(series.moved(5, 1.12, 1, 1, 1).assess().findings().get(0).open());

        List<Finding> withNewFault = series.moved(2, 1.12, 1.4, 1, 1).assess().findings();
        assertEquals(
                List.of(false, true), withNewFault.stream().map(Finding::open).toList());

        Finding doubled = series.moved(1, 1.3, 1.4, 1, 1).assess().findings().get(0);
        assertTrue(doubled.open());
        assertEquals("Clamp loosened", doubled.acknowledgement().comment());
    }

    @Test
    void slowAgeingIsOneFinding() {
        for (int seed = 0; seed < 20; seed++) {
            SimulatedSeries series = new SimulatedSeries(seed);
            for (int i = 0; i < 60; i++) {
                series.moved(1, 1 + 0.002 * i, 1, 1, 1);
            }
            assertEquals(1, series.assess().findings().size(), "seed " + seed);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-0.9, -2.0, 0.2, moved by −0.9 % (−2.0 to +0.2 %)",
        "-0.01, -1, 1, moved by 0.0 % (−1.0 to +1.0 %)",
        "-12, -15, -9.5, fell by 12 % (9.5 to 15 %)"
    })
    void aDirectionIsNamedOnlyWhereTheIntervalBearsItOut(double median, double low, double high, String words) {
        assertEquals(
                "the total resistance " + words,
                Words.move(new IndicatorMove("Rtotal", new Interval(median, low, high), 0, 0)));
    }
}
