package org.arcwise.formats;

import static org.arcwise.formats.Tables.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.workbook.ZipFolder;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void tenThousandPointsASpectrum() {
        assertThat(read(dense(10_000) + dense(10_000)))
                .extracting(sweep -> sweep.spectrum().size())
                .containsExactly(10_000, 10_000);
        assertThatThrownBy(() -> read(HEADER + "\n" + dense(10_001))).hasMessageContaining("10,000 points");
    }

    @Test
    void twoThousandSweepsAFile() {
        String sweep = rows(CLEAN.select(new int[] {10, 20, 30, 40}));
        assertThat(read(HEADER + "\n" + sweep.repeat(2000))).hasSize(2000);
        assertThatThrownBy(() -> read(HEADER + "\n" + sweep.repeat(2001))).hasMessageContaining("2,000 sweeps");
    }

    @Test
    void fiftyMegabytesAFile() {
        assertThatThrownBy(() -> SpectrumFiles.open(new byte[Limits.MAX_FILE_BYTES + 1]))
                .hasMessageContaining("50 MB");
    }

    @Test
    void aWorkbookMayNotExpandWithoutBound() {
        byte[] strings = SimulatedFiles.zip(
                Map.of("xl/workbook.xml", new byte[1], "xl/sharedStrings.xml", new byte[26 * Limits.MEGABYTE]));
        assertThatThrownBy(() -> SpectrumFiles.open(strings)).hasMessageContaining("expands past");
        byte[] farColumn = SimulatedFiles.xlsx("<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>");
        assertThatThrownBy(() -> SpectrumFiles.open(farColumn)).hasMessageContaining("name of a column");
        byte[] repeats = SimulatedFiles.ods(
                "<table:table-row table:number-rows-repeated='2000000000'><table:table-cell office:value='1' table:number-columns-repeated='900'/></table:table-row>");
        assertThatThrownBy(() -> SpectrumFiles.open(repeats)).hasMessageContaining("cells in a workbook");
    }

    @Test
    void aZipMayNotExpandWithoutBound() throws IOException {
        byte[] zip = SimulatedFiles.zip(Map.of("a.csv", utf8(csv())));
        int directoryRecord = new String(zip, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(directoryRecord + 24, Limits.MAX_ZIP_BYTES + 1);
        Path large = Files.write(folder.resolve("large.zip"), zip);
        assertThatThrownBy(() -> ZipFolder.unpack(large, large.getParent())).hasMessageContaining("500 MB");

        Path many = Files.write(
                folder.resolve("many.zip"),
                SimulatedFiles.zip(IntStream.rangeClosed(0, 5000)
                        .boxed()
                        .collect(Collectors.toMap(i -> i + ".csv", i -> new byte[0]))));
        assertThatThrownBy(() -> ZipFolder.unpack(many, many.getParent())).hasMessageContaining("5,000 files");
    }

    @Test
    void aZipsNamesNeverBecomePaths() throws IOException {
        Path file = Files.write(
                folder.resolve("a.zip"),
                SimulatedFiles.zip(Map.of("../up.csv", utf8(csv()), "__MACOSX/._up.csv", new byte[1])));
        Path content;
        try (ZipFolder zip = ZipFolder.unpack(file, file.getParent()).orElseThrow()) {
            assertThat(zip.members()).extracting(ZipFolder.Member::name).containsExactly("../up.csv");
            content = zip.members().get(0).content();
            assertThat(content).hasFileName("0").hasBinaryContent(utf8(csv()));
        }
        assertThat(content.getParent()).doesNotExist();
    }

    private static String dense(int points) {
        return rows(SimulatedSpectra.withNoise(
                SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, points), 0.002, 1));
    }
}
