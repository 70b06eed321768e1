package org.arcwise.formats.records;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.limits.Limits;
import org.arcwise.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextRecordTest {
    private static final String HEADER = "Time (s),Current (A),Cell 1 (V),Cell 2 (V)\n";

    @TempDir
    Path folder;

    static String rows(Function<double[], String> line) {
        return IntStream.range(0, Samples.COUNT)
                .mapToObj(i -> line.apply(Samples.row(i)) + "\n")
                .collect(Collectors.joining());
    }

    static String rows(String format) {
        return rows(row -> String.format(Locale.ROOT, format, row[0], row[1], row[2], row[3]));
    }

    private Path file(String text, Charset charset) throws IOException {
        return Files.writeString(folder.resolve("record"), text, charset);
    }

    private Samples read(String text) throws IOException {
        return Samples.read(file(text, UTF_8), null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Time (s),Current (A),Cell 1 (V),Cell 2 (V)",
                "time_s,current_A,cell1_V,cell2_V",
                "timeS,currentA,voltage1V,voltage2V",
                "t [s],I [A],U1 [V],U2 [V]",
                "t_s,stack_A,stack_V,Voltage (V) cell 2",
                "time/s,<I>/A,Ewe/V,Ece/V",
                "Zeit in s,Strom in A,Spannung 1 in V,Spannung 2 in V",
                "\"TIME, s\",\"CURRENT, A\",\"TOP, V\",\"BOTTOM, V\"",
                "Stack 7, run 2\n\nTime,Load,Top,Bottom\ns,A,V,V",
                "# time_s, i_stack_a, v_cell_a_v, v_cell_b_v"
            })
    void columnsAreFoundByNameAndUnit(String header) throws IOException {
        Samples samples = read(header + "\n" + rows("%.4f,%.1f,%.4f,%.4f")).assertComplete();
        assertThat(samples.notes()).isEmpty();
        assertThat(samples.channels()).hasSize(2).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"time,current,voltage,voltage", "t,i,u1,u2", "T,I,V_cell1,V_cell2"})
    void missingUnitsAreAssumedWithANote(String header) throws IOException {
        Samples samples = read(header + "\n" + rows("%.4f,%.1f,%.4f,%.4f")).assertComplete();
        assertThat(samples.notes()).singleElement().asString().contains("No unit is stated");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"# t,i,u1,u2", "# Time (s) Current (A) Cell 1 (V) Cell 2 (V)", "t / s  I / A  U 1 / V  U 2 / V"})
    void aHeaderNeedNotShareTheNumbersSeparator(String header) throws IOException {
        read(header + "\n" + rows("%.18e %.18e %.18e %.18e")).assertComplete();
    }

    @Test
    void prefixesColumnOrderAndOtherColumnsDoNotMatter() throws IOException {
        Samples samples = read("n;Top (mV);T (°C);I set (A);I (mA);Bottom (µV);t (ms)\n"
                + rows(row -> String.format(
                        Locale.GERMANY,
                        "7;%.1f;750;32;%.0f;%.0f;%.1f;",
                        1e3 * row[2],
                        1e3 * row[1],
                        1e6 * row[3],
                        1e3 * row[0])));
        assertThat(samples.assertComplete().channels()).containsExactly("Top", "Bottom");
    }

    @Test
    void ecLabTextIsReadInItsOwnEncodingAndDecimals() throws IOException {
        String text =
                "EC-Lab ASCII FILE\nNb header lines : 9\n\nChronopotentiometry\nAcquisition started on : 07/04/2020 10:31:01\nElectrode surface area : 0,001 cm²\n"
                        + "Is                  1,000               2,000\n\n"
                        + "mode\tox/red\ttime/s\tcontrol/mA\t<Ewe>/V\tI Range\t<I>/mA\t<Ece>/V\tP/W\t\n"
                        + rows(row -> String.format(
                                Locale.GERMANY,
                                "1\t0\t%.15E\t5\t%.7E\t41\t%.7E\t%.7E\t0",
                                12 + row[0],
                                row[2],
                                1e3 * row[1],
                                row[3]));
        Samples samples = Samples.read(file(text.replace("\n", "\r\n"), ISO_8859_1), null);

        assertThat(samples.assertComplete().channels()).containsExactly("Ewe", "Ece");
        assertThat(RecordFormats.open(folder.resolve("record"), "record", null)
                        .startedAt()
                        .local())
                .isEqualTo("2020-07-04T10:31:01");
        assertThat(RecordFormats.recognises(
                        file(text.replace("Chronopotentiometry", "Cyclic Voltammetry"), ISO_8859_1)))
                .isFalse();
    }

    @Test
    void utf16AndOldLineEndsAreRead() throws IOException {
        String text = HEADER + rows("%.4f,%.1f,%.4f,%.4f");
        Samples.read(file(text.replace('\n', '\r'), UTF_16), null).assertComplete();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Sampling rate: 2 kHz",
                "fs = 2000",
                "Rate: 5 mV/s\nLogged at a sampling rate 2000 Hz",
                "sample_rate_hz,2000",
                "Sampling frequency (Hz): 2e3",
                "Bench 3, dt = 0.5 ms",
                "Delta_X\t0.000500",
                "Sample rate 2 kS/s"
            })
    void aStatedRateStandsInForTheTime(String statement) throws IOException {
        read(statement + "\nI (A),U1 (V),U2 (V)\n" + rows("%2$.1f,%3$.4f,%4$.4f"))
                .assertComplete();
    }

    @Test
    void withNeitherTimeNorRateTheUploadMustGiveIt() throws IOException {
        Path file = file("Sampling rate: 2,000 Hz\nI (A),U1 (V),U2 (V)\n" + rows("%2$.1f,%3$.4f,%4$.4f"), UTF_8);
        assertThatThrownBy(() -> Samples.read(file, null)).hasMessageContaining("sampling rate");
        Samples.read(file, 2000.0).assertComplete();
    }

    @Test
    void clockTimesRunOnPastMidnight() throws IOException {
        LocalDateTime start = LocalDateTime.parse("2026-03-01T23:59:59.9");
        DateTimeFormatter stamp = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSSS");
        read("Timestamp,I (A),U1 (V),U2 (V)\n"
                        + rows(row -> stamp.format(start.plusNanos(Math.round(row[0] * 1e9))) + "," + row[1] + ","
                                + row[2] + "," + row[3]))
                .assertComplete();
    }

    @Test
    void withoutAHeaderTheBinaryColumnIsTheCurrent() throws IOException {
        Samples samples = read(rows("%1$.4f\t%3$.4f\t%2$.1f\t%4$.4f")).assertComplete();
        assertThat(samples.notes()).singleElement().asString().contains("column 3 as the current");
    }

    @Test
    void aBrokenLineIsNamedUnlessItEndsTheFile() throws IOException {
        String rows = rows("%.4f,%.1f,%.4f,%.4f");
        assertThatThrownBy(() -> read(HEADER + rows + "0.2,31,OVLD,0.7\n" + rows))
                .hasMessageContainingAll("gap", "line 402", "OVLD", "column 3");
        assertThat(read(HEADER + rows + "0.2,31\nEnd of data\n")
                        .assertComplete()
                        .notes())
                .singleElement()
                .asString()
                .contains("line 402");
        read(HEADER + rows + "0.2,31,0.8,0.").assertComplete();
    }

    @Test
    void aUnitThatCannotBeConvertedIsRefused() {
        assertThatThrownBy(() -> read(HEADER.replace("(A)", "(A/cm²)") + rows("%.4f,%.1f,%.4f,%.4f")))
                .hasMessageContainingAll("Current", "A/cm²");
    }

    @Test
    void aRecordPastTheLimitIsRefusedUnread() throws IOException {
        Path file = file(HEADER + rows("%.4f,%.1f,%.4f,%.4f").repeat(30), UTF_8);
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.MAX_RECORD_BYTES + 1);
        }
        assertThatThrownBy(() -> Samples.read(file, null)).hasMessageContaining("limit is 2,000 MB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time/s,I/mA,Ewe/V,freq/Hz",
                "t,I,U,f (kHz)",
                "t,I,U,Hz",
                "t,I,U,-Im(Z)/Ohm",
                "time (s),U1 (V),U2 (V),U3 (V)"
            })
    void aSpectrumOrAnOpenCircuitRunIsNoRecord(String header) throws IOException {
        assertThat(RecordFormats.recognises(file(header + "\n" + rows("%.4f,%.1f,%.4f,%.4f"), UTF_8)))
                .isFalse();
    }

    @Test
    void noInstrumentsSpectrumOrVoltammogramIsTakenForARecord() throws IOException {
        for (String set : List.of("instrument-files", "field-data")) {
            try (Stream<Path> files = Files.walk(Shared.path(set))) {
                assertThat(files.filter(Files::isRegularFile).toList())
                        .hasSizeGreaterThan(40)
                        .allMatch(file ->
                                RecordFormats.recognises(file) == file.endsWith("Measured_PMS_50per_25degC.mat"));
            }
        }
    }
}
