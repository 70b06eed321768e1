package org.arcwise.formats;

import static org.arcwise.formats.Tables.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.formats.text.DateOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatVariantsTest {
    static Stream<byte[]> datedFiles() {
        return SimulatedFiles.all().stream().limit(7);
    }

    @ParameterizedTest(name = "variant {index}")
    @MethodSource("datedFiles")
    void givesTheSpectrumAndItsStart(byte[] file) {
        List<Sweep> sweeps = read(file);
        assertClean(sweeps);
        assertThat(sweeps.get(0).startedAt().local()).isEqualTo(SimulatedFiles.START);
        assertThat(sweeps.get(0).warnings()).isEmpty();
    }

    @Test
    void eachSubScanIsASweep() {
        assertThat(read(SimulatedFiles.palmSens(3)))
                .hasSize(3)
                .allSatisfy(sweep -> assertSame(sweep.spectrum(), CLEAN));
    }

    @Test
    void permittivityIsNotTakenForImpedance() {
        assertThatThrownBy(() -> read(SimulatedFiles.novocontrol("Eps'", "Sig' [S/cm]")))
                .hasMessageContaining("permittivity");
    }

    @Test
    void aBinaryFileThatWasCutShortKeepsItsCompleteRows() {
        Sweep sweep = read(Arrays.copyOf(SimulatedFiles.bioLogic(2), 52 + 57 + 405 + 13 * 20 + 7))
                .get(0);
        assertSame(sweep.spectrum(), CLEAN.select(IntStream.range(0, 20).toArray()));
        assertThat(warnings(sweep)).contains("cut short");
    }

    @Test
    void anAmbiguousDateIsReportedAndCanBeSettled() {
        byte[] file = SimulatedFiles.gamry("4/11/2025");
        assertThat(warnings(read(file).get(0))).contains("read as 11 April 2025", "4 November 2025");
        Sweep settled = SpectrumFiles.read(
                        file, new ReadOptions(null, DateOrder.DAY_FIRST, null, null, null, null, null))
                .get(0);
        assertThat(settled.startedAt().local()).isEqualTo("2025-11-04T09:05:00");
        assertThat(settled.warnings()).isEmpty();
    }

    @Test
    void eachSheetWithASpectrumGivesOne() {
        List<Sweep> sweeps = read(SimulatedFiles.xlsx());
        assertThat(sweeps)
                .allSatisfy(sweep -> assertSame(sweep.spectrum(), CLEAN))
                .extracting(Sweep::label)
                .containsExactly("Numbers", "Text", "Pasted");
        assertThat(sweeps.get(0).startedAt().local()).isEqualTo(SimulatedFiles.START);
        assertClean(read(SimulatedFiles.ods()));
    }

    @Test
    void aWorkbookNeedsNoStyles() {
        assertClean(read(SimulatedFiles.xlsx(
                rows(v -> "<row><c><v>" + join("</v></c><c><v>", v.f(), v.re(), v.im()) + "</v></c></row>"))));
    }

    private static List<Sweep> read(byte[] file) {
        return SpectrumFiles.read(file, ReadOptions.NONE);
    }
}
