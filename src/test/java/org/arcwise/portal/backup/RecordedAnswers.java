package org.arcwise.portal.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.arcwise.testing.Portal;

/** What a portal answered to GET, by path. A later release may add fields, but must not lose or change one. */
record RecordedAnswers(ObjectNode byPath) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final Map<String, String> TABLES =
            Map.of("stacks", "stack", "measurements", "measurement", "fits", "fit", "records", "time_record");

    /** The other routes compute their answers, which a later release may improve. They must only keep answering. */
    private static final Pattern STORED = Pattern.compile("/api/(bin|admin/(?!status).*|stacks"
            + "|stacks/\\d+(/records|/history/settings|/own-conditions|/channels)?|measurements/\\d+(/file|/fits)?"
            + "|fits/\\d+(/details|/sample)?|records/\\d+(/files/0)?)");

    static RecordedAnswers record(Portal portal) throws IOException {
        ObjectNode answers = JSON.createObjectNode();
        for (var item : content(get(portal, "/q/openapi.json")).get("paths").properties()) {
            String route = item.getKey();
            if (!item.getValue().has("get")) {
                continue;
            }
            for (String path : pathsOf(route.replace("{position}", "0"), portal)) {
                HttpResponse<byte[]> response = get(portal, path);
                if (response.statusCode() == 200) {
                    answers.set(path, STORED.matcher(path).matches() ? content(response) : NullNode.instance);
                }
            }
        }
        return new RecordedAnswers(answers);
    }

    static RecordedAnswers read(Path file) throws IOException {
        try (var in = new GZIPInputStream(Files.newInputStream(file))) {
            return new RecordedAnswers((ObjectNode) JSON.readTree(in));
        }
    }

    void write(Path file) throws IOException {
        JSON.writeValue(new GZIPOutputStream(Files.newOutputStream(file)), byPath);
    }

    List<String> differencesFrom(Portal portal) throws IOException {
        var differences = new ArrayList<String>();
        for (var recorded : byPath.properties()) {
            HttpResponse<byte[]> response = get(portal, recorded.getKey());
            if (response.statusCode() != 200) {
                differences.add(recorded.getKey() + " answers " + new String(response.body(), UTF_8));
            } else if (!recorded.getValue().isNull()) {
                compare(recorded.getKey() + " ", recorded.getValue(), content(response), differences);
            }
        }
        return differences;
    }

    private static void compare(String where, JsonNode then, JsonNode now, List<String> differences) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field -> compare(
                            where + "." + field.getKey(), field.getValue(), now.path(field.getKey()), differences));
        } else if (then.isArray() && then.size() == now.size()) {
            for (int i = 0; i < then.size(); i++) {
                compare(where + "[" + i + "]", then.get(i), now.path(i), differences);
            }
        } else if (!then.equals(now)) {
            differences.add(where + " was " + then + " and is " + now);
        }
    }

    private static List<String> pathsOf(String route, Portal portal) {
        if (route.endsWith("/events")) {
            return List.of();
        }
        String table = TABLES.get(route.split("/", -1)[2]);
        if (table != null && route.matches("[^{]*\\{id}[^{]*")) {
            return portal.sql("select id from " + table + " order by id").stream()
                    .map(id -> route.replace("{id}", id))
                    .toList();
        }
        return route.contains("{") ? List.of() : List.of(route);
    }

    /** Hundreds of requests, which RestAssured would take many seconds over. */
    private static HttpResponse<byte[]> get(Portal portal, String path) {
        var request = HttpRequest.newBuilder(URI.create(portal.url() + path))
                .header("Authorization", "Bearer " + Portal.ADMIN_TOKEN);
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }

    private static JsonNode content(HttpResponse<byte[]> response) throws IOException {
        if (!response.headers().firstValue("Content-Type").orElse("").startsWith("application/json")) {
            return new TextNode(DigestUtils.sha256Hex(response.body()));
        }
        JsonNode json = JSON.readTree(response.body());
        if (!response.uri().getPath().endsWith("/sample")) {
            return json;
        }
        // The first draw of each parameter shows that the stored draws still decode, however they are thinned.
        ObjectNode firstDraws = JSON.createObjectNode();
        json.get("draws")
                .properties()
                .forEach(column ->
                        firstDraws.set(column.getKey(), column.getValue().get(0)));
        return firstDraws;
    }
}
