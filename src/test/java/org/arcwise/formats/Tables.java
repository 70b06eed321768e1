package org.arcwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;

/** A simulated spectrum, and ways to write it down. */
final class Tables {
    static final Spectrum CLEAN =
            SimulatedSpectra.withNoise(SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, 41), 0.002, 1);
    static final String HEADER = "Frequency (Hz),Re Z (Ohm),Im Z (Ohm)";

    record Values(int index, double f, double re, double im) {
        double modulus() {
            return Math.hypot(re, im);
        }

        double radians() {
            return Math.atan2(im, re);
        }

        double degrees() {
            return Math.toDegrees(radians());
        }
    }

    private Tables() {}

    static List<Values> values(Spectrum spectrum) {
        return IntStream.range(0, spectrum.size())
                .mapToObj(i -> new Values(i, spectrum.frequencyHz()[i], spectrum.zRealOhm()[i], spectrum.zImagOhm()[i]))
                .toList();
    }

    static String rows(Function<Values, String> row) {
        return values(CLEAN).stream().map(row).collect(Collectors.joining("\n", "", "\n"));
    }

    static String rows(Spectrum spectrum) {
        return values(spectrum).stream()
                .map(v -> join(",", v.f(), v.re(), v.im()) + "\n")
                .collect(Collectors.joining());
    }

    static String csv() {
        return HEADER + "\n" + rows(CLEAN);
    }

    static String join(String separator, Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(separator));
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static List<Sweep> read(String text) {
        return SpectrumFiles.read(utf8(text), ReadOptions.NONE);
    }

    static String warnings(Sweep sweep) {
        return String.join(" ", sweep.warnings());
    }

    static void assertClean(List<Sweep> sweeps) {
        assertThat(sweeps).hasSize(1);
        assertSame(sweeps.get(0).spectrum(), CLEAN);
    }

    static void assertSame(Spectrum read, Spectrum expected) {
        assertThat(read.size()).isEqualTo(expected.size());
        Spectrum a = read.select(read.risingOrder());
        Spectrum b = expected.select(expected.risingOrder());
        for (int i = 0; i < a.size(); i++) {
            assertThat(a.frequencyHz()[i]).isCloseTo(b.frequencyHz()[i], within(1e-6 * b.frequencyHz()[i]));
            assertThat(a.zRealOhm()[i]).isCloseTo(b.zRealOhm()[i], within(1e-6 * b.modulusOhm(i)));
            assertThat(a.zImagOhm()[i]).isCloseTo(b.zImagOhm()[i], within(1e-6 * b.modulusOhm(i)));
        }
    }
}
