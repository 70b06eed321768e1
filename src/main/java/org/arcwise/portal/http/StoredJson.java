package org.arcwise.portal.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;

/**
 * JSON for the database. Unlike the API's it keeps non-finite numbers, and it reads what another release wrote with
 * more or fewer fields. The names of a stored record's components are therefore part of the storage format.
 */
public final class StoredJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build();

    private StoredJson() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("Cannot store " + value.getClass() + ": " + e.getMessage());
        }
    }

    public static <T> T read(String json, Class<T> type) {
        return read(json, MAPPER.readerFor(type), type.getName());
    }

    public static <T> T read(String json, TypeReference<T> type) {
        return read(json, MAPPER.readerFor(type), type.getType().getTypeName());
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // the reader was made for T
    private static <T> T read(String json, ObjectReader reader, String type) {
        try {
            return reader.readValue(json);
        } catch (JsonProcessingException e) {
            // Not chained: a JSON failure among the causes is reported as a fault of the request.
            throw new IllegalStateException("Cannot read a stored " + type + ": " + e.getMessage());
        }
    }
}
