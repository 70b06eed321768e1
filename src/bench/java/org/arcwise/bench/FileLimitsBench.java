package org.arcwise.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.SimulatedFiles;
import org.arcwise.formats.SpectrumFiles;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.SimulatedSpectra;

/** Files at and past the limits, each read in a JVM with a 512 MB heap: how long an answer or a refusal takes. */
public final class FileLimitsBench {
    private static final double MAX_CPU_SECONDS = 15;
    private static final String HEADER = "f/Hz,Zre/Ohm,Zim/Ohm\n";

    private FileLimitsBench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 2) {
            read(args[0], Path.of(args[1]));
        }
        Path file = Files.createTempFile("arcwise-bench", null);
        int misses = 0;
        for (Map.Entry<String, Supplier<byte[]>> sample : samples().entrySet()) {
            Files.write(file, sample.getValue().get());
            String java = ProcessHandle.current().info().command().orElseThrow();
            misses += new ProcessBuilder(
                            java,
                            "-Xmx512m",
                            "-XX:+UseSerialGC",
                            "-cp",
                            System.getProperty("java.class.path"),
                            FileLimitsBench.class.getName(),
                            sample.getKey(),
                            file.toString())
                    .inheritIO()
                    .start()
                    .waitFor();
        }
        Files.delete(file);
        System.exit(Math.min(1, misses));
    }

    private static Map<String, Supplier<byte[]>> samples() {
        Map<String, Supplier<byte[]>> samples = new LinkedHashMap<>();
        samples.put(
                "2,000 sweeps of 900 points", () -> bytes(HEADER + sweep(900).repeat(2000)));
        samples.put("one sweep of 1.5 million points", () -> bytes(HEADER + sweep(1_500_000)));
        samples.put("400,000 sweeps", () -> bytes(HEADER + sweep(4).repeat(400_000)));
        samples.put("2.9 million equal rows", () -> bytes(HEADER + "1,2,-3\n".repeat(2_900_000)));
        samples.put("25 million lines", () -> bytes("1\n".repeat(25_000_000)));
        samples.put("one line of 50 MB", () -> bytes("1,".repeat(25_000_000)));
        samples.put("8,000 columns", () -> bytes(("1,".repeat(8000) + "\n").repeat(3000)));
        samples.put("50 MB of prose", () -> bytes("The real part of Ω and its phase.\n".repeat(1_400_000)));
        samples.put(
                "a sheet of 90 MB",
                () -> sheet("<row><c><v>1.25</v></c><c><v>2.5</v></c><c><v>3.5</v></c></row>", 1_400_000));
        samples.put(
                "a sheet of one 90 MB row", () -> sheet("<row>" + "<c><v>1</v></c>".repeat(6_000_000) + "</row>", 1));
        samples.put(
                "a sheet of one 90 MB cell",
                () -> sheet("<row><c t='inlineStr'><is><t>Ω" + "x".repeat(90_000_000) + "</t></is></c></row>", 1));
        return samples;
    }

    private static void read(String name, Path file) {
        try {
            System.out.println(SpectrumFiles.read(file).size() + " spectra");
        } catch (InvalidInputException refusal) {
            System.out.println(refusal.getMessage());
        }
        Targets targets = new Targets();
        targets.atMost(
                name, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9, MAX_CPU_SECONDS, "CPU s");
        targets.exit();
    }

    private static String sweep(int points) {
        Spectrum spectrum = SimulatedSpectra.withNoise(
                SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, Math.min(points, 900)), 0.002, 1);
        return IntStream.range(0, points)
                .mapToObj(i -> (float) (1e4 * Math.pow(1e-5, (double) i / points)) + ","
                        + Math.round(1e6 * spectrum.zRealOhm()[i % 900]) + ","
                        + Math.round(1e6 * spectrum.zImagOhm()[i % 900]) + "\n")
                .collect(Collectors.joining());
    }

    private static byte[] sheet(String row, int times) {
        return SimulatedFiles.xlsx(row.repeat(times));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
