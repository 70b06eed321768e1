package org.arcwise.health;

import static org.arcwise.health.judgement.HealthStatus.BASELINE;
import static org.arcwise.health.judgement.HealthStatus.CHANGED;
import static org.arcwise.health.judgement.HealthStatus.WATCH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.health.findings.FindingKind;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.health.judgement.HistoryPoint;
import org.arcwise.health.level.Break.Kind;
import org.arcwise.health.trends.Trend;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.FieldSeries;
import org.arcwise.testing.FieldSeries.Entry;
import org.arcwise.testing.Shared;
import org.junit.jupiter.api.Test;

/** From spectra that no model of the product made, with no baseline picked. */
class SpectraToHistoryTest {
    private static double hours(Entry entry) {
        String stamp = entry.index().get("measured_at");
        return stamp == null
                ? Double.parseDouble(entry.index().get("operating_hours")) + entry.elapsedHours()
                : Duration.between(LocalDateTime.of(2017, 1, 1, 0, 0), LocalDateTime.parse(stamp.replace(' ', 'T')))
                                .toMinutes()
                        / 60.0;
    }

    /** By channel and current. */
    private static Map<String, List<Entry>> seriesOf(String folder) {
        return FieldSeries.read(folder).stream()
                .sorted(Comparator.comparingDouble(SpectraToHistoryTest::hours))
                .collect(Collectors.groupingBy(
                        entry -> entry.index().getOrDefault("channel", "")
                                + entry.index().getOrDefault("current_A", ""),
                        TreeMap::new,
                        Collectors.toList()));
    }

    private static SeriesHealth assess(List<Entry> entries) {
        SpectrumSeries series = new SpectrumSeries();
        entries.forEach(entry -> series.add(entry.spectrum(), hours(entry)));
        return series.assess();
    }

    private static List<HealthStatus> statuses(SeriesHealth health) {
        return health.points().stream().map(HistoryPoint::status).toList();
    }

    @Test
    void whatAnyoneSeesInTheRawPointsOfThePemStacksIsChanged() {
        List<DoublePredicate> places = List.of(hertz -> hertz < 0.13, hertz -> hertz > 900 && hertz < 1150);
        List<HealthStatus> plain = new ArrayList<>();
        for (String folder : List.of("pem-stack-faults", "pem-stack-ageing")) {
            seriesOf(folder).forEach((name, entries) -> {
                SeriesHealth health = assess(entries);
                IntStream.range(0, entries.size())
                        .filter(i -> places.stream()
                                .anyMatch(at -> Math.abs(entries.get(i).meanRealOhm(at)
                                                        / entries.get(0).meanRealOhm(at)
                                                - 1)
                                        > 0.1))
                        .forEach(i -> plain.add(statuses(health).get(i)));
                if (name.equals("70")) {
                    assertThat(statuses(health).subList(5, 8)).isSubsetOf(CHANGED, WATCH);
                }
            });
        }
        assertThat(plain).hasSizeGreaterThan(40).doesNotContain(BASELINE);
        assertThat(plain.stream().filter(CHANGED::equals))
                .hasSizeGreaterThanOrEqualTo((int) Math.ceil(0.9 * plain.size()));
    }

    @Test
    void theStepsAndKneesOfTheCoinCellsAreDated() {
        record Known(String cell, String indicator, Kind kind, double hours, double within) {}
        List<Known> known = List.of(
                new Known("25C01", "Rhf", Kind.STEP, 72, 30),
                new Known("25C01", "Rhf", Kind.KNEE, 750, 80),
                new Known("25C05", "band:low", Kind.KNEE, 790, 30),
                new Known("25C08", "band:low", Kind.STEP, 127, 30),
                new Known("25C08", "band:low", Kind.STEP, 190, 30),
                new Known("25C08", "Rlf", Kind.KNEE, 260, 30),
                new Known("25C08", "band:low", Kind.KNEE, 300, 30));
        seriesOf("battery-ageing-long").forEach((cell, entries) -> {
            Map<String, Trend> trends = assess(entries).trends();
            assertThat(trends.values())
                    .hasSize(6)
                    .allSatisfy(trend -> assertThat(trend.changes()).hasSizeLessThanOrEqualTo(8));
            known.stream()
                    .filter(event -> event.cell.equals(cell))
                    .forEach(event -> assertThat(trends.get(event.indicator).changes())
                            .as("%s", event)
                            .anyMatch(change -> change.kind() == event.kind
                                    && Math.abs(change.hours().median() - event.hours) <= event.within));
        });
    }

    @Test
    void repeatSweepsRaiseNothing() {
        SpectrumSeries series = new SpectrumSeries();
        SpectrumFiles.read(Shared.path("field-data/battery-10-repeat-sweeps/Sample2_PEIS_AtRest.csv"))
                .forEach(sweep -> series.add(sweep.spectrum(), sweep.elapsedS() / 3600));
        SeriesHealth health = series.assess();

        assertThat(statuses(health)).hasSize(10).isSubsetOf(BASELINE, HealthStatus.NORMAL);
        assertThat(health.findings()).isEmpty();
        assertThat(health.trends().values()).allMatch(Trend::straight);
    }

    @Test
    void aStepInTheLowArcIsCaughtAndMovedLeadsAreNot() {
        for (int seed = 0; seed < 3; seed++) {
            SeriesHealth health = new HealthStudy(seed).step(20).assess();

            assertThat(statuses(health).subList(0, 20)).doesNotContain(CHANGED);
            assertThat(statuses(health).subList(20, 30))
                    .filteredOn(CHANGED::equals)
                    .hasSizeGreaterThanOrEqualTo(9);
            assertThat(health.findings()).singleElement().satisfies(finding -> {
                assertThat(finding.kind()).isEqualTo(FindingKind.STEP);
                assertThat(finding.consistentWith()).contains("fuel");
            });
        }
    }

    @Test
    void aTurnIsDatedAndTodaysRateIsTheNewOne() {
        SeriesHealth health = new HealthStudy(1).turn().assess();
        Trend total = health.trends().get("Rlf");

        assertThat(total.changes())
                .singleElement()
                .satisfies(knee -> assertThat(knee.hours().median()).isCloseTo(HealthStudy.TURN_HOURS, within(150.0)));
        assertThat(total.currentPercentPerKh().median())
                .isCloseTo(HealthStudy.FAST_PERCENT_PER_KH, withinPercentage(20));
        assertThat(health.findings()).extracting(finding -> finding.kind()).containsExactly(FindingKind.FASTER_RATE);
    }

    @Test
    void aSweepThatStopsShortHasNoValueThereAndRaisesNoAlarm() {
        HealthStudy study = new HealthStudy(2);
        SpectrumSeries series = study.straight(7, 0);
        Spectrum full = study.spectrum(140, 1, 1, true);
        HistoryPoint cut = series.add(full.select(IntStream.range(0, 42).toArray()), 140)
                .assess()
                .points()
                .get(7);

        assertThat(cut.status()).isEqualTo(HealthStatus.NORMAL);
        assertThat(cut.indicators()).containsKeys("Rhf", "band:high").doesNotContainKeys("Rlf", "Rpol", "band:low");
    }
}
