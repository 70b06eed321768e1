package org.arcwise.formats.records;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.formats.arrays.ArrayFile;
import org.arcwise.formats.arrays.NumberArray;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.SignalChoice;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Shared;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** MATLAB, TDMS and LVM files. The MATLAB fixtures were written by SciPy and hdf5storage. */
public class ArrayFilesTest {
    @TempDir
    Path folder;

    public static byte[] fixture(String name) {
        try (InputStream in = ArrayFilesTest.class.getResourceAsStream("/arrays/" + name + ".mat")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "vectors-7, 1",
        "vectors-7.3, 1",
        "matrix-7, 1",
        "complex-4, 2",
        "complex-7, 2",
        "complex-7.3, 2",
        "structs-6, 2",
        "structs-7, 2",
        "structs-7.3, 2"
    })
    void spectraAreFoundInEveryArrangement(String name, int cells) throws IOException {
        assertThat(RecordFormats.recognises(write(fixture(name)))).isFalse();
        List<Sweep> sweeps = SpectrumFiles.read(fixture(name), ReadOptions.NONE);
        assertThat(sweeps).hasSize(cells);
        for (int cell = 1; cell <= cells; cell++) {
            Spectrum spectrum = sweeps.get(cell - 1).spectrum();
            assertThat(sweeps.get(cell - 1).conditions().channel()).isEqualTo(cells == 1 ? null : "cell " + cell);
            assertThat(spectrum.size()).isEqualTo(21);
            for (int i = 0; i < 21; i++) {
                double frequencyHz = Math.pow(10, 4 - i / 4.0);
                Complex truth = new Complex(0.02)
                        .divide(new Complex(1, 2 * Math.PI * frequencyHz * 0.005))
                        .add(0.01)
                        .multiply(cell);
                assertThat(new double[] {spectrum.frequencyHz()[i], spectrum.zRealOhm()[i], spectrum.zImagOhm()[i]})
                        .containsExactly(
                                new double[] {frequencyHz, truth.getReal(), truth.getImaginary()}, within(1e-9));
            }
        }
        if (name.startsWith("structs")) {
            assertThat(sweeps.get(1).conditions().temperatureC()).isEqualTo(760);
            assertThat(sweeps.get(1).startedAt().local()).isEqualTo("2025-03-05T11:00:00");
        }
        assertThat(sweeps.get(0).warnings().contains("Arrays not used: notes.")).isEqualTo(name.startsWith("vectors"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"record-6", "record-7", "record-7.3"})
    void aMatlabRecordIsRead(String name) throws IOException {
        assertThat(Samples.read(write(fixture(name)), null).assertComplete().channels())
                .containsExactly("voltage 1", "voltage 2");
    }

    @ParameterizedTest
    @EnumSource
    void aTdmsRecordIsReadAndSoIsWhatWasWrittenOfIt(NiFiles.Layout layout) throws IOException {
        byte[] whole = NiFiles.tdms(layout);
        assertThat(Samples.read(write(whole), null).assertComplete().notes()).isEmpty();
        Samples cut = Samples.read(write(Arrays.copyOf(whole, whole.length - 3)), null);
        assertThat(cut.rows()).hasSize(Samples.COUNT - 1);
        assertThat(cut.notes()).anyMatch(note -> note.contains("cut short"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anLvmRecordIsRead(boolean timeColumn) throws IOException {
        Path file = write(NiFiles.lvm(timeColumn));
        assertThat(Samples.read(file, null).assertComplete().channels()).containsExactly("Cell 1", "Cell 2");
        assertThat(RecordFormats.open(file, "record", null).startedAt().local()).isEqualTo("2025-03-04T09:30:00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unnamed-7", "unnamed-7.3"})
    void whereNamesSettleNothingTheUserChooses(String name) throws IOException {
        Path file = write(fixture(name));
        assertThat(RecordOutline.of(file).orElseThrow())
                .matches(outline -> outline.found() == null && outline.arrays().equals(List.of("ai0", "ai1", "ai2")));
        Samples.of(RecordFormats.open(
                        file, "record", null, new SignalChoice(null, "ai0", List.of("ai1", "ai2"), 100.0)))
                .assertComplete();
    }

    @Test
    void filesOfOtherProgramsAreOpenedAndRefusedWithWhatTheyHold() throws IOException {
        try (Stream<Path> all = Files.walk(Shared.path("container-files"))) {
            List<Path> files = all.filter(
                            file -> file.toString().matches(".*\\.(mat|lvm|tdms)") && !file.endsWith("data_geis.mat"))
                    .toList();
            assertThat(files).hasSizeGreaterThan(35).allSatisfy(file -> {
                assertThat(RecordFormats.recognises(file)).isFalse();
                assertThatThrownBy(() -> SpectrumFiles.read(file))
                        .as(file.toString())
                        .hasMessageContaining("It holds ");
            });
        }
    }

    /** LabVIEW wrote the files. The values are those that their own projects' readers find in them. */
    @ParameterizedTest
    @CsvSource({
        "tdms-ni/basic, b-ni-crio-9064-030dbfed.ai.0, 6, 22.8188416, 22.6325490",
        "tdms-ni/basic, b-ni-crio-9064-030dbfed.ai.3, 6, 23.0215295, 22.9227727",
        "tdms-tdmsreader/IncrementalMetaInformation, group.channel2, 6, 4, 6",
        "tdms-tdmsreader/IncrementalMetaInformationInterleavedData, Time Domain.Time, 2, 124300.04, 124301",
        "tdms-tdmsreader/IncrementalMetaInformationInterleavedData, Time Domain.Mod6/TC2, 2, 11.2583113, 11.2673054"
    })
    void tdmsAgreesWithOtherReaders(String file, String channel, int count, double first, double last)
            throws IOException {
        List<Double> values =
                values(Shared.path("container-files/" + file + ".tdms")).get(channel);

        assertThat(values).hasSize(count);
        assertThat(values.get(0)).isCloseTo(first, withinPercentage(1e-5));
        assertThat(values.get(count - 1)).isCloseTo(last, withinPercentage(1e-5));
    }

    /** Three versions of the same variables, written by MATLAB itself, go through two readers. */
    @ParameterizedTest
    @ValueSource(strings = {"array", "cell", "complex", "partial", "simple", "struct"})
    void matlabsVersionsAgree(String name) throws IOException {
        Map<String, List<Double>> oldest = values(Shared.path("container-files/mat/v6/" + name + ".mat"));
        assertThat(oldest).isNotEmpty();
        assertThat(values(Shared.path("container-files/mat/v7/" + name + ".mat")))
                .isEqualTo(oldest);
        assertThat(values(Shared.path("container-files/mat/v7.3/" + name + ".mat")))
                .isEqualTo(oldest);
    }

    private static Map<String, List<Double>> values(Path file) throws IOException {
        Map<String, List<Double>> values = new HashMap<>();
        try (FileChannel channel = FileChannel.open(file)) {
            for (NumberArray array : ArrayFile.open(channel, 0).orElseThrow().arrays()) {
                for (NumberArray.Column column : array.vectors(array.length())) {
                    values.put(
                            column.path(),
                            Arrays.stream(column.read((int) column.length()))
                                    .boxed()
                                    .toList());
                }
            }
        }
        return values;
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("file"), bytes);
    }
}
