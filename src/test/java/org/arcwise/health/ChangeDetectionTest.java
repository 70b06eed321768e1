package org.arcwise.health;

import static org.arcwise.health.HealthStatus.BASELINE;
import static org.arcwise.health.HealthStatus.CHANGED;
import static org.arcwise.health.HealthStatus.NORMAL;
import static org.arcwise.health.HealthStatus.PENDING;
import static org.arcwise.health.HealthStatus.UNRELIABLE;
import static org.arcwise.health.HealthStatus.WATCH;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.health.Observation.FitState;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

class ChangeDetectionTest {
    @Test
    void theFastNormalDistributionMatchesHipparchus() {
        NormalDistribution exact = new NormalDistribution(0, 2);
        for (double x = -14; x <= 14; x += 0.1) {
            assertEquals(exact.cumulativeProbability(x), Gaussian.cumulative(x / 2), 1e-7);
            assertEquals(exact.density(x), Gaussian.density(x, 4), 1e-12);
        }
    }

    @Test
    void healthyMeasurementsAreRarelyChangedEvenWithMoreScatterThanExpected() {
        for (double scatter : new double[] {0.005, 0.015}) {
            int changed = 0;
            for (int seed = 0; seed < 100; seed++) {
                SimulatedSeries series = new SimulatedSeries(seed);
                series.scatter = scatter;
                changed += Collections.frequency(series.healthy(25).statuses(), CHANGED);
            }
            assertTrue(changed <= 20, changed + " of 2,000 at a scatter of " + scatter);
        }
    }

    @Test
    void aStepOfFifteenPercentIsChangedFromTheStepOn() {
        for (int seed = 0; seed < 50; seed++) {
            List<HealthStatus> statuses = new SimulatedSeries(seed)
                    .healthy(10)
                    .moved(10, 1, 1, 1, 1.15)
                    .statuses();
            assertTrue(Collections.frequency(statuses.subList(10, 20), CHANGED) >= 9, statuses.toString());
        }
    }

    @Test
    void theThresholdDecidesWhetherASureMoveCounts() {
        SimulatedSeries series = new SimulatedSeries(1).healthy(5).moved(1, 1.1, 1, 1, 1);
        assertEquals(CHANGED, series.statuses().get(5));
        series.rules = new HealthRules(20, Tolerances.DEFAULTS, FrequencyBand.DEFAULTS, List.of());
        assertEquals(NORMAL, series.statuses().get(5));
        assertEquals("Moved slightly", series.assess().verdict().headline());
    }

    @Test
    void moreIndicatorsAndAShorterBaselineEachAskForMoreEvidence() {
        Reading level = new Reading(1, 0.96, 1.04, "", true);
        Reading raised = new Reading(1.1, 1.056, 1.144, "", true);
        Map<String, Reading> one = Map.of("a", level);
        Map<String, Reading> four = Map.of("a", level, "b", level, "c", level, "d", level);
        double plain = probability(Collections.nCopies(5, one), Map.of("a", raised));
        assertTrue(probability(List.of(one), Map.of("a", raised)) < 0.8 * plain);
        assertTrue(probability(Collections.nCopies(5, four), Map.of("a", raised, "b", level, "c", level, "d", level))
                < plain - 0.1);
    }

    @Test
    void onlySoundMeasurementsEnterTheBaseline() {
        SimulatedSeries series = new SimulatedSeries(2).healthy(1);
        series.add(new Observation(FitState.UNRELIABLE, series.readings(3, 3, 3, 3), null, false, "bad"))
                .add(new Observation(FitState.PENDING, Map.of(), null, false, null))
                .add(new Observation(FitState.RELIABLE, series.readings(2, 1, 1, 1), "invalid", false, null))
                .healthy(5);
        assertEquals(
                List.of(BASELINE, UNRELIABLE, PENDING, WATCH, BASELINE, BASELINE, BASELINE, BASELINE, NORMAL),
                series.statuses());
        assertTrue(series.assess().findings().isEmpty());
    }

