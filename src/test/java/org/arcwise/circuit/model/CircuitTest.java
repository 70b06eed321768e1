package org.arcwise.circuit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.circuit.notation.CircuitParser;
import org.arcwise.circuit.notation.Kind;
import org.arcwise.circuit.notation.Part;
import org.arcwise.circuit.notation.Preset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitTest {
    @Test
    void ordersLikeBlocksByTimeConstantHoweverTheyAreWritten() {
        assertThat(ordered("R0-p(R1,C1)-p(C2,R2)", 9, 1, 5, 0.1, 2))
                .containsExactly(new double[] {9, 2, 0.1, 5, 1}, within(1e-12));
        assertThat(ordered("Zarc1-Zarc2-Zarc3", 1, 3, 0.7, 2, 2, 0.8, 3, 1, 0.9))
                .containsExactly(new double[] {3, 1, 0.9, 2, 2, 0.8, 1, 3, 0.7}, within(1e-12));
        assertThat(ordered("p(R1-C1,R2-C2)", 2, 3, 1, 4)).containsExactly(new double[] {1, 4, 2, 3}, within(1e-12));
    }

    @Test
    void ordersBlocksInsideOthersAndThoseThatHoldOthers() {
        assertThat(ordered("p(R1,CPE1)-p(CPE2,R2)", 2, 1, 0.5, 0.1, 0.9, 3))
                .containsExactly(new double[] {3, 0.1, 0.9, 1, 0.5, 2}, within(1e-12));
        assertThat(ordered("p(C0,p(R1,C1)-p(C2,R2))", 7, 1, 5, 0.1, 2))
                .containsExactly(new double[] {7, 2, 0.1, 5, 1}, within(1e-12));
        assertThat(ordered("p(R1-W1,C1)-p(C2,W2-R2)", 2, 8, 3, 0.1, 9, 4))
                .containsExactly(new double[] {4, 9, 0.1, 3, 8, 2}, within(1e-12));
    }

    @Test
    void keepsArcsOfBothSpellingsInOrder() {
        assertThat(ordered("Zarc1-p(CPE2,R2)", 3, 2, 0.5, 1, 1, 1))
                .containsExactly(new double[] {1, 1, 1, Math.sqrt(2) / 3, 0.5, 3}, within(1e-12));
    }

    @Test
    void leavesAKnownResistorBesideAFreeOneAtAnySize() {
        assertThat(ordered("R0-R1", 5, 1)).containsExactly(new double[] {5, 1}, within(1e-12));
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

        assertThat(redundant(notation, Priors.NONE)).containsExactly(redundant);
        assertThat(redundant(notation, new Priors(Map.of(), Map.of(redundant[0], 1.0))))
                .isEmpty();
    }

    @Test
    void findsNothingRedundantInAPresetOrALongLadder() {
        String ladder = "R0-p(C1,R1-p(C2,R2-p(C3,R3-p(C4,R4-p(C5,R5-p(C6,R6))))))";

        assertThat(Stream.concat(
                        Stream.of(ladder), Arrays.stream(Preset.values()).map(Preset::notation)))
                .allMatch(notation -> redundant(notation, Priors.NONE).isEmpty());
    }

    @Test
    void leavesUnlikeBlocksWhereTheyAre() {
        assertThat(ordered("G1-Ws1", 1, 9, 2, 3)).containsExactly(new double[] {1, 9, 2, 3}, within(1e-12));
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

    @Test
    void aLoopTakesFromRpAndLossyLeadsAddNothingToRs() {
        assertThat(columns("p(L0,R9)-R0-K1-Loop1", 1, 50, 2, 4, 1, 1, 9, 1))
                .contains(entry("Rs", 2.0), entry("Rp", 3.0), entry("Rtotal", 5.0));
    }

    @Test
    void everyQuantityKnowsWhatItIs() {
        Circuit typed = new Model.Typed("L0-R0-p(R1,CPE1)-G1").circuit();
        Circuit arcs = new Model.Arcs(2, List.of(Extra.values())).circuit();

        assertThat(typed.columns())
                .extracting(column -> column.quantity().part())
                .containsExactly(
                        Part.LEADS,
                        Part.OHMIC,
                        Part.ARC,
                        Part.ARC,
                        Part.ARC,
                        Part.REACTION,
                        Part.REACTION,
                        Part.ARC,
                        Part.SERIES,
                        Part.POLARISATION,
                        Part.TOTAL);
        assertThat(typed.quantity("R1").timeConstant()).isEqualTo("tau_CPE1");
        assertThat(arcs.quantity("R2"))
                .isEqualTo(new Quantity(Kind.RESISTANCE, Part.ARC, "R", "2", "Resistance of arc 2", 2, "tau2"));
        assertThat(arcs.columns())
                .extracting(Column::name)
                .containsExactly("Rs L Rleads R1 Q1 alpha1 tau1 R2 Q2 alpha2 tau2 Rloop alphaLoop tauLoop W Rp Rtotal"
                        .split(" "));
    }

    private static List<String> redundant(String notation, Priors stated) {
        return Redundancy.among(new Model.Typed(notation).circuit(), stated);
    }

    /** From and to the values as they are written. */
    private static double[] ordered(String notation, double... written) {
        Circuit circuit = new Model.Typed(notation).circuit();
        double[] values = unknowns(notation, written);
        new BlockOrder(circuit.root()).sort(values, new int[values.length]);
        return CircuitParser.parse(notation).allParameterNames().stream()
                .mapToDouble(name -> circuit.column(name).orElseThrow().value().applyAsDouble(values))
                .toArray();
    }

    private static Map<String, Double> columns(String notation, double... written) {
        double[] values = unknowns(notation, written);
        return new Model.Typed(notation)
                .circuit().columns().stream()
                        .collect(Collectors.toMap(
                                Column::name, column -> column.value().applyAsDouble(values)));
    }

    private static double[] unknowns(String notation, double[] written) {
        List<String> names = CircuitParser.parse(notation).allParameterNames();
        Map<String, double[]> draw = names.stream().collect(Collectors.toMap(name -> name, name ->
                new double[] {written[names.indexOf(name)]}));
        return new Model.Typed(notation).circuit().values(draw, 0);
    }
}
