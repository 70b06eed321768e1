package org.arcwise.health;

import static org.arcwise.health.findings.FindingKind.AGEING;
import static org.arcwise.health.findings.FindingKind.EXCURSION;
import static org.arcwise.health.findings.FindingKind.STEP;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.arcwise.health.findings.Acknowledgement;
import org.arcwise.health.findings.Finding;
import org.arcwise.health.findings.LoggedEvent;
import org.arcwise.health.indicators.IndicatorRole;
import org.arcwise.health.judgement.HealthStatus;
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
    void aStepIsDatedAndSaysWhatItIsConsistentWith(double ohmic, double high, double middle, double low, String cause) {
        assertThat(new SimulatedSeries(1)
                        .healthy(8)
                        .moved(6, ohmic, high, middle, low)
                        .assess()
                        .findings())
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.consistentWith()).contains(cause);
                    assertThat(finding.explanation()).startsWith("A step between 525 and 600 h, seen since 600 h");
                    assertThat(finding.ongoing() && finding.open()).isTrue();
                });
    }

    @Test
    void aFallIsReportedWithItsSizeButNoCause() {
        Finding finding = new SimulatedSeries(2)
                .healthy(6)
                .moved(3, 0.8, 1, 1, 1)
                .assess()
                .findings()
                .get(0);
        assertThat(finding.headline()).startsWith("The ohmic resistance fell by");
        assertThat(finding.moves().get(0).percent().contains(-20)).isTrue();
        assertThat(finding.consistentWith()).isNull();
    }

    @Test
    void onlyAnEventWithinItsDatesIsNamed() {
        SimulatedSeries series = new SimulatedSeries(1).healthy(8).moved(6, 1.2, 1, 1, 1);
        series.events.addAll(
                List.of(new LoggedEvent(1, 500, "a leak", false), new LoggedEvent(2, 580, "a thermal cycle", false)));
        Finding finding = series.assess().findings().get(0);
        assertThat(finding.eventId()).isEqualTo(2);
        assertThat(finding.explanation()).contains("a thermal cycle").doesNotContain("leak");
    }

    @Test
    void aSpellWithinALastingChangeIsAnExcursionOfItsOwn() {
        List<Finding> findings = new SimulatedSeries(3)
                .healthy(6)
                .moved(8, 1.1, 1, 1, 1)
                .moved(4, 1.1, 1, 1, 1.3)
                .moved(6, 1.1, 1, 1, 1)
                .assess()
                .findings();
        assertThat(findings).extracting(Finding::kind).containsExactly(STEP, EXCURSION);
        assertThat(findings).extracting(Finding::ongoing).containsExactly(true, false);
        assertThat(List.of(findings.get(1).sinceMeasurementId(), findings.get(1).untilMeasurementId()))
                .containsExactly(14L, 17L);
    }

    @Test
    void anAcknowledgementHoldsUntilTheChangeDoublesAndCoversNoOtherFault() {
        SimulatedSeries series = new SimulatedSeries(4).healthy(6).moved(2, 1.1, 1, 1, 1);
        series.acknowledgements.add(new Acknowledgement(6, "Rs", 10, "member", "Clamp loosened", Instant.EPOCH));
        assertThat(series.moved(5, 1.11, 1, 1, 1).assess().findings())
                .extracting(Finding::open)
                .containsExactly(false);
        assertThat(series.moved(2, 1.11, 1.4, 1, 1).assess().findings())
                .extracting(Finding::open)
                .containsExactly(false, true);

        Finding doubled = series.moved(1, 1.3, 1.4, 1, 1).assess().findings().get(0);
        assertThat(doubled.open()).isTrue();
        assertThat(doubled.acknowledgement().comment()).isEqualTo("Clamp loosened");
    }

    @Test
    void slowAgeingIsOneFindingAndAStepOnTopOfItAnother() {
        for (int seed = 0; seed < 20; seed++) {
            SimulatedSeries series = new SimulatedSeries(seed);
            for (int i = 0; i < 70; i++) {
                series.moved(1, (1 + 0.004 * i) * (i < 60 ? 1 : 1.1), 1, 1, 1);
            }
            List<Finding> findings = series.assess().findings();
            assertThat(findings).as("seed %d", seed).extracting(Finding::kind).containsExactly(AGEING, STEP);
            assertThat(findings.get(1).headline()).matches("The ohmic resistance rose by (9\\.\\d|10|11) %.*");
        }
    }

    @ParameterizedTest
    @CsvSource({"0.01, surface exchange", "0.4, "})
    void aTypedCircuitIsReadByItsElementsAndABandBesideNoneGetsNoCause(double error, String cause) {
        SimulatedSeries series = new SimulatedSeries(1).follow("G1_0", IndicatorRole.CIRCUIT_PART, "surface exchange");
        series.circuitIsSet = true;
        for (int i = 0; i < 13; i++) {
            double low = i < 8 ? 1 : 1.3;
            var readings = series.readings(1, 1, 1, low);
            readings.put("G1_0", series.reading(4e-3 * low, error));
            series.add(readings);
        }
        assertThat(series.assess().findings())
                .extracting(Finding::consistentWith)
                .containsExactly(cause);
    }

    @Test
    void whateverASeriesDoesEveryChangedMeasurementLiesInAFindingWithANameOfItsOwn() {
        Random random = new Random(1);
        for (int seed = 0; seed < 150; seed++) {
            SimulatedSeries series = new SimulatedSeries(seed);
            double[] factor = {1, 1, 1, 1};
            double rate = 0;
            for (int i = random.nextInt(2, 40); i > 0; i--) {
                factor[random.nextInt(4)] *= random.nextInt(4) == 0 ? Math.exp(0.15 * random.nextGaussian()) : 1;
                rate = random.nextInt(10) == 0 ? 0.02 * random.nextGaussian() : rate;
                factor[0] *= 1 + rate;
                var readings = series.readings(
                        factor[0], factor[1], factor[2], factor[3] * (random.nextInt(8) == 0 ? 1.3 : 1));
                readings.keySet().removeIf(name -> random.nextInt(20) == 0);
                series.add(readings);
            }
            SeriesHealth health = series.assess();
            assertThat(health.findings()).extracting(Finding::measurementId).doesNotHaveDuplicates();
            health.points().stream()
                    .filter(point -> point.status() == HealthStatus.CHANGED)
                    .forEach(point -> assertThat(health.findings())
                            .as("point %d", point.measurementId())
                            .anyMatch(found -> found.sinceMeasurementId() <= point.measurementId()
                                    && point.measurementId() <= found.untilMeasurementId()));
        }
    }
}