    @Test
    void anUndeterminedIndicatorRaisesNoAlarm() {
        SimulatedSeries series = new SimulatedSeries(3).healthy(5);
        Map<String, Reading> readings = series.readings(1, 1, 1, 1);
        readings.put("Rs", new Reading(1, 0.99, 1.01, Reading.OHM, false));
        HistoryPoint point = series.add(new Observation(FitState.RELIABLE, readings, null, false, null))
                .assess()
                .points()
                .get(5);
        assertEquals(NORMAL, point.status());
        assertFalse(point.indicators().get("Rs").determined());
        assertNull(point.indicators().get("Rs").changeProbability());
    }

    @Test
    void renumberedArcsOnTheSameCurveRaiseNoAlarm() {
        SimulatedSeries series = new SimulatedSeries(4).healthy(5);
        Map<String, Reading> readings = series.readings(1, 1, 1, 1);
        readings.put("tau2", readings.get("tau3"));
        readings.put("R2", readings.get("R3"));
        assertEquals(
                NORMAL,
                series.add(new Observation(FitState.RELIABLE, readings, null, false, null))
                        .statuses()
                        .get(5));
    }

    @Test
    void resistanceThatOnlyPassesFromOneArcToAnotherRaisesNoAlarm() {
        SimulatedSeries series = new SimulatedSeries(8).healthy(5);
        Map<String, Reading> grown = series.readings(1, 1, 1, 1);
        grown.put("R2", series.reading(2e-3, 0.03, Reading.OHM));
        Map<String, Reading> traded = new LinkedHashMap<>(grown);
        traded.put("R3", series.reading(3e-3, 0.03, Reading.OHM));
        series.add(new Observation(FitState.RELIABLE, traded, null, false, null))
                .add(new Observation(FitState.RELIABLE, grown, null, false, null));
        assertEquals(List.of(NORMAL, CHANGED), series.statuses().subList(5, 7));
    }

    @Test
    void aShortSeriesStillSaysWhetherItAged() {
        SeriesVerdict steady = new SimulatedSeries(5).healthy(4).assess().verdict();
        assertEquals(BASELINE, steady.status());
        assertEquals("No clear change", steady.headline());

        SimulatedSeries aged = new SimulatedSeries(5).healthy(1).moved(3, 1.5, 1, 1, 1);
        assertEquals(WATCH, aged.assess().verdict().status());
        assertTrue(aged.assess().verdict().explanation().contains("Rs rose by"));
        assertEquals(List.of(BASELINE, CHANGED, CHANGED, CHANGED), aged.pick(0).statuses());
    }

    @Test
    void aRenewalStartsANewBaselineAndEndsTheOldFinding() {
        SimulatedSeries series = new SimulatedSeries(6).healthy(6).moved(9, 1.3, 1, 1, 1);
        series.renewalHours.add(8 * SimulatedSeries.HOURS_APART);
        assertEquals(List.of(CHANGED, CHANGED, BASELINE), series.statuses().subList(6, 9));
        assertEquals(NORMAL, series.assess().verdict().status());
        assertFalse(series.assess().findings().get(0).ongoing());
    }

    @Test
    void aBadLatestMeasurementShowsButDoesNotHideAChange() {
        Observation bad = new Observation(FitState.UNRELIABLE, Map.of(), null, false, "bad");
        assertEquals(
                UNRELIABLE,
                new SimulatedSeries(7).healthy(7).add(bad).assess().verdict().status());
        assertEquals(
                CHANGED,
                new SimulatedSeries(7)
                        .healthy(5)
                        .moved(2, 1.3, 1, 1, 1)
                        .add(bad)
                        .assess()
                        .verdict()
                        .status());
    }

    private static double probability(List<Map<String, Reading>> baseline, Map<String, Reading> readings) {
        return new Baseline(baseline, 5)
                .compare(readings, 0)
                .judgements()
                .get("a")
                .changed();
    }
}
