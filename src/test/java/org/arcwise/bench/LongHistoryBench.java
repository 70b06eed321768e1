package org.arcwise.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arcwise.health.HealthStudy;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;

/** Serves one series of 6,000 measurements: twenty that were fitted, and copies of their rows that have no draws at all. */
public final class LongHistoryBench {
    private static final int FITTED = 20;
    private static final int COPIES = 299;
    private static final int REQUESTS = 7;

    private static final String COPY = """
            insert into measurement select copy.* from measurement m, generate_series(1, %1$d) n,
                jsonb_populate_record(m, jsonb_build_object('id', m.id + 1000 * n, 'operating_hours', m.operating_hours + %2$d * n)) copy;
            insert into fit select copy.* from fit f, generate_series(1, %1$d) n,
                jsonb_populate_record(f, jsonb_build_object('id', f.id + 1000 * n, 'measurement_id', f.measurement_id + 1000 * n)) copy;
            insert into fit_indicators select copy.* from fit_indicators i, generate_series(1, %1$d) n,
                jsonb_populate_record(i, jsonb_build_object('fit_id', i.fit_id + 1000 * n)) copy;
            analyze""".formatted(COPIES, FITTED);

    private LongHistoryBench() {}

    public static void main(String[] args) throws SQLException, IOException, InterruptedException {
        Targets targets = new Targets();
        try (Portal portal = Portal.start(Map.of())) {
            String path = "/api/stacks/" + fill(portal) + "/history";
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            HttpRequest request = HttpRequest.newBuilder(URI.create(portal.url() + path))
                    .header("Authorization", "Bearer " + Portal.ADMIN_TOKEN)
                    .build();
            double[] seconds = new double[REQUESTS];
            byte[] body = {};
            for (int i = 0; i < REQUESTS; i++) {
                Duration before = cpu(portal);
                long start = System.nanoTime();
                body = client.send(request, HttpResponse.BodyHandlers.ofByteArray())
                        .body();
                seconds[i] = (System.nanoTime() - start) / 1e9;
                System.out.printf(
                        "Request %d: %.2f s, %d ms of the portal's CPU, %.1f MB%n",
                        i + 1, seconds[i], cpu(portal).minus(before).toMillis(), body.length / 1e6);
            }
            long judged = Pattern.compile("\"status\":\"(baseline|normal|watch|changed)\",\"indicators\"")
                    .matcher(new String(body, StandardCharsets.UTF_8))
                    .results()
                    .count();
            Arrays.sort(seconds);
            targets.atLeast("Points with a verdict", (double) judged, FITTED * (COPIES + 1), "");
            targets.atMost("History of 6,000 measurements, median", seconds[REQUESTS / 2], 1, "s");
        }
        targets.exit();
    }

    private static long fill(Portal portal) throws SQLException {
        Api api = new Api(portal);
        long stack = api.createStack(Map.of("name", "Simulated long history", "arcs", 3));
        HealthStudy study = new HealthStudy(1);
        List<Long> ids = IntStream.range(0, FITTED)
                .mapToObj(i -> api.upload(stack, study.spectrum(i, 1, 1, false), Map.of("operatingHours", i))
                        .id())
                .toList();
        ids.forEach(api::awaitFitsOf);
        try (Connection connection = portal.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(COPY);
        }
        return stack;
    }

    private static Duration cpu(Portal portal) {
        return ProcessHandle.of(portal.pid())
                .flatMap(process -> process.info().totalCpuDuration())
                .orElseThrow();
    }
}
