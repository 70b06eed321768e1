package org.arcwise.formats;

import static org.arcwise.formats.Tables.*;
import static org.assertj.core.api.Assertions.*;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.records.ArrayFilesTest;
import org.arcwise.formats.records.NiFiles;
import org.arcwise.formats.records.RecordFormats;
import org.arcwise.signal.RecordEstimator;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Zahner's CSV and XML, LabOne, complex columns, old workbooks and containers: whole, and damaged. */
class NewerFormatsTest {
    private static final long MAX_ALLOCATED_BYTES = 300_000_000;

    static Stream<byte[]> spectra() {
        String zahner =
                "sep=;\nFile.......:  a - MAR,14.2025\nSystem.....:  x\nTime.......:  09:30:00 - 09:40:00\nNumber;Frequency/Hz;impedance;R/Ohm;impedance;I/Ohm\n";
        return Stream.concat(
                Stream.of(
                                zahner
                                        + rows(v -> join(";", v.index(), v.f(), v.re(), v.im())
                                                .replace('.', ',')),
                                "<?xml version=\"1.0\"?>\n<zahner-measurement><dataset type=\"AC\"><csv type=\"data\"><![CDATA[\nfrequency;|impedance|;phase\nHz;Ω;rad\n;U/I;U/I\n"
                                        + rows(v -> join(";", v.f(), v.modulus(), v.radians()))
                                        + "]]></csv></dataset></zahner-measurement>",
                                labOne(1),
                                "f,Z\n" + rows(v -> v.f() + "," + complex(v, 1, "%s%+gj")),
                                "f (Hz);Z (mΩ)\n"
                                        + rows(v -> v.f() + ";"
                                                + complex(v, 1e3, "%s %+gi").replace('.', ',')),
                                rows(v -> " (" + v.f() + "+0j)  (" + complex(v, 1, "%s%+gj") + ")"),
                                "f/Hz,|Z| (dB),phase/deg\n"
                                        + rows(v -> join(",", v.f(), 20 * Math.log10(v.modulus()), v.degrees())),
                                "f/Hz,|Z|/Ohm,phase/deg\n"
                                        + rows(v -> join(",", v.f(), v.modulus(), v.degrees() + 180)),
                                csv() + "Mean,1,1\n",
                                "f,Zre,Zim,note\n" + rows(v -> join(",", v.f(), v.re(), v.im(), ""))
                                        + "0.01,1,-1,Std. dev.\n")
                        .map(Tables::utf8),
                Stream.of(xls()));
    }

    @ParameterizedTest(name = "file {index}")
    @MethodSource("spectra")
    void givesTheSpectrum(byte[] file) {
        assertClean(SpectrumFiles.read(file, ReadOptions.NONE));
    }

    @Test
    void eachChunkOfLabOneIsASweep() {
        assertThat(read(labOne(3))).hasSize(3).allSatisfy(sweep -> assertSame(sweep.spectrum(), CLEAN));
    }

    @Test
    void aDamagedFileGivesASpectrumOrANamedError(@TempDir Path folder) throws IOException {
        List<byte[]> files = new ArrayList<>(spectra().toList());
        Stream.of("complex-4", "structs-6", "structs-7", "structs-7.3", "record-6", "record-7", "record-7.3")
                .map(ArrayFilesTest::fixture)
                .forEach(files::add);
        files.addAll(
                List.of(NiFiles.tdms(NiFiles.Layout.BLOCKS), NiFiles.tdms(NiFiles.Layout.DAQMX), NiFiles.lvm(false)));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (int seed = 0; seed < 60 * files.size(); seed++) {
            Random random = new Random(new Random(seed).nextLong());
            byte[] bytes = DamagedFilesTest.damaged(files.get(seed % files.size()), random);
            Path file = Files.write(folder.resolve("file"), bytes);
            long before = threads.getCurrentThreadAllocatedBytes();
            Throwable failure = catchThrowable(() -> assertThat(
                            RecordFormats.recognises(file)
                                    ? RecordEstimator.estimate(
                                                    List.of(RecordFormats.open(file, "record", null)),
                                                    WaveletSettings.DEFAULT)
                                            .channels()
                                    : SpectrumFiles.read(file))
                    .isNotEmpty());
            if (failure != null) {
                assertThat(failure)
                        .as("seed " + seed)
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageEndingWith(".")
                        .hasMessageNotContaining("Exception");
            }
            assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                    .as("seed " + seed)
                    .isLessThan(MAX_ALLOCATED_BYTES);
        }
    }

    private static String complex(Values v, double factor, String format) {
        return String.format(Locale.ROOT, format.replace("%+g", "%+.12g"), v.re() * factor, v.im() * factor);
    }

    private static String labOne(int chunks) {
        StringBuilder text = new StringBuilder("chunk;timestamp;size;fieldname\n");
        for (int chunk = 0; chunk < chunks; chunk++) {
            text.append(chunk + ";9;41;absz" + rows(v -> ";" + v.modulus()).replace("\n", "") + "\n")
                    .append(chunk + ";9;41;grid" + rows(v -> ";" + v.f()).replace("\n", "") + "\n")
                    .append(chunk + ";9;41;phasez"
                            + rows(v -> ";" + v.radians()).replace("\n", "") + "\n");
        }
        return text.toString();
    }

    private static byte[] xls() {
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            HSSFSheet sheet = workbook.createSheet("EIS");
            for (int column = 0; column < 3; column++) {
                (column == 0 ? sheet.createRow(0) : sheet.getRow(0))
                        .createCell(column)
                        .setCellValue(HEADER.split(",", -1)[column]);
            }
            for (Values v : values(CLEAN)) {
                HSSFRow row = sheet.createRow(v.index() + 1);
                row.createCell(0).setCellValue(v.f());
                row.createCell(1).setCellValue(v.re());
                row.createCell(2).setCellValue(v.im());
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            workbook.write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
