package org.arcwise.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.arcwise.health.HealthStudy;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedSpectra;

/**
 * From upload to a history with no pending point, with every default, while pages are asked for. Arguments: how many spectra,
 * and "arcs" for a sum of three arcs. Else the cell is no sum of arcs.
 */
public final class BulkUploadBench {
    private BulkUploadBench() {}

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 600;
        boolean arcs = List.of(args).contains("arcs");
        HealthStudy study = new HealthStudy(1);
        List<byte[]> files = IntStream.range(0, count)
                .mapToObj(i -> Api.csv(
                        arcs
                                ? SimulatedSpectra.field(SimulatedSpectra.STACK, i)
                                : study.spectrum(5 * i, 1 + 0.1 * i / count, 1, false)))
                .toList();
        Targets targets = new Targets();
        try (Portal portal = Portal.start(Map.of())) {
            var api = new LightClient(portal);
            long stack = api.createStack("Simulated bulk upload");
            List<Double> pageMs = new ArrayList<>();
            List<Double> assessedSeconds = new ArrayList<>();
            long start = System.nanoTime();
            CompletableFuture<Void> uploading = CompletableFuture.runAsync(() -> {
                for (int i = 0; i < count; i++) {
                    api.upload(stack, "simulated" + i + ".csv", files.get(i), Map.of("operatingHours", 5 * i));
                }
            });
            await().atMost(Duration.ofMinutes(30))
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> {
                        boolean uploaded = uploading.isDone();
                        timed(api, "/api/overview", pageMs);
                        timed(api, "/api/stacks/" + stack + "/measurements", pageMs);
                        String history = timed(api, "/api/stacks/" + stack + "/history", pageMs);
                        if (uploaded && assessedSeconds.isEmpty() && !history.contains("\"assessment\":\"pending\"")) {
                            assessedSeconds.add((System.nanoTime() - start) / 1e9);
                            System.out.printf("All assessed after %.1f s%n", assessedSeconds.get(0));
                        }
                        return uploaded && !history.contains("\"pending\"");
                    });
            uploading.join();
            double seconds = (System.nanoTime() - start) / 1e9;

            System.out.printf(
                    "The portal had used %.0f CPU-seconds, and %d spectra were fitted twice%n",
                    portal.cpuSeconds(),
                    portal.sql("select id from fit where superseded and role = 'AUTOMATIC'")
                            .size());
            Collections.sort(pageMs);
            targets.atMost(count + " spectra, upload to an assessment of each", assessedSeconds.get(0), 45, "s");
            targets.atMost(count + " spectra, upload to a history with no pending point", seconds, 180, "s");
            targets.atMost("Pages meanwhile, 95th percentile", pageMs.get(pageMs.size() * 95 / 100), 1000, "ms");
        }
        targets.exit();
    }

    private static String timed(LightClient api, String path, List<Double> milliseconds) {
        long start = System.nanoTime();
        String body = new String(api.get(path), UTF_8);
        milliseconds.add((System.nanoTime() - start) / 1e6);
        return body;
    }
}
