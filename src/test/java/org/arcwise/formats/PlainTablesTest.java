package org.arcwise.formats;

import static org.arcwise.formats.Tables.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.spectrum.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them give the spectrum of a clean file. */
class PlainTablesTest {
    private static final String ROWS = rows(CLEAN);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frequency_hz,z_real_ohm,z_imag_ohm",
                "frequencyHz,zRealOhm,zImagOhm",
                "FREQ (HZ),ZRE (OHM),ZIM (OHM)",
                "f/Hz,r/Ohm,i/Ohm",
                "Freq [Hz],Z′ [Ω],Z″ [Ω]",
                "f / Hz,Z’ / Ω,Z’’ / Ω",
                "f (Hz),Z' (?),Z\" (?)",
                "f (Hz),R (ohm),X (ohm)",
                "# f/Hz,Re(Z)/Ohm,Im(Z)/Ohm",
                "Frequenz/Hz,Realteil/Ohm,Imaginärteil/Ohm",
                "Frequency in Hz,Real part of Z in ohms,Imaginary part of Z in ohms",
                "频率(Hz),实部(Ω),虚部(Ω)",
                "Freq(Hz),Z'(a) Ohm,Z''(b) Ohm",
                "Frequency (Hz),Impedance Real (Ohms),Impedance Imaginary (Ohms)",
                "f,Zre,Zim\nHz,Ohm,Ohm",
                "f,Zre,Zim\n[Hz],[Ω],[Ω]",
                "\"Freq\n(Hz)\",\"Zre\n(Ohm)\",\"Zim\n(Ohm)\"",
                "# freq/Hz Zre/Ohm Zim/Ohm",
                "Stack 7, run 2\n\nArea,100,cm2\nf (Hz),Zre (Ω),Zim (Ω)",
                "sep=,\nf_Hz,ZreOhm,ZimOhm",
                "f (Hz),Z' (Î©),Z'' (Î©)"
            })
    void clearHeadersNeedNoGuess(String header) {
        List<Sweep> sweeps = read(header + "\n" + ROWS);
        assertClean(sweeps);
        assertThat(sweeps.get(0).warnings()).isEmpty();
    }

    static Stream<String> layouts() {
        return Stream.of(
                csv().replace("\n", "\r"),
                csv().replace("\n", "\r\r\n"),
                csv().replace(',', ';').replace('.', ','),
                csv().replace(',', '\t').replace("-", "−"),
                csv().replace(",", "   "),
                csv().replace(",", " "),
                csv().replace(",", " | "),
                csv().replace(',', ' ').replace('.', ','),
                csv().replace("\n", ",,\n,,,,\n"),
                csv().replace("\n", ";;\n"),
                csv().replaceAll("(?m)^.+$", "\"$0\""),
                csv().replaceAll("[^,\n]+", "\"$0\"").replace('.', ','),
                csv().replaceAll("[^,\n]+", "\"$0\"").replace(",", ", "),
                csv() + "\nExported by the test bench, version 2, build 7\n41 points\nEND\n",
                "Point number Freq Zre Zim\n" + rows(v -> join(" ", v.index() + 7, v.f(), v.re(), v.im())),
                "Freq Z real Z imag Cell voltage\n" + rows(v -> join(" ", v.f(), v.re(), v.im(), 0.8)),
                "f Zre Zim\n" + rows(v -> join(" ", v.index(), v.f(), v.re(), v.im())),
                "note\tZim\tf\tZre\n" + rows(v -> join("\t", "run 1 of 2", v.im(), v.f(), v.re())),
                "f (kHz),Z' (mΩ),-Z'' (mΩ)\n" + rows(v -> join(",", v.f() / 1e3, v.re() * 1e3, -v.im() * 1e3)),
                "f (mHz),Z' (MΩ),Z'' (kΩ)\n" + rows(v -> join(",", v.f() * 1e3, v.re() / 1e6, v.im() / 1e3)),
                "ω (rad/s),Zreal_uOhm,neg_Zimag_uOhm\n"
                        + rows(v -> join(",", v.f() * 2 * Math.PI, v.re() * 1e6, -v.im() * 1e6)),
                "Frequency (rad s-1),Zre,minus Zim\n" + rows(v -> join(",", v.f() * 2 * Math.PI, v.re(), -v.im())),
                "Impedance in mOhm\nf,Zre,Zim\n" + rows(v -> join(",", v.f(), v.re() * 1e3, v.im() * 1e3)),
                "F (HZ),ZRE (MOHM),ZIM (MOHM)\n" + rows(v -> join(",", v.f(), v.re() * 1e3, v.im() * 1e3)),
                "f,|Z|,Phase (°)\n" + rows(v -> join(",", v.f(), v.modulus(), v.degrees())),
                "f,Z (mΩ),-Phase (rad)\n" + rows(v -> join(",", v.f(), v.modulus() * 1e3, -v.radians())),
                "f,Zmod,Zphz\n" + rows(v -> join(",", v.f(), v.modulus(), v.radians())),
                "f,Zmod,Zphz\n" + rows(v -> join(",", v.f(), v.modulus(), (v.degrees() + 360) % 360)),
                "f,Zmod,phase/rad\n" + rows(v -> join(",", v.f(), v.modulus(), v.degrees())),
                "f,Re(Y)/Ohm-1,Im(Y)/Ohm-1,Z' fit,Z'' fit,Z',Z''\n"
                        + rows(v -> join(",", v.f(), 1, 2, 3, 4, v.re(), v.im())),
                "f,Z' (Ω cm²),Z'' (Ω cm²),Z' (Ω),Z'' (Ω)\n"
                        + rows(v -> join(",", v.f(), 9 * v.re(), 9 * v.im(), v.re(), v.im())),
                "f,Real,Imag,Phase\n" + rows(v -> join(",", v.f(), v.re(), Math.abs(v.im()), v.degrees())),
                "f/Hz,r/mOhm,i/mOhm\n" + rows(v -> join(",", v.f(), v.re() * 1e3, v.im() * 1e3)),
                "f,Zr,Zi\ncell 1,cell 1,cell 1\nHz,mΩ,mΩ\n" + rows(v -> join(",", v.f(), v.re() * 1e3, v.im() * 1e3)),
                "kHz,Ω,Ω\nf,Zre,Zim\n" + rows(v -> join(",", v.f() / 1e3, v.re(), v.im())),
                "Freq (kHz)   Z' (m Ohm)   -Z'' (m Ohm)\n"
                        + rows(v -> join("   ", v.f() / 1e3, v.re() * 1e3, -v.im() * 1e3)),
                "Sample 12, 750, 5.0, 0.8\n" + ROWS,
                "a,b,c\n" + ROWS,
                "f,r,i\n" + ROWS,
                "# comment, 1, 2, 3\n" + ROWS,
                rows(v -> join(",", v.re(), v.im(), v.f())),
                rows(v -> join(",", v.f(), -v.im(), v.re())),
                rows(v -> join(",", v.index() + 1, v.f(), v.re(), v.im(), v.modulus())),
                rows(v -> join(",", v.f(), v.modulus(), v.degrees())),
                HEADER + "\n" + rows(CLEAN.select(CLEAN.risingOrder())),
                HEADER + "\n"
                        + rows(CLEAN.select(
                                IntStream.range(0, 41).map(i -> i * 17 % 41).toArray())));
    }

    @ParameterizedTest(name = "layout {index}")
    @MethodSource("layouts")
    void everyLayoutGivesTheSameSpectrum(String text) {
        assertClean(read(text));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, mΩ",
        "UTF-16LE, mΩ",
        "UTF-16BE, mΩ",
        "x-UTF-16LE-BOM, mΩ",
        "windows-1252, mΩ",
        "windows-1253, mΩ",
        "windows-1251, мОм",
        "GBK, mΩ",
        "Shift_JIS, mΩ"
    })
    void aUnitSurvivesEveryEncoding(String charset, String unit) {
        String text = "f (Hz);Z' (" + unit + ");Z'' (" + unit + ")\n"
                + rows(v -> join(";", v.f(), v.re() * 1e3, v.im() * 1e3));
        assertClean(SpectrumFiles.read(text.getBytes(Charset.forName(charset)), ReadOptions.NONE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ω·cm²", "Ohm*cm^2", "ohm cm2", "Ohm.cm2", "ohm-cm2", "Ωcm²", "Ohm_cm2"})
    void anAreaIsDividedOutOrAskedFor(String unit) {
        byte[] file = utf8(
                "f,Z' (" + unit + "),Z'' (" + unit + ")\n" + rows(v -> join(",", v.f(), 25 * v.re(), 25 * v.im())));
        assertClean(SpectrumFiles.read(file, ReadOptions.NONE.withAreaCm2(25.0)));
        assertThatThrownBy(() -> SpectrumFiles.read(file, ReadOptions.NONE)).hasMessageContaining("active area");
    }

    @Test
    void thousandsMarksAreToldFromDecimalMarks() {
        assertThat(read("f;Zre;Zim\n10.000;1,5;-0,1\n1.000;1,75;-0,4\n100;2,5;-0,3\n")
                        .get(0)
                        .spectrum()
                        .frequencyHz())
                .containsExactly(1e4, 1e3, 100);
        assertThat(read("f;Zre;Zim\n10,000;1.5;-0.1\n1,000;1.75;-0.4\n100;2.5;-0.3\n")
                        .get(0)
                        .spectrum()
                        .frequencyHz())
                .containsExactly(1e4, 1e3, 100);
        assertThat(read("f;Zre;Zim\n10,000;1,5;-0,1\n1,000;1,75;-0,4\n0,100;2,5;-0,3\n")
                        .get(0)
                        .spectrum()
                        .frequencyHz())
                .containsExactly(10, 1, 0.1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "abc,1,2|\"abc\"",
                "5,abc,2|\"abc\"",
                "5,1,2x|\"2x\"",
                "a,b,c|\"a\"",
                "5,1|only 2",
                "-5,1,2|negative",
                "5,1,5,-2|4 values",
                "5,1e999,1|1e999"
            })
    void aDamagedRowIsRefusedByItsLine(String row, String cause) {
        List<String> lines = new ArrayList<>(csv().lines().toList());
        lines.add(6, row);
        assertThatThrownBy(() -> read(String.join("\r\n", lines)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line 7", cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0.05,NaN,1", "0.05,,", "0.05,0.008", "0.05,0.008,-4.1E", "0.05,0.008,-4.1", "Total,0.2,-0.1"})
    void anIncompleteLastRowIsLeftOutWithAWarning(String row) {
        List<Sweep> sweeps = read(csv() + row);
        assertClean(sweeps);
        assertThat(warnings(sweeps.get(0))).contains("Line 43");
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 -0.001 0.8", "paused"})
    void aGapOrARemarkAmongSpacedRowsIsLeftOutWithAWarning(String row) {
        List<Sweep> sweeps = read("f Zre Zim U\n"
                + rows(v -> (v.index() == 9 ? row + "\n" : "") + join(" ", v.f(), v.re(), v.im(), 0.8)));
        assertClean(sweeps);
        assertThat(warnings(sweeps.get(0))).contains("Line 11");
    }

    @Test
    void sweepsAreFoundOneAfterAnotherAndSideBySide() {
        String rising = rows(CLEAN.select(CLEAN.risingOrder()));
        List<String> files = List.of(
                csv() + ROWS,
                csv() + rising,
                csv() + "\nSecond run\nIm Z (Ohm),Re Z (Ohm),f (Hz)\n" + rows(v -> join(",", v.im(), v.re(), v.f())),
                "f,Zre,Zim,,f,Zre,-Zim\n" + rows(v -> join(",", v.f(), v.re(), v.im(), "", v.f(), v.re(), -v.im())),
                "f,Z' cell 1,Z'' cell 1,Z' cell 2,Z'' cell 2\n"
                        + rows(v -> join(",", v.f(), v.re(), v.im(), v.re(), v.im())),
                "cell,f,Zre,Zim\n"
                        + rows(v ->
                                join(",", "A", v.f(), v.re(), v.im()) + "\n" + join(",", "B", v.f(), v.re(), v.im())));
        for (String file : files) {
            assertThat(read(file))
                    .as(file)
                    .hasSize(2)
                    .allSatisfy(sweep -> assertSame(sweep.spectrum(), CLEAN))
                    .extracting(Sweep::label)
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void sweepsAreNumberedWithinTheirCell() {
        String first = rows(v -> join(",", 1, v.f(), v.re(), v.im()));
        String second = rows(v -> join(",", 2, v.f(), v.re(), v.im()));

        assertThat(read("cell,f,Zre,Zim\n" + first + second + second))
                .extracting(Sweep::label)
                .containsExactly("cell 1", "cell 2, sweep 1", "cell 2, sweep 2");
    }

    @Test
    void repeatedFrequenciesAndOverlappingBandsStayOneSweep() {
        int[] twice = IntStream.range(0, 82).map(i -> i / 2).toArray();
        int[] bands = IntStream.concat(IntStream.range(0, 24), IntStream.range(20, 41))
                .toArray();
        for (int[] order : List.of(twice, bands)) {
            assertThat(read(HEADER + "\n" + rows(CLEAN.select(order))))
                    .singleElement()
                    .satisfies(sweep -> assertSame(sweep.spectrum(), CLEAN.select(order)));
        }
    }

    @Test
    void loggedConditionsAreTaken() {
        Sweep sweep = read("timestamp,I (mA),U (V),T (°C)," + HEADER + "\n"
                        + rows(v -> join(",", "2025-03-01 08:30:00", 500, 0.8, 750, v.f(), v.re(), v.im())))
                .get(0);
        assertThat(sweep.startedAt().local()).isEqualTo("2025-03-01T08:30:00");
        assertThat(List.of(
                        sweep.conditions().currentA(),
                        sweep.conditions().voltageV(),
                        sweep.conditions().temperatureC()))
                .containsExactly(0.5, 0.8, 750.0);
    }

    static Stream<Arguments> otherThings() {
        return Stream.of(
                Arguments.of("Time (s),Voltage (V)\n" + rows(v -> join(",", v.index(), 1.05)), "OCV"),
                Arguments.of(rows(v -> join(",", v.index(), 1.05 + v.re(), v.im())), "does not look like"),
                Arguments.of("f,Y' (S),Y'' (S)\n" + ROWS, "admittance"),
                Arguments.of(
                        "log f,log |Z|,phase\n"
                                + rows(v -> join(",", Math.log10(v.f()), Math.log10(v.modulus()), v.degrees())),
                        "spectrum"),
                Arguments.of(ROWS.replace('.', ','), "commas both"),
                Arguments.of(csv().replace('.', ','), "commas both"),
                Arguments.of("GIF89a", "picture"),
                Arguments.of("%PDF-1.7", "PDF"),
                Arguments.of(HEADER, "no line of data"),
                Arguments.of(" \n", "empty"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("otherThings")
    void aRefusalSaysWhatTheFileSeemsToBe(String text, String words) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }
}
