package org.arcwise.portal.http;

import java.util.Locale;

/** How enum constants are spelled in JSON, query parameters and OpenAPI: VB_MEAN_FIELD is vb-mean-field. */
public final class ApiNames {
    private ApiNames() {}

    public static String of(Enum<?> constant) {
        return of(constant.name());
    }

    static String of(String constantName) {
        return constantName.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
