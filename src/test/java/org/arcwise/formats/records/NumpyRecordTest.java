package org.arcwise.formats.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files were written by NumPy 2.4 itself, with records/make.py beside them. */
class NumpyRecordTest {
    @TempDir
    Path folder;

    static byte[] fixture(String name) throws IOException {
        try (InputStream in = NumpyRecordTest.class.getResourceAsStream("/records/" + name)) {
            return in.readAllBytes();
        }
    }

    private Samples read(byte[] bytes, Double samplingRateHz) throws IOException {
        return Samples.read(Files.write(folder.resolve("record"), bytes), samplingRateHz);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rows.npy", "columns.npy", "fortran-big-endian.npy", "positional.npz"})
    void unnamedColumnsAreGuessedInAnyLayout(String name) throws IOException {
        assertThat(read(fixture(name), null).assertComplete().notes())
                .singleElement()
                .asString()
                .contains("no names");
    }

    @ParameterizedTest
    @CsvSource({"structured.npy, top, bottom", "named.npz, u1, u2", "rate-and-matrix.npz, voltage 1, voltage 2"})
    void namesBecomeChannels(String name, String first, String second) throws IOException {
        assertThat(read(fixture(name), null).assertComplete().channels()).containsExactly(first, second);
    }

    @Test
    void anArrayWithoutTimesNeedsItsRate() throws IOException {
        assertThatThrownBy(() -> read(fixture("no-time.npy"), null)).hasMessageContaining("samplingRateHz");
        read(fixture("no-time.npy"), 2000.0).assertComplete();
    }

    @ParameterizedTest
    @CsvSource({"spectrum.npz, seems to hold a spectrum", "pickle.npy, no table of real numbers", "ragged.npz, has 399"
    })
    void whatIsNoRecordIsNamed(String name, String words) {
        assertThatThrownBy(() -> read(fixture(name), null)).hasMessageContaining(words);
    }

    @Test
    void aCutFileAndAnAbsurdShapeAreRefused() throws IOException {
        byte[] whole = fixture("rows.npy");
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length - 100), null))
                .hasMessageContaining("cut short");
        String absurd =
                new String(whole, StandardCharsets.ISO_8859_1).replace("(400, 4), }        ", "(40000000000, 4), }");
        assertThatThrownBy(() -> read(absurd.getBytes(StandardCharsets.ISO_8859_1), null))
                .hasMessageContaining("limit is 2,000 MB");
    }
}
