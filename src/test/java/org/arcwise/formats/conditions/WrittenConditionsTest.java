package org.arcwise.formats.conditions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.Stream;
import org.arcwise.formats.companions.ConditionTable;
import org.arcwise.formats.text.Stamp;
import org.junit.jupiter.api.Test;

class WrittenConditionsTest {
    @Test
    void aPatternReadsValuesFromAName() {
        WrittenConditions read = new NamePattern("{date}_{time}_{channel}_*_T{temperature}_{hours}h_dc{milliamps}ma")
                .read("run/2024-09-01_0836_cell-3_x_y_T780_12p5h_dc5024mA.txt", new ArrayList<>())
                .orElseThrow();
        assertThat(read)
                .extracting(
                        WrittenConditions::channel,
                        WrittenConditions::measuredAt,
                        WrittenConditions::operatingHours,
                        WrittenConditions::currentA,
                        WrittenConditions::temperatureC)
                .containsExactly("cell-3", Stamp.of(LocalDateTime.parse("2024-09-01T08:36")), 12.5, 5.024, 780.0);
    }

    @Test
    void aDashIsAMinusSignOnlyWhereItJoinsNothing() {
        NamePattern pattern = new NamePattern("{temperature}C");
        assertThat(pattern.read("run-25C.csv", new ArrayList<>()).orElseThrow().temperatureC())
                .isEqualTo(25);
        assertThat(pattern.read("run_-25C.csv", new ArrayList<>()).orElseThrow().temperatureC())
                .isEqualTo(-25);
        assertThat(pattern.read("run.csv", new ArrayList<>())).isEmpty();
    }

    @Test
    void aBadPatternIsRefused() {
        assertThatThrownBy(() -> new NamePattern("{colour}")).hasMessageContaining("{temperature}");
        assertThatThrownBy(() -> new NamePattern("*a".repeat(20) + "{hours}").read("a".repeat(200), new ArrayList<>()))
                .hasMessageContaining("fewer stars");
    }

    @Test
    void aTableFindsFilesByPathNameOrStem() {
        ConditionTable table = table("File name;Hours;Remark\na\\x.csv;1,5;\nb/x.csv;2;\nY;3;ok\n")
                .orElseThrow();
        assertThat(Stream.of("top/a/x.csv", "b/X.CSV", "y.dta").map(file -> hours(table, file, 0)))
                .containsExactly(1.5, 2.0, 3.0);
        assertThat(table.lookUp("x.csv", ConditionTable.Place.of(0), null)).isEmpty();
        assertThat(table.unused()).containsExactly("Columns not used: Remark.");
    }

    @Test
    void sweepsAreCountedFromZeroOrOne() {
        assertThat(hours(table("file,loop_index,hours\nx,1,11\nx,0,10\n").orElseThrow(), "x", 1))
                .isEqualTo(11);
        assertThat(hours(table("file,sweep,hours\nx,1,10\nx,2,11\n").orElseThrow(), "x", 1))
                .isEqualTo(11);
    }

    @Test
    void oneClearDateSettlesTheOrderOfAll() {
        Stamp stamp = table("file,date\na,4/11/2025 08:00\nb,4/25/2025 08:00\n")
                .orElseThrow()
                .lookUp("a", ConditionTable.Place.of(0), null)
                .orElseThrow()
                .conditions()
                .measuredAt();
        assertThat(stamp).isEqualTo(Stamp.of(LocalDateTime.parse("2025-04-11T08:00")));
    }

    @Test
    void aBadValueIsRefusedByItsLine() {
        assertThatThrownBy(table("file,hours\na,1\nb,soon\n").orElseThrow()::validate)
                .hasMessageContainingAll("Line 3", "soon");
    }

    @Test
    void aSpectrumWithAFileColumnIsNoCompanion() {
        assertThat(table("file,temperature,f,Zre,Zim\na,700,10,1,-1\na,700,1,2,-1\n"))
                .isEmpty();
    }

    private static Optional<ConditionTable> table(String text) {
        return ConditionTable.recognise("index.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    private static Double hours(ConditionTable table, String file, int sweep) {
        return table.lookUp(file, ConditionTable.Place.of(sweep), null)
                .orElseThrow()
                .conditions()
                .operatingHours();
    }
}
