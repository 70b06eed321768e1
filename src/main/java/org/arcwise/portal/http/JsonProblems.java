package org.arcwise.portal.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcwise.spectrum.InvalidInputException;

/** Says what is wrong with a JSON body in the API's own words, without Java's. */
final class JsonProblems {
    private JsonProblems() {}

    static Problem describe(JsonProcessingException failure) {
        if (failure.getCause() instanceof InvalidInputException refusedByConstructor) {
            return Problem.of(422, String.valueOf(refusedByConstructor.getMessage()));
        }
        if (!(failure instanceof JsonMappingException mapping)
                || mapping.getPath().isEmpty()) {
            String where = failure.getLocation() == null
                    ? ""
                    : " Look at line " + failure.getLocation().getLineNr() + ", column "
                            + failure.getLocation().getColumnNr() + ".";
            return Problem.of(400, "The body is not the JSON that this route takes." + where);
        }
        String field = mapping.getPath().stream()
                .map(step -> step.getFieldName() == null ? String.valueOf(step.getIndex()) : step.getFieldName())
                .collect(Collectors.joining("."));
        if (mapping instanceof UnrecognizedPropertyException unknown) {
            String known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .collect(Collectors.joining(", "));
            return Problem.of(422, field + " is not a field here. The fields are " + known + ".");
        }
        if (mapping instanceof InvalidNullException
                || mapping.getOriginalMessage().startsWith("Missing required")) {
            return Problem.of(422, field + " is required.");
        }
        Class<?> type = mapping instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
        return Problem.of(
                422, field + (type == null ? " is malformed or out of range." : " must be " + expected(type) + "."));
    }

    static String expected(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(value -> ApiNames.of((Enum<?>) value))
                    .collect(Collectors.joining(", ", "one of ", ""));
        } else if (Set.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
            return "a whole number";
        } else if (type == double.class || type == Double.class) {
            return "a number";
        } else if (type == boolean.class || type == Boolean.class) {
            return "true or false";
        } else if (type == Instant.class) {
            return "a time such as 2026-03-01T14:30:00Z";
        } else if (type == String.class) {
            return "text";
        }
        return type.isArray() || Collection.class.isAssignableFrom(type) ? "a list" : "an object";
    }
}
