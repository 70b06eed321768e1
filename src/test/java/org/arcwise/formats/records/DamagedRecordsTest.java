package org.arcwise.formats.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.arcwise.signal.RecordEstimator;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.InvalidInputException;

class DamagedRecordsTest {
    private static final List<String> FIXTURES =
            List.of("rows.npy", "columns.npy", "structured.npy", "named.npz", "rate-and-matrix.npz", "positional.npz");

    @Property(tries = 600, seed = "6")
    void aCutOrMutatedRecordGivesASpectrumOrANamedError(
            @ForAll @IntRange(max = 8) int kind, @ForAll long seed, @ForAll boolean cut) throws IOException {
        byte[] bytes = kind < FIXTURES.size()
                ? NumpyRecordTest.fixture(FIXTURES.get(kind))
                : ("fs = 2 kHz\n" + (kind % 2 == 0 ? "t (s),I (A),U1 (V),U2 (V)\n" : "")
                                + TextRecordTest.rows("%.4f,%.1f,%.4f,%.4f"))
                        .getBytes(StandardCharsets.UTF_8);
        Random random = new Random(seed);
        for (int i = random.nextInt(4); i >= 0; i--) {
            int near = random.nextInt(150);
            int[] places = {near, bytes.length - 1 - near, random.nextInt(bytes.length)};
            bytes[places[random.nextInt(3)]] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : "09,e-\n\"(".charAt(random.nextInt(8)));
        }
        Path file = Files.createTempFile("record", null);
        try {
            Files.write(file, cut ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
            if (RecordFormats.recognises(file)) {
                RecordFile record = RecordFormats.open(file, "record", null);
                assertThat(RecordEstimator.estimate(List.of(record), WaveletSettings.DEFAULT)
                                .channels())
                        .isNotEmpty();
            }
        } catch (InvalidInputException e) {
            assertThat(e.getMessage()).endsWith(".").doesNotContain("Exception");
        } finally {
            Files.delete(file);
        }
    }
}
