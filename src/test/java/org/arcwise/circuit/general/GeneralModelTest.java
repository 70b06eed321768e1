package org.arcwise.circuit.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.circuit.model.CircuitModel;
import org.arcwise.circuit.model.Column;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneralModelTest {
    @Test
    void ordersLikeBlocksByTimeConstantHoweverTheyAreWritten() {
        assertThat(ordered("R0-p(R1,C1)-p(C2,R2)", 9, 1, 5, 0.1, 2)).containsExactly(9, 2, 0.1, 5, 1);
        assertThat(ordered("Zarc1-Zarc2-Zarc3", 1, 3, 0.7, 2, 2, 0.8, 3, 1, 0.9))
                .containsExactly(3, 1, 0.9, 2, 2, 0.8, 1, 3, 0.7);
        assertThat(ordered("p(R1-C1,R2-C2)", 2, 3, 1, 4)).containsExactly(1, 4, 2, 3);
    }

    @Test
    void ordersBlocksInsideOthersAndThoseThatHoldOthers() {
        assertThat(ordered("p(R1,CPE1)-p(CPE2,R2)", 2, 1, 0.5, 0.1, 0.9, 3)).containsExactly(3, 0.1, 0.9, 1, 0.5, 2);
        assertThat(ordered("p(C0,p(R1,C1)-p(C2,R2))", 7, 1, 5, 0.1, 2)).containsExactly(7, 2, 0.1, 5, 1);
        assertThat(ordered("p(R1-W1,C1)-p(C2,W2-R2)", 2, 8, 3, 0.1, 9, 4)).containsExactly(4, 9, 0.1, 3, 8, 2);
    }

    @Test
    void keepsArcsOfBothSpellingsInOrder() {
        CircuitModel mixed = model("Zarc1-p(CPE2,R2)-Zarc3");

        assertThat(isFeasible(mixed, 1, 0.1, 0.8, 1, 0.8, 1, 1, 10, 0.8)).isTrue();
        assertThat(isFeasible(mixed, 1, 2, 0.8, 1, 0.8, 1, 1, 10, 0.8)).isFalse();
        assertThat(mixed.starts(new Random(1))).allMatch(start -> isFeasible(mixed, start));
    }

    @Test
    void leavesAKnownResistorBesideAFreeOneAtAnySize() {
        assertThat(ordered("R0-R1", 5, 1)).containsExactly(5, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "R0-p(R1,R2,C1)|R1 R2 tau_C1",
                "L0-L1-R0-Zarc1|L0 L1",
                "p(R0,R1-C1)-R2|R0 R1 C1 R2",
                "p(R1,C1,C2)-G1|C1 C2 tau_C1"
            })
    void namesWhatNoSpectrumCanGiveUnlessOneValueIsKnown(String notation, String names) {
        String[] redundant = names.split(" ", -1);

        assertThat(model(notation).redundantColumns(Set.of())).containsExactly(redundant);
        assertThat(model(notation).redundantColumns(Set.of(redundant[0]))).isEmpty();
    }

    @Test
    void findsNothingRedundantInAPresetOrALongLadder() {
        String ladder = "R0-p(C1,R1-p(C2,R2-p(C3,R3-p(C4,R4-p(C5,R5-p(C6,R6))))))";

        assertThat(Stream.concat(
                        Stream.of(ladder), Arrays.stream(Preset.values()).map(Preset::notation)))
                .allMatch(notation -> model(notation).redundantColumns(Set.of()).isEmpty());
    }

    @Test
    void leavesUnlikeBlocksWhereTheyAre() {
        assertThat(ordered("G1-Ws1", 1, 9, 2, 3)).containsExactly(1, 9, 2, 3);
    }

    @Test
    void reportsTheResistancesThatTheCircuitHas() {
        assertThat(columns("L0-R0-p(R1,C1)-G1", 1, 2, 3, 1, 4, 1))
                .contains(entry("Rs", 2.0), entry("Rp", 7.0), entry("Rtotal", 9.0));
        assertThat(columns("R0-p(R1,C1,R2-L1)", 1, 4, 1, 4, 1)).contains(entry("Rp", 2.0), entry("Rtotal", 3.0));
        assertThat(columns("p(R9,L9)-R0-p(R1,C1)", 7, 1, 2, 4, 1)).contains(entry("Rs", 2.0), entry("Rp", 4.0));
        assertThat(columns("p(R1,C1)", 2, 1)).contains(entry("Rp", 2.0)).doesNotContainKey("Rs");
    }

    @Test
    void aTailIsNoPartOfRpAndLeavesNoRtotal() {
        assertThat(columns("R0-p(R1-W1,C1)", 1, 4, 1, 1))
                .contains(entry("Rp", 4.0))
                .doesNotContainKey("Rtotal");
        assertThat(columns("R0-p(R1,C1)-Wo1", 1, 4, 1, 9, 1))
                .contains(entry("Rp", 4.0))
                .doesNotContainKey("Rtotal");
        assertThat(columns("R0-C1", 1, 4)).containsOnlyKeys("R0", "C1", "Rs");
    }

    @Test
    void reportsEachArcsTimeConstant() {
        assertThat(columns("p(R1,CPE1)", 2, 0.125, 0.5).get("tau_CPE1")).isCloseTo(0.0625, withinPercentage(1e-9));
    }

    private static Spectrum rising() {
        return SimulatedSpectra.withNoise(SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(0.1, 1e4, 20), 0, 1);
    }

    private static CircuitModel model(String notation) {
        return GeneralCircuit.model(notation, rising());
    }

    private static boolean isFeasible(CircuitModel model, double... values) {
        return model.order(values, IntStream.range(0, values.length).toArray());
    }

    private static double[] ordered(String notation, double... values) {
        int[] source = IntStream.range(0, values.length).toArray();
        assertThat(model(notation).order(values, source)).isTrue();
        return Arrays.stream(source).mapToDouble(position -> values[position]).toArray();
    }

    private static Map<String, Double> columns(String notation, double... values) {
        return model(notation).columns().stream()
                .collect(Collectors.toMap(Column::name, column -> column.value().applyAsDouble(values)));
    }
}
