package org.arcwise.formats.conditions;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a companion table or a file name can say about a measurement, and the names it goes by in each. */
public enum ConditionField {
    CHANNEL("channel", "channel|cell|cellname|cellid|cellnumber"),
    DATE(
            "date",
            "measuredat|measured|date|datetime|dateandtime|timestamp|datum|start|starttime|startedat|measurementdate"),
    TIME("time", "time|timeofday|uhrzeit"),
    OPERATING_HOURS(
            "hours",
            "(operating|run|running|elapsed)?hours(since[a-z]+|onstream|onload)?|(operating|run|elapsed)?timeh(ours)?|th"),
    CURRENT_A("current", "(dc|load)?current(a)?|ia|idca"),
    CURRENT_MA("milliamps", "(dc|load)?currentma|ima|idcma"),
    VOLTAGE_V("voltage", "(dc|cell|stack)?voltage(v)?|[uve]v"),
    TEMPERATURE_C("temperature", "(temperature|temp)((deg)?c(elsius)?(from[a-z]+)?)?|t(deg)?c"),
    FUEL_UTILISATION_PERCENT("utilisation", "(fuel)?utili[sz]ation(percent|pct)?|(fu|uf)(percent|pct)?");

    /** Stands in braces in a pattern. */
    final String placeholder;

    private final String columnNames;

    ConditionField(String placeholder, String columnNames) {
        this.placeholder = placeholder;
        this.columnNames = columnNames;
    }

    /** A column's name in lower case, with only its letters and digits. */
    static String key(String columnName) {
        return columnName.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    static Optional<ConditionField> ofColumn(String name) {
        return Arrays.stream(values())
                .filter(field -> key(name).matches(field.columnNames))
                .findFirst();
    }
}
