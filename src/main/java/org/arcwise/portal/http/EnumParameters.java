package org.arcwise.portal.http;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Arrays;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads enums in paths, queries and forms by their API names. */
@Provider
public class EnumParameters implements ParamConverterProvider {
    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type genericType, Annotation[] annotations) {
        if (!type.isEnum()) {
            return null;
        }
        return new ParamConverter<>() {
            @Override
            public T fromString(String text) {
                return Arrays.stream(type.getEnumConstants())
                        .filter(constant -> toString(constant).equals(text))
                        .findFirst()
                        .orElseThrow(() -> new WebApplicationException(
                                new InvalidInputException(
                                        "\"" + text + "\" is not " + JsonProblems.expected(type) + "."),
                                422));
            }

            @Override
            public String toString(T constant) {
                return ApiNames.of((Enum<?>) constant);
            }
        };
    }
}
