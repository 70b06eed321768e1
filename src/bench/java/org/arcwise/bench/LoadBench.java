package org.arcwise.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.testing.Api;
import org.arcwise.testing.Person;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedSpectra;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * A full portal under load. Requests are sent on a clock whether or not earlier ones have been answered, so a stall
 * counts against every request that it delays. Arguments: stacks (100) and seconds (60).
 */
public final class LoadBench {
    private static final int STREAMS = 50;
    private static final int REQUESTS_PER_SECOND = 20;
    private static final int WARM_UP_SECONDS = 15;
    private static final int WORKERS = 2;

    private record Answer(String route, double millis, String outcome) {
        boolean failed() {
            return !outcome.equals("200");
        }
    }

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Random random = new Random(1);
    private final DescriptiveStatistics fitsRunning = new DescriptiveStatistics();
    private final Api api;
    private final String login;

    private LoadBench(Api api) {
        this.api = api;
        login = Person.invite(api.portal(), "viewer").login();
    }

    public static void main(String[] args) throws Exception {
        int stacks = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        int seconds = args.length > 1 ? Integer.parseInt(args[1]) : 60;
        var targets = new Targets();
        // The collector that bin/arcwise gets, not the one that tests choose.
        try (Portal portal =
                Portal.start(Map.of("ARCWISE_JAVA_OPTS", "-XX:-UseSerialGC", "ARCWISE_WORKERS", "" + WORKERS))) {
            var api = new Api(portal);
            var lab = new FullLab(api, stacks);
            targets.atMost("Storage per measurement with both fits", lab.uploadOriginals() / 1e3, 300, "kB");
            lab.multiply();
            System.out.printf(
                    "%d stacks, %s measurements, %s fits%n",
                    stacks,
                    portal.sql("select count(*) from measurement").get(0),
                    portal.sql("select count(*) from fit").get(0));
            new LoadBench(api).run(lab, seconds, targets);
        }
        targets.exit();
    }

    private void run(FullLab lab, int seconds, Targets targets) throws Exception {
        var streams = Stream.generate(
                        () -> client.sendAsync(request("/api/events").build(), BodyHandlers.discarding()))
                .limit(STREAMS)
                .toList();
        long busyStack = api.createStack(Map.of("name", "Being uploaded", "arcs", 3));
        keepWorkersBusy(busyStack);
        var uploader = Executors.newSingleThreadScheduledExecutor();
        var uploads = uploader.scheduleWithFixedDelay(() -> keepWorkersBusy(busyStack), 0, 500, TimeUnit.MILLISECONDS);
        Map<String, Supplier<String>> routes = new TreeMap<>(Map.of(
                "list of stacks", () -> "/api/stacks?size=100",
                "overview", () -> "/api/overview",
                "list of measurements",
                        () -> "/api/stacks/" + lab.anyStack(random) + "/measurements?page=" + random.nextInt(12),
                "measurement", () -> "/api/measurements/" + lab.anyMeasurement(random),
                "fits of a measurement", () -> "/api/measurements/" + lab.anyMeasurement(random) + "/fits"));

        List<Answer> warmUp = send(routes, WARM_UP_SECONDS);
        List<Answer> answers = send(routes, seconds);

        long failures = Stream.concat(warmUp.stream(), answers.stream())
                        .filter(Answer::failed)
                        .count()
                + streams.stream().filter(CompletableFuture::isDone).count()
                + (uploads.isDone() ? 1 : 0)
                + api.portal().sql("select id from fit where status = 'FAILED'").size();
        System.out.println("Answers in the warm-up: " + outcomes(warmUp) + ", after it: " + outcomes(answers)
                + "; streams that ended: "
                + streams.stream().filter(CompletableFuture::isDone).count()
                + "; uploads stopped: " + uploads.isDone());
        uploader.shutdown();
        uploader.awaitTermination(1, TimeUnit.MINUTES);
        for (String route : routes.keySet()) {
            var millis = new DescriptiveStatistics(answers.stream()
                    .filter(answer -> answer.route.equals(route))
                    .mapToDouble(Answer::millis)
                    .toArray());
            targets.atMost("95th percentile, " + route, millis.getPercentile(95), 300, "ms");
        }
        targets.atMost("Failed requests, streams, uploads and fits", (double) failures, 0, "");
        targets.atLeast("Fits running, median", fitsRunning.getPercentile(50), WORKERS, "");
        targets.atMost("Peak resident memory of the JVM", peakResidentBytes() / 1e6, 1000, "MB");
    }

    private static Map<String, Long> outcomes(List<Answer> answers) {
        return answers.stream().collect(Collectors.groupingBy(Answer::outcome, Collectors.counting()));
    }

    private void keepWorkersBusy(long stackId) {
        List<String> unfinished = api.portal().sql("select status from fit where status in ('QUEUED', 'RUNNING')");
        fitsRunning.addValue(
                (double) unfinished.stream().filter("RUNNING"::equals).count());
        for (int waiting = unfinished.size(); waiting < 12; waiting += 2) {
            long seed = fitsRunning.getN() * 100 + waiting;
            // Dense, since ordinary spectra are fitted faster than one client can send them.
            double[] frequencyHz = SimulatedSpectra.sweepHz(1e4, 0.1, 1000);
            var spectrum = SimulatedSpectra.withNoise(SimulatedSpectra.STACK, frequencyHz, 0.002, seed);
            api.upload(stackId, spectrum, Map.of("operatingHours", seed));
        }
    }

    private List<Answer> send(Map<String, Supplier<String>> routes, int seconds) {
        var names = List.copyOf(routes.keySet());
        var pending = new ArrayList<CompletableFuture<Answer>>();
        long start = System.nanoTime();
        for (int i = 0; i < seconds * REQUESTS_PER_SECOND; i++) {
            long due = start + i * (1_000_000_000L / REQUESTS_PER_SECOND);
            while (System.nanoTime() < due) {
                LockSupport.parkNanos(due - System.nanoTime());
            }
            String route = names.get(i % names.size());
            pending.add(client.sendAsync(
                            request(routes.get(route).get())
                                    .timeout(Duration.ofSeconds(30))
                                    .build(),
                            BodyHandlers.discarding())
                    .handle((response, failure) -> new Answer(
                            route,
                            (System.nanoTime() - due) / 1e6,
                            failure == null ? "" + response.statusCode() : failure.toString())));
        }
        return pending.stream().map(CompletableFuture::join).toList();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(api.portal().url() + path))
                .header("Cookie", Person.COOKIE + "=" + login);
    }

    private double peakResidentBytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/" + api.portal().pid() + "/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
                .sum();
    }
}
