package org.arcwise.health;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.arcwise.health.rules.HealthRules;
import org.arcwise.health.rules.Tolerances;
import org.arcwise.health.series.OperatingPoint;
import org.arcwise.health.stack.CellRanking;
import org.arcwise.health.stack.CellRanking.CellPattern;
import org.arcwise.health.stack.SeriesSummary;
import org.arcwise.health.stack.StackFinding;
import org.junit.jupiter.api.Test;

class CellsTest {
    /** Six cells, each with a step of its ohmic resistance at the tenth measurement and of its low band at the twentieth. */
    private static List<SeriesSummary> cells(IntToDoubleFunction ohmic, IntToDoubleFunction low) {
        return IntStream.rangeClosed(1, 6)
                .mapToObj(cell -> {
                    SimulatedSeries series = new SimulatedSeries(cell);
                    series.firstId = 100L * cell;
                    SeriesHealth health = series.healthy(10)
                            .moved(10, ohmic.applyAsDouble(cell), 1, 1, 1)
                            .moved(8, ohmic.applyAsDouble(cell), 1, 1, low.applyAsDouble(cell))
                            .assess();
                    return new SeriesSummary(
                            series.firstId,
                            "cell " + cell,
                            false,
                            new OperatingPoint(null, null, null),
                            health.verdict(),
                            28,
                            0,
                            null,
                            series.indicators(),
                            Map.of(),
                            health.findings());
                })
                .toList();
    }

    private static CellRanking ranking(List<SeriesSummary> cells) {
        return CellRanking.among(cells, HealthRules.DEFAULTS).get(0);
    }

    @Test
    void aMoveOfAllIsOneFinding() {
        List<SeriesSummary> cells = cells(cell -> 1.15 + 0.005 * cell, cell -> 1);

        assertThat(StackFinding.among(cells, Tolerances.DEFAULTS))
                .extracting(StackFinding::who)
                .containsExactly("All 6 cells");
        assertThat(ranking(cells).pattern()).isEqualTo(CellPattern.TOGETHER);
    }

    @Test
    void aCellThatLeavesTheOthersIsNamedAndRankedFirstEvenWhereAllHaveMoved() {
        List<SeriesSummary> cells = cells(cell -> 1.15, cell -> cell == 4 ? 1.4 : 1);

        assertThat(StackFinding.among(cells, Tolerances.DEFAULTS))
                .extracting(StackFinding::who)
                .containsExactly("Cell 4", "All 6 cells");
        assertThat(ranking(cells).headline()).isEqualTo("Cell 4 left the others");
        assertThat(ranking(cells).cells().get(0).channel()).isEqualTo("cell 4");
    }

    @Test
    void cellsThatLeaveInDifferentResistancesAreAllNamed() {
        CellRanking ranking = ranking(cells(cell -> cell == 2 ? 1.12 : 1, cell -> cell == 4 ? 1.4 : 1));

        assertThat(ranking.headline()).isEqualTo("Cell 2 and cell 4 left the others");
        assertThat(ranking.cells()).hasSize(6);
        assertThat(ranking.cells().get(0).apartIn()).isNull();
        CellRanking.RankedCell second = ranking.cells().get(1);
        assertThat(second.channel()).isEqualTo("cell 2");
        assertThat(second.apartIn().name()).isEqualTo("Rhf");
        assertThat(second.percent().median()).isBetween(10.0, 14.0);
    }

    @Test
    void steadyCellsAreSaidToBeSo() {
        assertThat(ranking(cells(cell -> 1, cell -> 1)).headline()).isEqualTo("None of the 6 cells has changed");
    }
}
