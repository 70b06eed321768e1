package org.arcwise.circuit.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitParserTest {
    @Test
    void namesParametersAsImpedancePyDoes() {
        Block circuit = CircuitParser.parse(" R_0 - p( R1 , CPE1 )-p(R2-Ws1,C2)-Zarc3");

        assertThat(circuit).hasToString("R_0-p(R1,CPE1)-p(R2-Ws1,C2)-Zarc3");
        assertThat(circuit.allParameterNames())
                .containsExactly(
                        "R_0", "R1", "CPE1_0", "CPE1_1", "R2", "Ws1_0", "Ws1_1", "C2", "Zarc3_0", "Zarc3_1", "Zarc3_2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''             | 0  | found nothing
            R0-            | 3  | Expected an element
            R0--R1         | 3  | Expected an element
            R0-X1          | 3  | no element X
            R0-p(R1,Q1)    | 8  | Write CPE
            R0-p(R1,cpe1)  | 8  | Write CPE
            R0-P(R1,C1)    | 3  | small p
            R0-p(R1,C1     | 10 | character 4 is not closed
            R0-p(R1)       | 7  | two branches
            R0-p(R1;C1)    | 7  | a comma or a closing bracket
            R0-p[R1,C1]    | 4  | opening bracket
            R0-p(R1,C1))   | 11 | closes nothing
            R0,R1          | 2  | belongs inside
            R0 R1          | 3  | Expected a hyphen
            R0–R1          | 2  | U+2013
            R1-p(R1,C1)    | 5  | R1 is used twice
            """)
    void pointsAtTheCharacterAtFault(String notation, int position, String problem) {
        var error = catchThrowableOfType(CircuitSyntaxException.class, () -> CircuitParser.parse(notation));

        assertThat(error.position()).isEqualTo(position);
        assertThat(error).hasMessageContaining("character " + (position + 1)).hasMessageContaining(problem);
    }

    @Test
    void keepsToItsStatedLimits() {
        assertThat(CircuitParser.parse(nested(6)).allParameterNames()).hasSize(7);
        assertThatThrownBy(() -> CircuitParser.parse(nested(7))).hasMessageContaining("at most 6 deep");
        assertThatThrownBy(() -> CircuitParser.parse(
                        IntStream.range(0, 31).mapToObj(i -> "R" + i).collect(Collectors.joining("-"))))
                .hasMessageContaining("at most 30 parameters");
        assertThatThrownBy(() -> CircuitParser.parse("p(".repeat(100_000)))
                .hasMessageContaining("at most 500 characters");
    }

    @Property(seed = "8", tries = 2000)
    void readsBackWhatItAcceptsAndPointsInsideWhatItDoesNot(@ForAll("tokens") String notation) {
        try {
            assertThat(CircuitParser.parse(notation)).hasToString(notation.replace(" ", ""));
        } catch (CircuitSyntaxException error) {
            assertThat(error.position()).isBetween(0, notation.length());
        }
    }

    @Provide
    Arbitrary<String> tokens() {
        return Arbitraries.of(
                        "R1", "C1-", "-Ws2", "p(", "p(L1,G1)", "CPE_3,", "Wo4)", ",", ")", "-", " ", "7", "\0", "😀")
                .list()
                .ofMaxSize(6)
                .map(tokens -> String.join("", tokens));
    }

    private static String nested(int depth) {
        return depth == 0 ? "R0" : "p(C" + depth + "," + nested(depth - 1) + ")";
    }
}
