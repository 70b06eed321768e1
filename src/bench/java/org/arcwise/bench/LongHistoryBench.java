package org.arcwise.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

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

    private LongHistoryBench() {}

    public static void main(String[] args) {
        Targets targets = new Targets();
        try (Portal portal = Portal.start(Map.of())) {
            longSeries(portal, targets);
        }
        try (Portal portal = Portal.start(Map.of())) {
            manyCells(portal, targets);
        }
        targets.exit();
    }

    private static void longSeries(Portal portal, Targets targets) {
        Api api = new Api(portal);
        long stack = api.createStack(Map.of("name", "Simulated long history", "arcs", 3));
        upload(api, stack, 20, Map.of()).forEach(api::awaitFitsOf);
        MeasurementCopies.make(portal, 299, Map.of("operating_hours", "operating_hours + 20 * copy"));
        double[] seconds = new double[REQUESTS];
        byte[] body = {};
        for (int i = 0; i < REQUESTS; i++) {
            long start = System.nanoTime();
            body = new LightClient(portal).get("/api/stacks/" + stack + "/history");
            seconds[i] = (System.nanoTime() - start) / 1e9;
            System.out.printf("Request %d: %.2f s, %.1f MB%n", i + 1, seconds[i], body.length / 1e6);
        }
        Arrays.sort(seconds);
        Pattern judged = Pattern.compile("\"status\":\"(baseline|normal|watch|changed)\",\"assessment\"");
        targets.atLeast(
                "Points with a verdict",
                (double) judged.matcher(new String(body, UTF_8)).results().count(),
                6_000,
                "");
        targets.atMost("History of 6,000 measurements, median", seconds[REQUESTS / 2], 0.5, "s");
    }

    private static void manyCells(Portal portal, Targets targets) {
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
    private static double firstScreen(Portal portal, long stack) {
        long start = System.nanoTime();
        var client = new LightClient(portal);
        String history = "/api/stacks/" + stack + "/history";
        client.get(history + "/series/" + client.read(history + "/summary").get("worstSeriesId"));
        return (System.nanoTime() - start) / 1e9;
    }
}
