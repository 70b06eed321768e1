package org.arcwise.health;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.arcwise.health.dependence.ChannelDependence;
import org.arcwise.health.dependence.IndicatorDependence;
import org.arcwise.health.dependence.IndicatorDependence.LawVerdict;
import org.arcwise.health.findings.FindingKind;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.judgement.IndicatorValue;
import org.junit.jupiter.api.Test;

/** Simulated cells at 0.8 eV that are no sums of arcs. */
class CompensationTest {
    private static long changed(List<HistoryPoint> points) {
        return points.stream()
                .filter(point -> point.status() == HealthStatus.CHANGED)
                .count();
    }

    @Test
    void aWanderingTemperatureIsTakenOutAndAStepIsNot() {
        var study = new HealthStudy(1);
        IntToDoubleFunction temperatureC = study.wandering(50, 0.5);
        SpectrumSeries series = study.heated(50, temperatureC, i -> i < 40 ? 1 : 1.12);
        SeriesHealth health = series.assess();

        assertEquals(0, changed(health.points().subList(0, 40)));
        assertTrue(changed(health.points().subList(40, 50)) >= 9);
        assertEquals(
                List.of(FindingKind.STEP),
                health.findings().stream().map(finding -> finding.kind()).toList());
        assertEquals(temperatureC.applyAsDouble(0), health.compensated().get(0).reference());
        double first = health.points().get(0).indicators().get("Rhf").median();
        for (int i = 0; i < 20; i++) {
            IndicatorValue value = health.points().get(i).indicators().get("Rhf");
            double warmth = HealthStudy.arrhenius(temperatureC.applyAsDouble(i))
                    / HealthStudy.arrhenius(temperatureC.applyAsDouble(0));
            assertEquals(warmth, value.median() / first, 0.03);
            assertEquals(1, value.compensated().median() / first, 0.03);
        }
        IndicatorDependence ohmic = series.dependence().indicators().get("Rhf");
        assertEquals(HealthStudy.ENERGY_EV, ohmic.activationEnergyEv().median(), 0.04);
        assertEquals(LawVerdict.HOLDS, ohmic.verdict());
    }

    @Test
    void aStepThatOneNoisyBandCannotSeeRaisesNoAlarmBeforeIt() {
        for (long seed = 53_000; seed < 53_004; seed++) {
            var study = new HealthStudy(seed);
            SeriesHealth health = study.heated(60, study.wandering(60, 0.97), i -> i < 50 ? 1 : 1.12)
                    .assess();

            assertEquals(0, changed(health.points().subList(0, 50)));
            assertEquals(1, health.trends().get("band:low").changes().size());
        }
    }

    @Test
    void aTemperatureThatOnlyDriftsCannotBeToldFromAgeing() {
        // The thermometer's noise, which the cell does not feel, makes the law look flat.
        var noise = new Random(2);
        SpectrumSeries series = new SpectrumSeries();
        var study = new HealthStudy(2);
        for (int i = 0; i < 40; i++) {
            double celsius = 760 - 0.5 * i;
            series.add(
                    study.spectrum(20 * i, HealthStudy.arrhenius(celsius), 1, false),
                    20 * i,
                    celsius + 0.7 * noise.nextGaussian());
        }
        SeriesHealth health = series.assess();

        assertEquals(0, changed(health.points()));
        assertEquals(List.of(), health.findings());
        assertTrue(health.points().get(39).note().contains("cannot be told from ageing"));
        assertTrue(health.verdict().explanation().contains("cannot be told from ageing"));
        assertTrue(health.compensated().get(0).oneWay());
        assertNull(health.compensated().get(0).slopes().get("Rhf"));
        ChannelDependence dependence = series.dependence();
        assertTrue(dependence.conditions().get(0).oneWay());
        assertTrue(dependence.indicators().get("Rhf").activationEnergyEv().width() > 0.5);
    }

    @Test
    void damageThatComesWithANewTemperatureIsNeitherAnAlarmNorACleanBill() {
        SeriesHealth health = new HealthStudy(3)
                .heated(24, i -> i < 12 ? 750 : 735, i -> i < 12 ? 1 : 1.12)
                .assess();

        assertEquals(0, changed(health.points()));
        assertEquals(List.of(), health.findings());
        assertEquals("Cannot be told at these conditions", health.verdict().headline());
        assertTrue(health.verdict().moves().stream()
                .allMatch(move -> move.percent().contains(12)));
    }

    @Test
    void outsideTheRangeLearnedOnlyWhatNoLawExplainsIsAnAlarm() {
        var study = new HealthStudy(4);
        IntToDoubleFunction usual = study.wandering(20, 0);
        SeriesHealth health = study.heated(
                        22, i -> i < 20 ? usual.applyAsDouble(i) : 710, i -> i < 20 ? 1 : i == 20 ? 1.3 : 20)
                .assess();

        assertNull(health.points().get(19).note());
        assertFalse(health.points().get(20).status() == HealthStatus.CHANGED);
        assertTrue(health.points().get(20).note().contains("710 °C lies outside the range learned"));
        assertEquals(HealthStatus.CHANGED, health.points().get(21).status());
    }

    @Test
    void aLawThatBendsSaysSo() {
        IntToDoubleFunction temperatureC = i -> 650 + 50 * (i * 2 % 5);
        IndicatorDependence ohmic = new HealthStudy(5)
                .heated(15, temperatureC, i -> 1 + 1 / HealthStudy.arrhenius(temperatureC.applyAsDouble(i)))
                .dependence()
                .indicators()
                .get("Rhf");

        assertEquals(LawVerdict.BENDS, ohmic.verdict());
        assertTrue(ohmic.explanation().startsWith("The law does not hold"));
    }
}
