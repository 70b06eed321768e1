package org.arcwise.bench;

import static org.awaitility.Awaitility.await;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.arcwise.testing.Shared;

/** The measured series of shared/field-data, uploaded with every default and followed until their MCMC checks have ended. */
public final class FieldHistoryBench {
    private FieldHistoryBench() {}

    public static void main(String[] args) throws IOException {
        Targets targets = new Targets();
        try (Portal portal = Portal.start(Map.of())) {
            Api api = new Api(portal);
            String repeats = upload(api, "battery-10-repeat-sweeps");
            String ageing = upload(api, "battery-ageing-4-checkpoints");
            long first = api.read(ageing).getLong("series[0].points[0].measurementId");
            api.put(ageing + "/baseline", Map.of("measurementIds", List.of(first)))
                    .statusCode(204);
            targets.atLeast(
                    "Durability spectra in the baseline",
                    Collections.frequency(statuses(api, upload(api, "sofc-durability-4-days")), "baseline"),
                    4,
                    "of 4");

            List<String> repeated = statuses(api, repeats);
            targets.atMost("Repeat sweeps called changed", Collections.frequency(repeated, "changed"), 0, "of 10");
            targets.atLeast(
                    "Repeat sweeps that were compared and found normal",
                    Collections.frequency(repeated, "normal"),
                    1,
                    "of 5");
            targets.atLeast(
                    "Aged battery spectra called changed",
                    Collections.frequency(statuses(api, ageing), "changed"),
                    1,
                    "of 3");
        }
        targets.exit();
    }

    /** Returns the path of the stack's history. */
    private static String upload(Api api, String folder) throws IOException {
        String stack = "/api/stacks/" + api.createStack(Map.of("name", folder));
        var request = api.portal().request();
        try (Stream<Path> files = Files.list(Shared.path("field-data/" + folder))) {
            files.filter(file -> !file.endsWith("LICENSE.txt"))
                    .forEach(file -> request.multiPart("file", file.toFile()));
        }
        request.post(stack + "/measurements").then().statusCode(201);
        return stack + "/history";
    }

    private static List<String> statuses(Api api, String path) {
        Predicate<JsonPath> settled =
                json -> !json.getList("series.points.status.flatten()").contains("pending");
        JsonPath history = await().atMost(Duration.ofMinutes(20))
                .pollInterval(Duration.ofSeconds(2))
                .until(() -> api.read(path), settled);
        history.getList("series.points.measurementId.flatten()", Long.class).forEach(api::awaitFitsOf);
        history = api.awaitJson(path, settled);
        List<String> statuses = history.getList("series.points.status.flatten()");
        System.out.println(history.getString("series[0].points[0].name") + " and following: " + statuses);
        System.out.println("  " + history.getString("series[0].verdict.explanation"));
        return statuses;
    }
}
