package org.arcwise.bench;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.records.RecordFormats;
import org.arcwise.signal.RecordEstimator;
import org.arcwise.signal.StackRig;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;

/**
 * Accuracy and cost of spectra from simulated time records. The long record is of the paper's kind, 50 kHz with the
 * current and six cells, as text; an argument shortens it from 60 s.
 */
public final class TimeRecordBench {
    private static final Targets TARGETS = new Targets();

    private TimeRecordBench() {}

    public static void main(String[] arguments) throws IOException {
        double seconds = arguments.length > 0 ? Double.parseDouble(arguments[0]) : 60;
        accuracy();
        Path tenth = paperRecord(seconds / 10);
        Path whole = paperRecord(seconds);
        try {
            System.out.printf("The long record: %.0f s, %d MB of text%n", seconds, Files.size(whole) / 1_000_000);
            cpuSeconds(tenth);
            double tenthS = Math.min(cpuSeconds(tenth), cpuSeconds(tenth));
            double wholeS = Math.min(cpuSeconds(whole), cpuSeconds(whole));
            System.out.printf("File to six spectra: %.2f CPU s, and %.2f for a tenth of it%n", wholeS, tenthS);
            TARGETS.atMost("Cost of ten times the length", wholeS / tenthS, 13, "times");
            TARGETS.atMost("Upload to six stored spectra, in a 1 GB heap", secondsThroughPortal(whole), 30, "s");
            TARGETS.atMost("Refusal past the limit", secondsToRefuse(tenth), 1, "s");
        } finally {
            Files.delete(tenth);
            Files.delete(whole);
        }
        TARGETS.exit();
    }

    private static void accuracy() {
        double median = 0;
        double worst = 0;
        for (int seed = 1; seed <= 20; seed++) {
            StackRig rig = new StackRig();
            rig.seed = seed;
            Spectrum spectrum = RecordEstimator.estimate(List.of(rig), WaveletSettings.DEFAULT)
                    .channels()
                    .get(0)
                    .spectrum();
            double[] errors = StackRig.errors(spectrum, 0, 0.19, 201);
            median = Math.max(median, errors[errors.length / 2]);
            worst = Math.max(worst, errors.length == 31 ? errors[30] : Double.POSITIVE_INFINITY);
        }
        TARGETS.atMost("120 s at 2 kHz, 0.2 to 200 Hz, largest of 20 records: median error", 100 * median, 0.5, "%");
        TARGETS.atMost("The same: worst error", 100 * worst, 2, "%");
    }

    private static Path paperRecord(double seconds) throws IOException {
        StackRig rig = new StackRig();
        rig.rateHz = 50_000;
        rig.clockHz = 12_500;
        rig.oversampling = 2;
        rig.cells = 6;
        rig.durationS = seconds;
        Path file = Files.createTempFile("arcwise-bench", ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            rig.writeCsv(out);
        }
        return file;
    }

    private static double cpuSeconds(Path file) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        RecordEstimator.estimate(List.of(RecordFormats.open(file, "record", null)), WaveletSettings.DEFAULT);
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    private static double secondsThroughPortal(Path file) {
        try (Portal portal = Portal.start(Map.of("ARCWISE_JAVA_OPTS", "-Xmx1g"))) {
            Api api = new Api(portal);
            long stackId = api.createStack(Map.of("name", "Bench"));
            long start = System.nanoTime();
            int recordId = portal.request()
                    .multiPart("file", file.toFile())
                    .multiPart("fit", "false")
                    .post("/api/stacks/{id}/measurements", stackId)
                    .path("records[0].id");
            JsonPath record = api.awaitJson(
                    "/api/records/" + recordId,
                    view -> List.of("done", "failed").contains(view.getString("status")));
            return record.getMap("measurementIds").size() == 6
                    ? (System.nanoTime() - start) / 1e9
                    : Double.POSITIVE_INFINITY;
        }
    }

    private static double secondsToRefuse(Path file) throws IOException {
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.MAX_RECORD_BYTES + 1);
        }
        long start = System.nanoTime();
        try {
            RecordFormats.open(file, "record", null);
            return Double.POSITIVE_INFINITY;
        } catch (InvalidInputException refused) {
            return (System.nanoTime() - start) / 1e9;
        }
    }
}
