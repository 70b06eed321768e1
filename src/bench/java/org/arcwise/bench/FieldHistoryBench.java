package org.arcwise.bench;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.arcwise.testing.Api;
import org.arcwise.testing.FieldSeries;
import org.arcwise.testing.Portal;
import org.arcwise.testing.Shared;

/** The measured series of the shared data, each dropped on a new stack as its folder is, with no baseline picked. */
public final class FieldHistoryBench {
    private static final List<DoublePredicate> RAW_PLACES =
            List.of(hertz -> hertz < 0.13, hertz -> hertz > 900 && hertz < 1150);

    private FieldHistoryBench() {}

    public static void main(String[] args) throws IOException {
        Targets targets = new Targets();
        try (Portal portal = Portal.start(Map.of())) {
            Api api = new Api(portal);
            List<String> plain = new ArrayList<>();
            for (String folder : FieldSeries.FOLDERS) {
                JsonPath history = drop(api, "field-series/" + folder);
                List<String> all = assessments(history);
                long judged = all.stream()
                        .filter(status -> !List.of("unreliable", "pending").contains(status))
                        .count();
                targets.atLeast(
                        folder + ", of " + all.size() + " in their history", 100.0 * judged / all.size(), 97, "%");
                if (folder.startsWith("pem")) {
                    plain.addAll(plainlyMoved(history, folder));
                } else {
                    System.out.println("Steps and knees of the low band: "
                            + history.getString("series.trends.'band:low'.changes.hours.median"));
                }
            }
            targets.atLeast(
                    "PEM spectra called changed, of " + plain.size()
                            + " whose raw Re Z is over 10 % from their series' first",
                    100.0 * Collections.frequency(plain, "changed") / plain.size(),
                    90,
                    "%");
            targets.atMost("The same, in a baseline", Collections.frequency(plain, "baseline"), 0, "");
            JsonPath repeats = drop(api, "field-data/battery-10-repeat-sweeps");
            targets.atMost(
                    "Alarms and findings in ten repeat sweeps",
                    (double) assessments(repeats).stream()
                                    .filter(status ->
                                            !List.of("baseline", "normal").contains(status))
                                    .count()
                            + repeats.getList("findings").size(),
                    0,
                    "");
            targets.atLeast(
                    "Aged LiFePO4 spectra called changed",
                    Collections.frequency(assessments(drop(api, "field-data/battery-ageing-4-checkpoints")), "changed"),
                    3,
                    "of 3");
        }
        targets.exit();
    }

    private static List<String> plainlyMoved(JsonPath history, String folder) {
        Map<String, FieldSeries.Entry> byFile = new HashMap<>();
        FieldSeries.read(folder).forEach(entry -> byFile.put(entry.index().get("file"), entry));
        List<String> statuses = new ArrayList<>();
        for (List<Map<String, Object>> points : history.<List<Map<String, Object>>>getList("series.points")) {
            FieldSeries.Entry first = byFile.get(points.get(0).get("name").toString());
            for (Map<String, Object> point : points) {
                FieldSeries.Entry entry = byFile.get(point.get("name").toString());
                if (RAW_PLACES.stream()
                        .anyMatch(at -> Math.abs(entry.meanRealOhm(at) / first.meanRealOhm(at) - 1) > 0.1)) {
                    statuses.add(point.get("assessment").toString());
                }
            }
        }
        return statuses;
    }

    private static List<String> assessments(JsonPath history) {
        return history.getList("series.points.assessment.flatten()");
    }

    private static JsonPath drop(Api api, String folder) throws IOException {
        String stack = "/api/stacks/" + api.createStack(Map.of("name", folder));
        var request = api.portal().request().multiPart("fit", "false");
        try (Stream<Path> files = Files.list(Shared.path(folder))) {
            files.forEach(file -> request.multiPart("file", file.toFile()));
        }
        request.post(stack + "/measurements").then().statusCode(201);
        return api.read(stack + "/history");
    }
}
