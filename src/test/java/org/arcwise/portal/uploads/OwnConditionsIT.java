package org.arcwise.portal.uploads;

import static org.arcwise.portal.uploads.UploadCalls.csv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.testing.Api;
import org.arcwise.testing.Shared;
import org.junit.jupiter.api.Test;

class OwnConditionsIT {
    private final Api api = Api.shared();
    private final UploadCalls stack = UploadCalls.newStack(api);

    @Test
    void aTableBringsOxygenAlongWhichThenSplitsSeries() {
        List<Long> ids = stack.upload(
                        Map.of(
                                "a.csv",
                                csv("a"),
                                "b.csv",
                                csv("b"),
                                "index.csv",
                                "file,oxygen_percent,cause\na.csv,21,\nb.csv,40,drying\n"),
                        Map.of())
                .body("warnings", contains(containsString("now has the condition oxygen (%)")), "rejected", empty())
                .extract()
                .jsonPath()
                .getList("measurements.id", Long.class);
        stack.store(Map.of("c.csv", csv("c")), Map.of("oxygen", "21.5 %"));
        stack.store(Map.of("d_40.csv", csv("d")), Map.of("namePattern", "_{oxygen}"));
        api.get(stack.path("history"))
                .body(
                        "series.operatingPoint.own.'oxygen (%)'",
                        contains(21.0, 40.0), "series.collect { it.points.size() }", contains(2, 2));

        api.post(stack.path("conditions"), Map.of("measurementIds", ids.subList(0, 1), "own", Map.of("oxygen (%)", 60)))
                .statusCode(200);
        assertThat(stack.<Map<String, Double>>field(ids.get(0), "own")).isEqualTo(Map.of("oxygen (%)", 60.0));
        api.post(stack.path("conditions"), Map.of("own", Map.of("argon", 1))).statusCode(422);
        api.put(stack.path("own-conditions"), Map.of("conditions", List.of())).statusCode(200);
        api.get(stack.path("history")).body("series", hasSize(1));
    }

    @Test
    void spectraTakeTheirConditionsFromALogThatComesBeforeOrAfter() {
        api.put(
                        stack.path("own-conditions"),
                        Map.of("conditions", List.of(Map.of("name", "pressure", "unit", "bar", "tolerance", 0.1))))
                .statusCode(200);
        long steady = stack.store(Map.of("a.csv", csv("a")), Map.of("measuredAt", "2025-03-01T10:05:00"))
                .get(0);
        String log = IntStream.range(0, 360)
                .mapToObj(i -> LocalDateTime.parse("2025-03-01T10:00").plusSeconds(10L * i) + ";"
                        + (i < 186 ? 750 : 770) + ";120;30;5\n")
                .collect(Collectors.joining("", "Time;T (°C);Pressure (kPa);Current (A);Stack voltage (V)\n", ""));
        stack.upload(Map.of("log.csv", log), Map.of()).statusCode(201);
        api.get("/api/measurements/" + steady)
                .body(
                        "temperatureC",
                        is(750.0),
                        "currentA",
                        is(30.0),
                        "own.'pressure (bar)'",
                        is(1.2),
                        "warnings",
                        empty());

        stack.upload(Map.of("b.csv", csv("b")), Map.of("measuredAt", "2025-03-01T10:30:00"))
                .body("warnings", contains(containsString("temperature moved during the sweep")));
        long outside = stack.store(Map.of("c.csv", csv("c")), Map.of("measuredAt", "2025-03-01T14:00:00"))
                .get(0);
        assertThat(stack.<Double>field(outside, "temperatureC")).isNull();
    }

    @Test
    void theCathodeSetEndsWithOxygenAsACondition() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (Stream<Path> folder = Files.list(Shared.path("field-data/sofc-cathode-temperature-oxygen"))) {
            for (Path file : folder.toList()) {
                files.put(file.getFileName().toString(), Files.readAllBytes(file));
            }
        }
        assertThat(stack.store(files, Map.of("reading", "{\"areaCm2\": 1}"))).hasSize(25);
        api.get(stack.path("history")).body("series", hasSize(25));
    }
}
