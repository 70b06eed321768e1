package org.arcwise.portal.uploads;

import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.SimulatedSpectra;

/** Multipart requests to one new stack. Nothing is fitted, since these tests are about reading and storing. */
record UploadCalls(Api api, long stackId) {
    static final Spectrum SPECTRUM =
            SimulatedSpectra.withNoise(SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, 31), 0.002, 3);
    static final String CSV = new String(Api.csv(SPECTRUM), StandardCharsets.UTF_8);

    static UploadCalls newStack(Api api) {
        return new UploadCalls(api, api.createStack(Map.of("name", "Uploads " + UUID.randomUUID())));
    }

    /** Different bytes for each tag, so that files are not duplicates of each other. */
    static String csv(String tag) {
        return "# " + tag + "\n" + CSV;
    }

    ValidatableResponse upload(Map<String, ?> files, Map<String, ?> fields) {
        return send("measurements", files, fields);
    }

    List<Long> store(Map<String, ?> files, Map<String, ?> fields) {
        return upload(files, fields).statusCode(201).extract().jsonPath().getList("measurements.id", Long.class);
    }

    /** The files, text or bytes, go in the order of their names. */
    ValidatableResponse send(String route, Map<String, ?> files, Map<String, ?> fields) {
        RequestSpecification request = api.portal().request().multiPart("fit", "false");
        new TreeMap<>(files)
                .forEach((name, content) -> request.multiPart(
                        "file",
                        name,
                        content instanceof byte[] bytes
                                ? bytes
                                : content.toString().getBytes(StandardCharsets.UTF_8)));
        fields.forEach((name, value) -> request.multiPart(name, String.valueOf(value)));
        return request.post(path(route)).then();
    }

    String path(String route) {
        return "/api/stacks/" + stackId + "/" + route;
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // as JsonPath.get
    <T> T field(long measurementId, String name) {
        return api.read("/api/measurements/" + measurementId).get(name);
    }

    /** These fields of each measurement in the answer, as in "cell 1 750|cell 2 700". Times are on the lab's clock. */
    String values(ValidatableResponse answer, String fields) {
        return answer.extract().jsonPath().getList("measurements.id", Long.class).stream()
                .map(id -> api.read("/api/measurements/" + id))
                .map(stored -> Arrays.stream(fields.split(" "))
                        .map(field -> shown(field, stored.get(field)))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("|"));
    }

    private String shown(String field, Object value) {
        if (field.equals("measuredAt") && value != null) {
            ZoneId zone = ZoneId.of(api.read("/api/time-zone").getString("timeZone"));
            return LocalDateTime.ofInstant(Instant.parse(value.toString()), zone)
                    .toString();
        }
        return value instanceof Number number ? Figures.of(number.doubleValue(), 6) : String.valueOf(value);
    }
}
