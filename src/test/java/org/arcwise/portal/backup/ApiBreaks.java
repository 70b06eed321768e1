package org.arcwise.portal.backup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What a program written against one OpenAPI document would miss in another. Schemas are compared by shape, not by name. */
final class ApiBreaks {
    private final JsonNode released;
    private final JsonNode current;
    private final Set<String> compared = new HashSet<>();
    private final List<String> breaks = new ArrayList<>();

    private ApiBreaks(JsonNode released, JsonNode current) {
        this.released = released;
        this.current = current;
    }

    static List<String> between(JsonNode released, JsonNode current) {
        var comparison = new ApiBreaks(released, current);
        for (var route : released.get("paths").properties()) {
            for (var method : route.getValue().properties()) {
                comparison.operation(
                        method.getKey() + " " + route.getKey(),
                        method.getValue(),
                        current.get("paths").path(route.getKey()).path(method.getKey()));
            }
        }
        return comparison.breaks;
    }

    private void operation(String where, JsonNode then, JsonNode now) {
        if (now.isMissingNode()) {
            breaks.add(where + " is gone");
            return;
        }
        schema(where + " parameters", parameters(then), parameters(now), true);
        content(where + " request", then.path("requestBody"), now.path("requestBody"), true);
        for (var response : then.path("responses").properties()) {
            content(
                    where + " answer",
                    response.getValue(),
                    now.path("responses").path(response.getKey()),
                    false);
        }
    }

    private static JsonNode parameters(JsonNode operation) {
        var object = JsonNodeFactory.instance.objectNode();
        var properties = object.putObject("properties");
        var required = object.putArray("required");
        for (JsonNode parameter : operation.path("parameters")) {
            properties.set(parameter.get("name").asText(), parameter.get("schema"));
            if (parameter.path("required").asBoolean()) {
                required.add(parameter.get("name"));
            }
        }
        return object;
    }

    private void content(String where, JsonNode then, JsonNode now, boolean sent) {
        for (var type : then.path("content").properties()) {
            schema(
                    where,
                    type.getValue().path("schema"),
                    now.path("content").path(type.getKey()).path("schema"),
                    sent);
        }
    }

    private void schema(String where, JsonNode thenOrLink, JsonNode nowOrLink, boolean sent) {
        if (thenOrLink.isMissingNode()) {
            return;
        }
        if (nowOrLink.isMissingNode()) {
            breaks.add(where + " is gone");
            return;
        }
        if (thenOrLink.has("$ref") && !compared.add(thenOrLink.get("$ref") + " " + nowOrLink.get("$ref") + sent)) {
            return;
        }
        JsonNode then = resolved(released, thenOrLink);
        JsonNode now = resolved(current, nowOrLink);
        missing(then.path("type"), now.path("type"))
                .forEach(type -> breaks.add(where + " is no longer of type " + type));
        missing(then.path("enum"), now.path("enum")).forEach(value -> breaks.add(where + " has lost " + value));
        if (sent) {
            missing(now.path("required"), then.path("required"))
                    .forEach(field -> breaks.add(where + "." + field + " must now be sent"));
        }
        for (var field : then.path("properties").properties()) {
            schema(
                    where + "." + field.getKey(),
                    field.getValue(),
                    now.path("properties").path(field.getKey()),
                    sent);
        }
        for (String nested : List.of("items", "additionalProperties")) {
            schema(where + "[]", then.path(nested), now.path(nested), sent);
        }
    }

    private static JsonNode resolved(JsonNode document, JsonNode schema) {
        if (schema.has("$ref")) {
            return resolved(document, document.at(schema.get("$ref").asText().substring(1)));
        }
        // A nullable reference is written as a choice between it and null.
        JsonNode first = schema.has("anyOf") ? schema.get("anyOf").get(0) : MissingNode.getInstance();
        return first.isMissingNode() ? schema : resolved(document, first);
    }

    private static Set<String> missing(JsonNode wanted, JsonNode offered) {
        Set<String> missing = texts(wanted);
        missing.removeAll(texts(offered));
        missing.remove("null");
        return missing;
    }

    private static Set<String> texts(JsonNode oneOrMany) {
        Set<String> texts = new TreeSet<>();
        if (oneOrMany.isTextual()) {
            texts.add(oneOrMany.asText());
        }
        oneOrMany.forEach(value -> texts.add(value.asText()));
        return texts;
    }
}
