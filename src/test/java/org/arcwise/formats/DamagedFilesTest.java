package org.arcwise.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.arcwise.formats.companions.ConditionTable;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.records.RecordFormats;
import org.arcwise.formats.workbook.ZipFolder;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.testing.Shared;
import org.junit.jupiter.api.Test;

/** A truncated or mutated file gives a spectrum or a named error, and never a huge allocation. */
class DamagedFilesTest {
    private static final long MAX_ALLOCATED_BYTES = 300_000_000;
    private static final int MAX_EXAMPLE_BYTES = 60_000;
    private static final byte[] TELLING_BYTES = "\0\n\r\t,;\"-.9eE<{ ".getBytes(StandardCharsets.US_ASCII);
    private static final List<byte[]> SIMULATED = SimulatedFiles.all();

    @Property(tries = 1000, seed = "32", shrinking = ShrinkingMode.OFF)
    void simulatedFiles(@ForAll long seed) {
        checkDamaged(SIMULATED, seed);
    }

    /** No jqwik property, since jqwik takes a skip for a rejected try and fails once all are rejected. */
    @Test
    void realFiles() throws IOException {
        List<byte[]> examples = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Shared.path("instrument-files"))) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                byte[] bytes = Files.readAllBytes(file);
                examples.add(Arrays.copyOf(bytes, Math.min(bytes.length, MAX_EXAMPLE_BYTES)));
            }
        }
        for (long seed = 0; seed < 600; seed++) {
            long trial = seed;
            assertDoesNotThrow(() -> checkDamaged(examples, trial), "seed " + seed);
        }
    }

    /** Before a file reaches the readers, an upload asks whether it is a companion table, a time record or a zip. */
    @Property(tries = 500, seed = "34", shrinking = ShrinkingMode.OFF)
    void whatAnUploadAsksFirst(@ForAll long seed) throws IOException {
        byte[] index = Tables.utf8(
                "file,sweep,measured_at,hours\n\"a.csv\",1,4/11/2025 9:05 PM,1.5\na.csv,2,2025-11-05T10:00+01:00,2\n");
        Random random = new Random(new Random(seed).nextLong());
        List<byte[]> files =
                random.nextBoolean() ? SIMULATED : List.of(index, SimulatedFiles.zip(Map.of("index.csv", index)));
        byte[] bytes = damaged(files.get(random.nextInt(files.size())), random);
        Path file = Files.write(Files.createTempFile("arcwise-test", null), bytes);
        try {
            assertThat(RecordFormats.recognises(file)).isFalse();
            ConditionTable.recognise("index.csv", bytes).ifPresent(ConditionTable::validate);
            try (ZipFolder zip = ZipFolder.unpack(file, file.getParent()).orElse(null)) {
                assertThat(zip == null || !zip.members().isEmpty()).isTrue();
            }
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage()).endsWith(".").doesNotContain("Exception");
        } finally {
            Files.delete(file);
        }
    }

    private static void checkDamaged(List<byte[]> files, long seed) {
        Random random = new Random(new Random(seed).nextLong());
        byte[] file = files.get(random.nextInt(files.size()));
        for (int times = 1 + random.nextInt(3); times > 0 && file.length > 0; times--) {
            file = damaged(file, random);
        }
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        try {
            assertThat(SpectrumFiles.read(file, ReadOptions.NONE.withAreaCm2(1.0)))
                    .isNotEmpty()
                    .allMatch(sweep -> sweep.spectrum().size() >= 3);
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage())
                    .endsWith(".")
                    .hasSizeBetween(30, 1000)
                    .doesNotContain("Exception", "\0");
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(MAX_ALLOCATED_BYTES);
    }

    static byte[] damaged(byte[] original, Random random) {
        byte[] file = original.clone();
        // Half of the damage falls on the header, where counts and lengths are.
        int at = random.nextInt(random.nextBoolean() ? file.length : Math.min(file.length, 20 << random.nextInt(8)));
        int end = Math.min(file.length, at + 1 + random.nextInt(1 << random.nextInt(9)));
        switch (random.nextInt(6)) {
            case 0 -> file = Arrays.copyOf(file, at);
            case 1 -> file[at] = (byte) random.nextInt();
            case 2 -> file[at] = TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
            case 3 -> Arrays.fill(file, at, end, (byte) (random.nextBoolean() ? 0xFF : 0x7F));
            case 4 ->
                file = ByteBuffer.allocate(file.length - end + at)
                        .put(file, 0, at)
                        .put(file, end, file.length - end)
                        .array();
            default ->
                file = ByteBuffer.allocate(file.length + end - at)
                        .put(file, 0, end)
                        .put(file, at, file.length - at)
                        .array();
        }
        return file;
    }
}
