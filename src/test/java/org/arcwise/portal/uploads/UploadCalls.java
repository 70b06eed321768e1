package org.arcwise.portal.uploads;

import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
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
}
