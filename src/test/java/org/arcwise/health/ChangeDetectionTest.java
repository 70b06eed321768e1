package org.arcwise.health;

import static org.arcwise.health.judgement.HealthStatus.BASELINE;
import static org.arcwise.health.judgement.HealthStatus.CHANGED;
import static org.arcwise.health.judgement.HealthStatus.NORMAL;
import static org.arcwise.health.judgement.HealthStatus.PENDING;
import static org.arcwise.health.judgement.HealthStatus.UNRELIABLE;
import static org.arcwise.health.judgement.HealthStatus.WATCH;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.arcwise.analysis.validity.Verdict;
import org.arcwise.health.findings.LoggedEvent;
import org.arcwise.health.indicators.IndicatorRole;
import org.arcwise.health.indicators.Observation.CurveState;
import org.arcwise.health.indicators.Reading;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.rules.FrequencyBand;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.health.rules.Tolerances;
import org.junit.jupiter.api.Test;

class ChangeDetectionTest {
    @Test
    void healthyMeasurementsAreRarelyChangedEvenWithMoreScatterThanExpected() {
        for (double scatter : new double[] {0.005, 0.015}) {
            int changed = 0;
            for (int seed = 0; seed < 100; seed++) {
                SimulatedSeries series = new SimulatedSeries(seed);
                series.scatter = scatter;
                changed += Collections.frequency(series.healthy(25).statuses(), CHANGED);
            }
            assertThat(changed).as("of 2,500 at a scatter of %s", scatter).isLessThanOrEqualTo(scatter < 0.01 ? 5 : 20);
        }
    }

    @Test
    void aStepOfFifteenPercentIsChangedFromTheStepOn() {
        for (int seed = 0; seed < 50; seed++) {
            List<HealthStatus> statuses = new SimulatedSeries(seed)
                    .healthy(10)
                    .moved(10, 1, 1, 1, 1.15)
                    .statuses();
            assertThat(Collections.frequency(statuses.subList(10, 20), CHANGED))
                    .as("%s", statuses)
                    .isGreaterThanOrEqualTo(9);
        }
    }

    @Test
    void aSecondSpectrumThatDiffersIsChangedAtOnceAndStaysOutOfTheBaseline() {
        SimulatedSeries series = new SimulatedSeries(5).healthy(1).moved(1, 1, 1, 1, 1.3);
        assertThat(series.statuses()).containsExactly(BASELINE, CHANGED);
        assertThat(series.healthy(4).statuses())
                .containsExactly(BASELINE, CHANGED, BASELINE, BASELINE, BASELINE, NORMAL);
    }

    @Test
    void faultsAreNeverLearnedAsScatter() {
        SimulatedSeries series = new SimulatedSeries(6).healthy(1);
        for (double low : new double[] {1.2, 1.31, 0.85, 1.15, 1.4, 0.8, 1.25, 1.17, 1.5, 0.83, 1.2}) {
            series.moved(1, 1, 1, 1, low);
        }
        assertThat(series.statuses().subList(1, 12)).containsOnly(CHANGED);
    }

    @Test
    void manyNoisySpectraShowAnAgeingThatOneCannot() {
        SimulatedSeries series = new SimulatedSeries(7);
        for (int i = 0; i < 80; i++) {
            series.add(Map.of("Rlf", series.reading(1 + 0.1 * i / 79, i < 5 ? 0.005 : 0.05)));
        }
        assertThat(series.statuses().subList(72, 80)).containsOnly(CHANGED);
    }

    @Test
    void whereTheFirstAloneIsOddTheLaterOnesAreOffered() {
        SimulatedSeries series = new SimulatedSeries(8).moved(1, 1.12, 1, 1, 1).healthy(7);
        assertThat(series.assess().baselines().get(0).suggestedIds()).containsExactly(1L, 2L, 3L, 4L, 5L);
        assertThat(series.pick(1, 2, 3, 4, 5).assess().verdict().status()).isEqualTo(NORMAL);
        assertThat(series.assess().findings()).isEmpty();
        assertThat(new SimulatedSeries(8).healthy(8).assess().baselines().get(0).suggestedIds())
                .isEmpty();
    }

    @Test
    void theThresholdDecidesWhetherASureMoveCounts() {
        SimulatedSeries series = new SimulatedSeries(1).healthy(5).moved(1, 1.1, 1, 1, 1);
        assertThat(series.statuses().get(5)).isEqualTo(CHANGED);
        series.rules = new HealthRules(20, Tolerances.DEFAULTS, FrequencyBand.DEFAULTS, List.of());
        assertThat(series.statuses().get(5)).isEqualTo(NORMAL);
        assertThat(series.assess().verdict().explanation()).contains("ohmic resistance rose by");
    }

    @Test
    void onlySoundMeasurementsEnterTheBaseline() {
        SimulatedSeries series = new SimulatedSeries(2).healthy(1);
        series.add(CurveState.UNUSABLE, Map.of(), null)
                .add(CurveState.AWAITED, Map.of(), null)
                .add(CurveState.USABLE, series.readings(2, 1, 1, 1), Verdict.INVALID)
                .healthy(5);
        assertThat(series.statuses())
                .containsExactly(BASELINE, UNRELIABLE, PENDING, WATCH, BASELINE, BASELINE, BASELINE, BASELINE, NORMAL);
        assertThat(series.assess().findings()).isEmpty();
    }

