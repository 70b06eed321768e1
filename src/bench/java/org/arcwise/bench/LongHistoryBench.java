package org.arcwise.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arcwise.health.HealthStudy;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;

/** Serves one series of 6,000 measurements, and the first screen of 100 cells with 300 each. Both are copies of a few. */
public final class LongHistoryBench {
    private static final int REQUESTS = 7;
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private LongHistoryBench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Targets targets = new Targets();
        try (Portal portal = Portal.start(Map.of())) {
            longSeries(portal, targets);
        }
        try (Portal portal = Portal.start(Map.of())) {
            manyCells(portal, targets);
        }
        targets.exit();
    }

    private static void longSeries(Portal portal, Targets targets) throws IOException, InterruptedException {
        Api api = new Api(portal);
        long stack = api.createStack(Map.of("name", "Simulated long history", "arcs", 3));
        upload(api, stack, 20, Map.of()).forEach(api::awaitFitsOf);
        MeasurementCopies.make(portal, 299, Map.of("operating_hours", "operating_hours + 20 * copy"));
        double[] seconds = new double[REQUESTS];
        String body = "";
        for (int i = 0; i < REQUESTS; i++) {
            long start = System.nanoTime();
            body = get(portal, "/api/stacks/" + stack + "/history");
            seconds[i] = (System.nanoTime() - start) / 1e9;
            System.out.printf("Request %d: %.2f s, %.1f MB%n", i + 1, seconds[i], body.length() / 1e6);
        }
        Arrays.sort(seconds);
        Pattern judged = Pattern.compile("\"status\":\"(baseline|normal|watch|changed)\",\"assessment\"");
        targets.atLeast(
                "Points with a verdict", (double) judged.matcher(body).results().count(), 6_000, "");
        targets.atMost("History of 6,000 measurements, median", seconds[REQUESTS / 2], 0.5, "s");
    }

    private static void manyCells(Portal portal, Targets targets) throws IOException, InterruptedException {
        Api api = new Api(portal);
        long stack = api.createStack(Map.of("name", "Simulated stack of 100 cells"));
        upload(api, stack, 300, Map.of("fit", false, "channel", "cell 1"));
        MeasurementCopies.make(portal, 99, Map.of("channel", "'cell ' || copy + 1"));
        System.out.printf("Judging all 100 series: %.1f s%n", firstScreen(portal, stack));
        targets.atMost("First screen of 100 cells with 300 spectra each", firstScreen(portal, stack), 1, "s");

        String rows = "select xmin from series_health order by position";
        List<String> before = portal.sql(rows);
        api.upload(
                stack,
                new HealthStudy(1).spectrum(300, 1, 1, false),
                Map.of("fit", false, "channel", "cell 7", "operatingHours", 300));
        targets.atMost("The same, at once after an upload", firstScreen(portal, stack), 1, "s");
        List<String> after = portal.sql(rows);
        targets.atMost(
                "Series that the upload had judged again",
                (double) IntStream.range(0, 100)
                        .filter(i -> !before.get(i).equals(after.get(i)))
                        .count(),
                1,
                "");

        portal.restart();
        targets.atMost("The same, just after a start", firstScreen(portal, stack), 1, "s");
    }

    private static List<Long> upload(Api api, long stack, int count, Map<String, Object> fields) {
        HealthStudy study = new HealthStudy(1);
        return IntStream.range(0, count)
                .mapToObj(hours -> {
                    var all = new HashMap<>(fields);
                    all.put("operatingHours", hours);
                    return api.upload(stack, study.spectrum(hours, 1, 1, false), all)
                            .id();
                })
                .toList();
    }

    /** The summary, and then the series that it points to, as the page asks for them. */
    private static double firstScreen(Portal portal, long stack) throws IOException, InterruptedException {
        long start = System.nanoTime();
        String summary = get(portal, "/api/stacks/" + stack + "/history/summary");
        String worst = Pattern.compile("\"worstSeriesId\":(\\d+)")
                .matcher(summary)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        get(portal, "/api/stacks/" + stack + "/history/series/" + worst);
        return (System.nanoTime() - start) / 1e9;
    }

    private static String get(Portal portal, String path) throws IOException, InterruptedException {
        HttpResponse<String> response = CLIENT.send(
                HttpRequest.newBuilder(URI.create(portal.url() + path))
                        .header("Authorization", "Bearer " + Portal.ADMIN_TOKEN)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new IllegalStateException(path + " answered " + response.body());
        }
        return response.body();
    }
}
