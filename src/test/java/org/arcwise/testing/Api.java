package org.arcwise.testing;

import static org.awaitility.Awaitility.await;

import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.spectrum.Spectrum;

/** The steps that most portal tests begin with, taken as a script would. */
public record Api(Portal portal) {
    public record Uploaded(long id, Long fitId) {}

    public record Sent(String name, JsonPath data) {}

    public static Api shared() {
        return new Api(Portal.shared());
    }

    public static byte[] csv(Spectrum spectrum) {
        return IntStream.range(0, spectrum.size())
                .mapToObj(i -> spectrum.frequencyHz()[i] + "," + spectrum.zRealOhm()[i] + "," + spectrum.zImagOhm()[i])
                .collect(Collectors.joining("\n", "frequency_hz,z_real_ohm,z_imag_ohm\n", "\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    public ValidatableResponse get(String path) {
        return portal.request().get(path).then();
    }

    public JsonPath read(String path) {
        return get(path).statusCode(200).extract().jsonPath();
    }

    public ValidatableResponse post(String path) {
        return portal.request().post(path).then();
    }

    public ValidatableResponse post(String path, Object body) {
        return portal.request()
                .contentType(ContentType.JSON)
                .body(body)
                .post(path)
                .then();
    }

    public ValidatableResponse put(String path, Object body) {
        return portal.request()
                .contentType(ContentType.JSON)
                .body(body)
                .put(path)
                .then();
    }

    public ValidatableResponse delete(String path) {
        return portal.request().delete(path).then();
    }

    public long createStack(Map<String, ?> settings) {
        return post("/api/stacks", settings)
                .statusCode(201)
                .extract()
                .jsonPath()
                .getLong("id");
    }

    public Uploaded upload(long stackId, Spectrum spectrum, Map<String, ?> fields) {
        return upload(stackId, "simulated.csv", csv(spectrum), fields);
    }

    public Uploaded upload(long stackId, String fileName, byte[] content, Map<String, ?> fields) {
        var request = portal.request().multiPart("file", fileName, content);
        fields.forEach((name, value) -> request.multiPart(name, String.valueOf(value)));
        JsonPath answer = request.post("/api/stacks/" + stackId + "/measurements")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
        return new Uploaded(
                answer.getLong("measurements[0].id"), answer.getObject("measurements[0].fitId", Long.class));
    }

    public long requestFit(long measurementId, Object request) {
        return post("/api/measurements/" + measurementId + "/fits", request)
                .statusCode(202)
                .extract()
                .jsonPath()
                .getLong("id");
    }

    public JsonPath awaitJson(String path, Predicate<JsonPath> condition) {
        return await().atMost(Portal.PATIENCE).until(() -> read(path), condition);
    }

    public JsonPath awaitFit(long fitId) {
        return awaitJson(
                "/api/fits/" + fitId, fit -> !Set.of("queued", "running").contains(fit.getString("status")));
    }

    /** The measurement's fits, once none is left to run. */
    public JsonPath awaitFitsOf(long measurementId) {
        return awaitJson(
                "/api/measurements/" + measurementId + "/fits",
                fits -> Collections.disjoint(fits.getList("status"), List.of("queued", "running")));
    }

    /** Server-sent events as they arrive; close the stream to hang up. */
    public Stream<Sent> events(String path) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(portal.url() + path))
                .header("Authorization", "Bearer " + Portal.ADMIN_TOKEN)
                .header("Accept", "text/event-stream")
                .build();
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        AtomicReference<String> name = new AtomicReference<>();
        return client.send(request, HttpResponse.BodyHandlers.ofLines()).body().mapMulti((line, events) -> {
            if (line.startsWith("event:")) {
                name.set(line.substring("event:".length()).strip());
            } else if (line.startsWith("data:")) {
                events.accept(new Sent(name.get(), JsonPath.from(line.substring("data:".length()))));
            }
        });
    }
}
