package org.arcwise.health.causes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.curve.CurveEstimator;
import org.arcwise.testing.SimulatedCell;
import org.junit.jupiter.api.Test;

class DiagnosticianTest {
    private static final long ASKED = 99;

    private static Signature change(int seed, double ohmicBy, double slowArcBy) {
        SimulatedCell cell = SimulatedCell.of(SimulatedCell.Kind.GERISCHER, seed);
        return logOf(cell.times(ohmicBy, slowArcBy, 1, 1), 1).minus(logOf(cell, 2));
    }

    private static Signature logOf(SimulatedCell cell, int noiseSeed) {
        return Signature.of(CurveEstimator.estimate(cell.measure(SimulatedCell.LAB_NOISE, noiseSeed))
                .impedance());
    }

    private static Diagnosis diagnose(Signature change, List<Example> examples) {
        return Diagnostician.diagnose(ASKED, change, 1, examples);
    }

    @Test
    void oneExampleNamesItsLikeInAnotherCellWithoutCertainty() {
        List<Example> one = List.of(new Example(1, "contact", "a", change(1, 1.15, 1)));
        assertThat(diagnose(change(2, 1.4, 1), one).causes().get(0).probability())
                .isBetween(0.6, 0.9);
        assertThat(diagnose(change(2, 1, 1.3), one).unknownProbability()).isGreaterThan(0.8);
        assertThat(diagnose(change(2, 0.85, 1), one).unknownProbability()).isGreaterThan(0.8);
    }

    @Test
    void manySpectraOfOneDayAreOneExampleAndManyDaysAreMore() {
        List<Signature> seen =
                IntStream.range(0, 5).mapToObj(seed -> change(seed, 1.2, 1)).toList();
        Signature asked = change(7, 1.2, 1);
        var oneDay =
                seen.stream().map(one -> new Example(1, "contact", "a", one)).toList();
        var fiveDays = IntStream.range(0, 5)
                .mapToObj(i -> new Example(i, "contact", "day " + i, seen.get(i)))
                .toList();
        assertThat(diagnose(asked, oneDay).causes().get(0).probability()).isLessThan(0.9);
        assertThat(diagnose(asked, fiveDays).causes().get(0).probability()).isGreaterThan(0.9);
    }

    @Test
    void causesThatLookAlikeShareTheProbability() {
        Signature starved = change(1, 1, 1.3);
        Diagnosis diagnosis = diagnose(
                change(2, 1, 1.2), List.of(new Example(1, "air", "a", starved), new Example(2, "fuel", "b", starved)));
        assertThat(diagnosis.causes())
                .hasSize(2)
                .allSatisfy(one -> assertThat(one.probability()).isBetween(0.3, 0.5));
    }

    @Test
    void neitherItsOwnLabelNorAFarNarrowerSweepVotes() {
        Signature asked = change(1, 1.2, 1);
        Diagnosis diagnosis = diagnose(
                asked,
                List.of(new Example(ASKED, "own", "a", asked), new Example(1, "narrow", "b", asked.between(0, 5))));
        assertThat(diagnosis.causes()).isEmpty();
        assertThat(diagnosis.unknownProbability()).isEqualTo(1);
    }
}
