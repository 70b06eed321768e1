package org.arcwise.formats.conditions;

import static org.assertj.core.api.Assertions.*;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.companions.ConditionTable;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.formats.text.Stamp;
import org.arcwise.spectrum.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column of conditions reads the same beside a spectrum and in a companion table. */
class ConditionColumnsTest {
    private static final String POINTS = "@\t1000\t1.0\t-0.1\n@\t100\t1.4\t-0.5\n@\t10\t2.0\t-0.2\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Operating time (days) | 10                   | 20.5                | 240              | 492              | false
            operating_time_min    | 90                   | 120                 | 1.5              | 2                | false
            Time on stream [h]    | 1 250                | 2'100.5             | 1250             | 2100.5           | false
            hours                 | 36:30                | 2 d 3 h             | 36.5             | 51               | false
            hours                 | 950                  | 1,250               | 950              | 1250             | true
            hours                 | 1,250.5              | 2,100               | 1250.5           | 2100             | false
            hours                 | 0                    | 3.566               | 0                | 3.566            | false
            hours                 | 2,5                  | 3,566               | 2.5              | 3.566            | false
            T (K)                 | 1023.15              | 1073.15             | 750              | 800              | false
            temperature           | 750 °C               | 212°F               | 750              | 100              | false
            I/mA                  | 500                  | 1.5 A               | 0.5              | 1.5              | false
            current               | 500 mA               | 600                 | 0.5              | 0.6              | true
            Cell voltage in mV    | 800                  | 812.5               | 0.8              | 0.8125           | false
            FU                    | 0.6                  | 0.75                | 60               | 75               | true
            fuel utilization      | 60 %                 | 75%                 | 60               | 75               | false
            Cell No.              | 01                   | 2.0                 | cell 1           | cell 2           | false
            date                  | 3/4/2025 10:00       | 3/15/2025 11:00     | 2025-03-04T10:00 | 2025-03-15T11:00 | false
            date                  | 03.04.2025           | 03.15.2025          | 2025-03-04T00:00 | 2025-03-15T00:00 | false
            date                  | 45720.416666         | 20250315            | 2025-03-04T10:00 | 2025-03-15T00:00 | false
            timestamp             | 1741082400           | 20250315T110000     | 2025-03-04T10:00 | 2025-03-15T11:00 | false
            """)
    void readsAlikeInBothPlaces(
            String name, String first, String second, String firstValue, String secondValue, boolean guessed) {
        ConditionTable table = ConditionTable.recognise(
                        "index", utf8("file\t" + name + "\na\t" + first + "\nb\t" + second + "\n"))
                .orElseThrow();
        assertThat(Stream.of("a", "b")
                        .map(file -> shown(table.lookUp(file, ConditionTable.Place.of(0), null)
                                .orElseThrow()
                                .conditions())))
                .containsExactly(firstValue, secondValue);
        assertThat(table.guesses()).hasSize(guessed ? 1 : 0);

        List<Sweep> sweeps = SpectrumFiles.read(
                utf8(name + "\tf/Hz\tZre/Ohm\tZim/Ohm\n" + POINTS.replace("@", first) + POINTS.replace("@", second)),
                ReadOptions.NONE);
        assertThat(sweeps.stream().map(sweep -> shown(sweep.conditions().with(ConditionField.DATE, sweep.startedAt()))))
                .containsExactly(firstValue, secondValue);
        assertThat(sweeps.get(0).warnings()).hasSize(guessed ? 1 : 0);
    }

    @Test
    void aFurtherFieldNeedsOnlyItsNamesAndUnits() {
        ConditionField pressure = ConditionField.number(
                "pressure",
                "pressure",
                "p",
                100,
                ConditionUnit.of("bar", "bar", 1),
                ConditionUnit.of("kPa", "kpa", 0.01));
        ConditionTable table = ConditionTable.recognise("index", utf8("file,p (kPa)\na,150\n"), List.of(pressure))
                .orElseThrow();
        assertThat(table.lookUp("a", ConditionTable.Place.of(0), null)
                        .orElseThrow()
                        .conditions()
                        .number(pressure))
                .isEqualTo(1.5);
        assertThat(new NamePattern("_{pressure}", List.of(pressure))
                        .read("a_250kPa.csv", new ArrayList<>())
                        .orElseThrow()
                        .number(pressure))
                .isEqualTo(2.5);
    }

    @ParameterizedTest
    @CsvSource({"2025-03-30T00:30, 2025-03-30T03:30:00Z", "2025-10-26T00:30, 2025-10-26T02:30:00Z"})
    void elapsedTimeRunsOnThroughAChangeOfTheClocks(LocalDateTime start, Instant fourHoursLater) {
        assertThat(Stamp.of(start).plusSeconds(4 * 3600).toInstant(ZoneId.of("Europe/Ljubljana")))
                .isEqualTo(fourHoursLater);
    }

    @Test
    void aRepeatedHourFollowsTheSweepBefore() {
        Stamp twice = Stamp.of(LocalDateTime.parse("2025-10-26T02:15"));
        assertThat(twice.toInstant(ZoneId.of("Europe/Ljubljana"), Instant.parse("2025-10-26T00:45:00Z")))
                .isEqualTo("2025-10-26T01:15:00Z");
    }

    @Test
    void spellingsOfAChannelAreOne() {
        assertThat(Stream.of("Cell 1", "cell1", "CELL_01", "cell #1", "1").map(ChannelNames::key))
                .containsOnly("cell1");
        assertThat(Stream.of("cell 1", "cell 10", "cell 1-3", "cell 13", "cell 1.3", "ch 1")
                        .map(ChannelNames::key))
                .doesNotHaveDuplicates();
    }

    private static String shown(WrittenConditions conditions) {
        return conditions.values().values().stream()
                .map(value -> value instanceof Double number
                        ? Figures.of(number, 9)
                        : value instanceof Stamp stamp ? stamp.local().toString() : value.toString())
                .collect(Collectors.joining(" "));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
