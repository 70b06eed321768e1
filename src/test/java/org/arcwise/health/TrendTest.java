package org.arcwise.health;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.arcwise.health.indicators.Observation.CurveState;
import org.arcwise.health.rules.AgeingLimit;
import org.arcwise.health.rules.FrequencyBand;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.health.rules.Tolerances;
import org.arcwise.health.trends.LimitForecast;
import org.arcwise.health.trends.Trend;
import org.arcwise.health.trends.TrendSpan;
import org.junit.jupiter.api.Test;

class TrendTest {
    /** 40 measurements, Rhf rising by 4 % per 1,000 h, times an event. */
    private static SimulatedSeries ageing(long seed, IntToDoubleFunction event) {
        SimulatedSeries series = new SimulatedSeries(seed);
        for (int i = 0; i < 40; i++) {
            series.moved(1, (1 + 0.04e-3 * i * SimulatedSeries.HOURS_APART) * event.applyAsDouble(i), 1, 1, 1);
        }
        return series;
    }

    @Test
    void recoversTheRateWithAnIntervalThatHoldsIt() {
        int held = 0;
        for (int seed = 0; seed < 100; seed++) {
            Trend trend = ageing(seed, i -> 1).assess().trends().get("Rhf");
            assertEquals(4, trend.percentPerKh().median(), 0.4);
            assertTrue(trend.percentPerKh().width() < 0.9);
            held += trend.percentPerKh().contains(4) ? 1 : 0;
        }
        assertTrue(held >= 91, held + " of 100");
    }

    @Test
    void statesTheRateOfAResistanceByArea() {
        var trends = ageing(1, i -> 1).assess().trends();
        // 4 % of 2 mΩ on 100 cm².
        assertEquals(8, trends.get("Rhf").milliohmCm2PerKh().median(), 0.8);
    }

    @Test
    void ignoresAnEventThatPasses() {
        for (int start : new int[] {5, 20, 30}) {
            Trend trend = ageing(start, i -> i >= start && i < start + 8 ? 1.15 : 1)
                    .assess()
                    .trends()
                    .get("Rhf");
            assertEquals(4, trend.percentPerKh().median(), 0.4);
            assertEquals(8, trend.discounted());
            assertTrue(trend.straight());
        }
    }

    @Test
    void aDepartureThatLastsIsNotIgnoredButASpanCanLeaveItOut() {
        SimulatedSeries series = ageing(2, i -> i >= 30 ? 1.3 : 1);
        Trend whole = series.assess().trends().get("Rhf");
        assertFalse(whole.straight());
        assertTrue(whole.percentPerKh().median() > 10);
        assertEquals(5.2, whole.currentPercentPerKh().median(), 0.8);
        assertTrue(whole.changes().get(0).hours().contains(29.5 * SimulatedSeries.HOURS_APART));
        series.span = new TrendSpan(0, 29 * SimulatedSeries.HOURS_APART);
        assertEquals(4, series.assess().trends().get("Rhf").percentPerKh().median(), 0.5);
    }

    @Test
    void extrapolatesToALimitAsARange() {
        SimulatedSeries series = ageing(3, i -> 1);
        series.rules = new HealthRules(
                5,
                Tolerances.DEFAULTS,
                FrequencyBand.DEFAULTS,
                List.of(
                        new AgeingLimit("Rhf", 40.0, null),
                        new AgeingLimit("band:low", null, 8e-3),
                        new AgeingLimit("Rlf", 1.0, null)));
        var trends = series.assess().trends();
        LimitForecast rs = trends.get("Rhf").limit();
        assertTrue(rs.earliestHours() > 8_500 && rs.earliestHours() < 10_000, rs.toString());
        assertTrue(rs.latestHours() > 10_000 && rs.latestHours() < 11_500, rs.toString());
        assertFalse(rs.reached());
        assertNull(trends.get("band:low").limit().latestHours());
        assertTrue(trends.get("Rlf").limit().reached());
    }

    @Test
    void theForecastGoesByTodaysRate() {
        // 4 % per 1,000 h, and 20 from 1,500 h on: 60 % up at 4,200 h, where the overall rate would say 5,100.
        SimulatedSeries series = new SimulatedSeries(6);
        for (int i = 0; i < 40; i++) {
            series.moved(1, 1 + 0.003 * i + 0.012 * Math.max(0, i - 20), 1, 1, 1);
        }
        series.rules = new HealthRules(
                5, Tolerances.DEFAULTS, FrequencyBand.DEFAULTS, List.of(new AgeingLimit("Rhf", 60.0, null)));
        assertEquals(4_200, series.assess().trends().get("Rhf").limit().hours(), 150);
    }

    @Test
    void ageingWithinTheThresholdIsSpokenOfOnlyWhereTheTrendIsPlain() {
        SimulatedSeries series = ageing(5, i -> 1);
        series.rules = new HealthRules(30, Tolerances.DEFAULTS, FrequencyBand.DEFAULTS, List.of());
        assertEquals("Ageing, within the threshold", series.assess().verdict().headline());
        assertEquals(
                "No clear change",
                new SimulatedSeries(5).healthy(40).assess().verdict().headline());
    }

    @Test
    void needsTwoDifferentTimes() {
        SimulatedSeries series = new SimulatedSeries(4).healthy(1);
        assertTrue(series.add(CurveState.USABLE, series.readings(1, 1, 1, 1), null, 0.0)
                .assess()
                .trends()
                .isEmpty());
        assertTrue(series.healthy(1).assess().trends().get("Rhf").percentPerKh().contains(0));
    }
}
