package org.arcwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measured spectra against the ranges that their collection states. */
class FieldDataTest {
    @ParameterizedTest
    @CsvSource({
        "eis01, 109, 8.00, 11.10, 28.61, 0.791",
        "eis02, 129, 7.96, 11.24, 28.93, 0.790",
        "eis03, 109, 8.11, 11.45, 28.73, 0.787",
        "eis04, 109, 8.15, 11.65, 28.99, 0.786"
    })
    void durabilityTest(
            String name,
            int points,
            double at50kHzMilliohm,
            double at1kHzMilliohm,
            double lastMilliohm,
            double voltageV)
            throws IOException {
        Sweep sweep = read("sofc-durability-4-days", name).get(0);
        Spectrum spectrum = sweep.spectrum();
        assertThat(spectrum.size()).isEqualTo(points);
        assertThat(spectrum.maxFrequencyHz()).isEqualTo(1e6);
        assertThat(1e3 * realNear(spectrum, 5e4)).isCloseTo(at50kHzMilliohm, within(0.06));
        assertThat(1e3 * realNear(spectrum, 1e3)).isCloseTo(at1kHzMilliohm, within(0.06));
        assertThat(1e3 * realNear(spectrum, 0.02)).isCloseTo(lastMilliohm, within(0.006));
        assertThat(sweep.conditions().voltageV()).isCloseTo(voltageV, within(0.003));
        assertThat(sweep.conditions().currentA()).isCloseTo(-5.03, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "solid-oxide-single-spectra, eis_4x4, 73, 0.0258",
        "solid-oxide-single-spectra, eis_button, 61, 5.88",
        "solid-oxide-single-spectra, planar_sofc1, 74, 0.0216",
        "solid-oxide-single-spectra, planar_sofc2, 74, 0.00440",
        "solid-oxide-single-spectra, 550C, 61, 1.94",
        "solid-oxide-single-spectra, ism_format, 74, 0.0202",
        "sofc-cathode-temperature-oxygen, 21%_T500, 101, 10.0",
        "sofc-cathode-temperature-oxygen, 21%_T700, 95, 0.765",
        "sofc-cathode-temperature-oxygen, 100%_T700, 95, 0.632",
        "battery-ageing-4-checkpoints, cycle30, 60, 15.6",
        "battery-ageing-4-checkpoints, cycle60, 60, 34.3",
        "battery-ageing-4-checkpoints, cycle90, 60, 88.8",
        "battery-ageing-4-checkpoints, cycle120, 60, 134",
        "battery-10-repeat-sweeps, Sample2, 89, 538.6"
    })
    void lowFrequencyEnd(String folder, String name, int points, double realOhm) throws IOException {
        Spectrum spectrum = read(folder, name).get(0).spectrum();
        assertThat(spectrum.size()).isEqualTo(points);
        assertThat(spectrum.zRealOhm()[spectrum.risingOrder()[0]]).isCloseTo(realOhm, within(0.005 * realOhm));
        assertThat(spectrum.zImagOhm()[spectrum.risingOrder()[points / 4]]).isNegative();
    }

    @Test
    void everyCathodeSpectrumIsOneArcWithAnInductiveTail() throws IOException {
        List<Sweep> sweeps = read("sofc-cathode-temperature-oxygen", "BLF");
        assertThat(sweeps).hasSize(25).extracting(Sweep::spectrum).allSatisfy(spectrum -> {
            assertThat(spectrum.size()).isIn(95, 101);
            assertThat(spectrum.zImagOhm()[0]).isPositive();
            assertThat(spectrum.zImagOhm()[70]).isNegative();
        });
    }

    @Test
    void anAbsoluteImaginaryPartTakesItsSignFromThePhase() throws IOException {
        double[] imag = read("battery-ageing-4-checkpoints", "cycle30")
                .get(0)
                .spectrum()
                .zImagOhm();
        assertThat(imag[0]).isEqualTo(0.719);
        assertThat(imag[59]).isEqualTo(-5.26);
    }

    @Test
    void tenRepeatsDrift() throws IOException {
        List<Sweep> sweeps = read("battery-10-repeat-sweeps", "Sample2");
        assertThat(sweeps).hasSize(10);
        assertThat(realNear(sweeps.get(9).spectrum(), 0.01)).isCloseTo(533.8, within(0.05));
    }

    private static List<Sweep> read(String folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(Shared.path("field-data/" + folder))) {
            return files.filter(file -> file.getFileName().toString().contains(name))
                    .flatMap(file -> SpectrumFiles.open(file).read(ReadOptions.NONE.withAreaCm2(1.0)).stream())
                    .toList();
        }
    }

    private static double realNear(Spectrum spectrum, double frequencyHz) {
        return spectrum.zRealOhm()[
                IntStream.range(0, spectrum.size())
                        .boxed()
                        .min(Comparator.comparingDouble(
                                i -> Math.abs(Math.log(spectrum.frequencyHz()[i] / frequencyHz))))
                        .orElseThrow()];
    }
}
