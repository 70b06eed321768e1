package org.arcwise.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.arcwise.health.judgement.HealthStatus;
import org.arcwise.testing.SimulatedCell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A test's first days, written as a row of healthy spectra (.) and faulty ones (X). */
class ShortSeriesTest {
    @ParameterizedTest
    @CsvSource({".X, 24", ".X., 24", "..X.., 24", "..X.., 0", "...XX, 0", "......XXXX, 24", "........XXX, 24"})
    void theFaultyOnesAreChangedAndMakeOneFinding(String row, double hoursApart) {
        SimulatedCell healthy = SimulatedCell.of(SimulatedCell.Kind.PEM_WITH_LOOP, 1);
        for (SimulatedCell faulty : new SimulatedCell[] {healthy.times(1.25, 1, 1, 1), healthy.times(1, 1.4, 1, 1)}) {
            var series = new SpectrumSeries();
            for (int i = 0; i < row.length(); i++) {
                series.add(
                        (row.charAt(i) == 'X' ? faulty : healthy).measure(SimulatedCell.LAB_NOISE, i), hoursApart * i);
            }

            SeriesHealth health = series.assess();

            assertThat(health.points().stream()
                            .map(point -> point.status() == HealthStatus.CHANGED ? "X" : ".")
                            .collect(Collectors.joining()))
                    .isEqualTo(row);
            assertThat(health.findings()).hasSize(1);
        }
    }
}
