package org.arcwise.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.arcwise.testing.Portal;

/** The JDK's client. The tests' own would take one of the two cores from the portal that is being timed. */
record LightClient(Portal portal) {
    private static final String BOUNDARY = "arcwise-bench";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    byte[] get(String path) {
        return send(request(path));
    }

    JsonNode read(String path) {
        return parse(get(path));
    }

    long createStack(String name) {
        String settings = JSON.createObjectNode().put("name", name).toString();
        return post("/api/stacks", "application/json", settings).get("id").asLong();
    }

    /** Returns the measurement. */
    JsonNode upload(long stack, String fileName, byte[] csv, Map<String, ?> fields) {
        String part = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
        StringBuilder form = new StringBuilder();
        fields.forEach((name, value) -> form.append(part.formatted(name, "", value)));
        form.append(part.formatted("file", "; filename=\"" + fileName + "\"", new String(csv, UTF_8)));
        return post(
                        "/api/stacks/" + stack + "/measurements",
                        "multipart/form-data; boundary=" + BOUNDARY,
                        form + "--" + BOUNDARY + "--\r\n")
                .get("measurements")
                .get(0);
    }

    private JsonNode post(String path, String type, String body) {
        return parse(send(request(path).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body))));
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(portal.url() + path))
                .header("Authorization", "Bearer " + Portal.ADMIN_TOKEN);
    }

    private static byte[] send(HttpRequest.Builder request) {
        HttpResponse<byte[]> response = CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        if (response.statusCode() >= 300) {
            throw new IllegalStateException(response.uri() + " answered " + new String(response.body(), UTF_8));
        }
        return response.body();
    }

    private static JsonNode parse(byte[] json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