    @Test
    void nothingIsJudgedWhileTheFirstCurveIsAwaited() {
        assertThat(new SimulatedSeries(2)
                        .add(CurveState.AWAITED, Map.of(), null)
                        .healthy(2)
                        .statuses())
                .containsOnly(PENDING);
    }

    @Test
    void anUndeterminedIndicatorRaisesNoAlarm() {
        SimulatedSeries series = new SimulatedSeries(3).healthy(5);
        HistoryPoint point = series.moved(1, 1, 1, 1, 1, with("Rhf", new Reading(1, 0.99, 1.01, false)))
                .assess()
                .points()
                .get(5);
        assertThat(point.status()).isEqualTo(NORMAL);
        assertThat(point.indicators().get("Rhf").changeProbability()).isNull();
    }

    @Test
    void aCircuitRaisesAnAlarmOnlyWhereTheUserSetIt() {
        SimulatedSeries series = arcs(4, 1e-3, 1e-2).moved(8, 1.04, 1.04, 1.04, 1, arc(1.09e-3, 1e-2));
        assertThat(series.statuses()).doesNotContain(CHANGED);
        series.circuitIsSet = true;
        assertThat(series.statuses().subList(9, 16)).containsOnly(CHANGED);
    }

    @Test
    void arcsThatAreRenumberedOrOnlyTradeResistanceRaiseNoAlarm() {
        SimulatedSeries series = arcs(4, 1e-3, 1e-2)
                .moved(1, 1, 1, 1, 1, arc(2e-3, 1e-2))
                .moved(1, 1.03, 1, 1, 1, arc(2e-3, 1e-2))
                .moved(1, 1.03, 1, 1, 1, arc(1e-3, 0.15));
        series.circuitIsSet = true;
        assertThat(series.statuses().subList(8, 11)).containsOnly(NORMAL);
    }

    @Test
    void aShortSeriesStillSaysWhetherItAged() {
        var steady = new SimulatedSeries(5).healthy(4).assess().verdict();
        assertThat(steady.status()).isEqualTo(BASELINE);
        assertThat(steady.headline()).isEqualTo("No clear change");
    }

    @Test
    void aPickedBaselineHoldsWhateverItsMeasurementsDiffer() {
        SimulatedSeries series = new SimulatedSeries(5)
                .healthy(1)
                .moved(1, 1.12, 1, 1, 1)
                .moved(2, 1.12, 1, 1, 1)
                .moved(1, 1.6, 1, 1, 1);
        assertThat(series.pick(0, 1).statuses())
                .startsWith(BASELINE, BASELINE)
                .endsWith(CHANGED)
                .containsOnlyOnce(CHANGED);
    }

    @Test
    void aRenewalStartsANewBaselineAndEndsTheOldFinding() {
        SimulatedSeries series = new SimulatedSeries(6).healthy(6).moved(9, 1.3, 1, 1, 1);
        series.events.add(new LoggedEvent(1, 8 * SimulatedSeries.HOURS_APART, "a repair", true));
        assertThat(series.statuses().subList(6, 9)).containsExactly(CHANGED, CHANGED, BASELINE);
        assertThat(series.assess().verdict().status()).isEqualTo(NORMAL);
        assertThat(series.assess().findings()).singleElement().matches(finding -> !finding.ongoing());
    }

    @Test
    void aBadLatestMeasurementShowsButDoesNotHideAChange() {
        assertThat(new SimulatedSeries(7)
                        .healthy(7)
                        .add(CurveState.UNUSABLE, Map.of(), null)
                        .assess()
                        .verdict()
                        .status())
                .isEqualTo(UNRELIABLE);
        assertThat(new SimulatedSeries(7)
                        .healthy(5)
                        .moved(2, 1.3, 1, 1, 1)
                        .add(CurveState.UNUSABLE, Map.of(), null)
                        .assess()
                        .verdict()
                        .status())
                .isEqualTo(CHANGED);
    }

    @Test
    void measurementsWithoutATimeAreJudgedInTheirOrderAndGiveNoRate() {
        SimulatedSeries series = new SimulatedSeries(9);
        for (double ohmic : new double[] {1, 1, 1.3, 2}) {
            series.add(CurveState.USABLE, series.readings(ohmic, 1, 1, 1), null, null);
        }
        assertThat(series.statuses()).containsExactly(BASELINE, BASELINE, CHANGED, CHANGED);
        assertThat(series.assess().trends()).isEmpty();
        assertThat(series.assess().findings().get(0).when()).contains("m2");
    }

    private static SimulatedSeries arcs(long seed, double ohm, double tauS) {
        SimulatedSeries series = new SimulatedSeries(seed)
                .follow("R2", IndicatorRole.CIRCUIT_PART, null)
                .follow("tau2", IndicatorRole.TIME_CONSTANT, null);
        return series.moved(8, 1, 1, 1, 1, arc(ohm, tauS));
    }

    private static UnaryOperator<Map<String, Reading>> arc(double ohm, double tauS) {
        return readings -> with("tau2", new Reading(tauS, 0.95 * tauS, 1.05 * tauS, true))
                .apply(with("R2", new Reading(ohm, 0.99 * ohm, 1.01 * ohm, true))
                        .apply(readings));
    }

    private static UnaryOperator<Map<String, Reading>> with(String name, Reading reading) {
        return readings -> {
            readings.put(name, reading);
            return readings;
        };
    }
}
