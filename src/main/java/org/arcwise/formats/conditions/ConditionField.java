package org.arcwise.formats.conditions;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be said about a measurement, with the names and units that it goes by.
 *
 * @param noun what messages call it, and what stands in braces in a pattern
 * @param names the {@link #key}s of its columns, without the unit
 * @param shortNames those that mean it only together with a unit: T is a time in hours and a temperature in °C
 * @param units its own unit first; none unless it is a number
 * @param usualMax a larger value is so unusual that 1,250 is rather read as 1.25
 * @param ownLabel set for a condition that a stack defines
 */
public record ConditionField(
        String noun,
        Kind kind,
        Pattern names,
        Pattern shortNames,
        List<ConditionUnit> units,
        double usualMax,
        @Nullable String ownLabel) {
    public enum Kind {
        TEXT,
        NUMBER,
        /** A date, with or without the time of day. */
        DATE
    }

    public static final ConditionField CHANNEL =
            text("channel", "(channel|cell|zelle|kanal|cellule)(name|id|number|num|no|nr|index)?");
    public static final ConditionField DATE = new ConditionField(
            "date",
            Kind.DATE,
            Pattern.compile(
                    "(measured(at|on)?|(start|measurement|acquisition|test)?date((and)?time)?|timestamp|datum|start(time)?|startedat)(utc|local)?"),
            Pattern.compile(""),
            List.of(),
            0,
            null);
    public static final ConditionField TIME = text("time", "time|timeofday|uhrzeit|zeit");
    public static final ConditionField OPERATING_HOURS = number(
            "hours",
            "(operating|operation|op|run|running|elapsed|test|total)?(hours|hrs)(onstream|onload|ofoperation)?"
                    + "|(operating|operation|run|running|aging|ageing)time|timeon(stream|load)|betriebs(stunden|zeit|dauer)",
            "t|time|zeit|elapsed(time)?|testtime|age|duration|tos|operating",
            2e5,
            ConditionUnit.of("h", "h|hrs?|hours?|std", 1),
            ConditionUnit.of("days", "d|days?|tage?", 24),
            ConditionUnit.of("min", "mins?|minutes?", 1 / 60.0),
            ConditionUnit.of("s", "s|secs?|seconds?", 1 / 3600.0),
            ConditionUnit.of("kh", "kh", 1000),
            ConditionUnit.of("weeks", "weeks?", 168));
    public static final ConditionField CURRENT = number(
            "current",
            "(dc|load|cell|stack)?current(dc)?|idc|strom",
            "i(stack|cell|load)?|load",
            1000,
            ConditionUnit.of("A", "a|amps?|amperes?|adc", 1),
            ConditionUnit.of("mA", "ma|milliamps?", 1e-3),
            ConditionUnit.of("µA", "ua", 1e-6),
            ConditionUnit.of("nA", "na", 1e-9),
            ConditionUnit.of("kA", "ka", 1e3));
    public static final ConditionField VOLTAGE = number(
            "voltage",
            "(dc|cell|stack)?voltage(dc)?|[uve]dc|spannung",
            "[uve](we|cell|stack)?|potential",
            1000,
            ConditionUnit.of("V", "v|volts?", 1),
            ConditionUnit.of("mV", "mv", 1e-3));
    public static final ConditionField TEMPERATURE = number(
            "temperature",
            "(cell|stack|furnace|oven|operating)?temp(eratur(e)?)?(cell|stack)?",
            "t(cell|stack|furnace|oven)?",
            1500,
            ConditionUnit.of("°C", "(deg(rees?)?|o)?c(elsius)?", 1),
            ConditionUnit.of("K", "k|kelvin", 1).withOffset(-273.15),
            ConditionUnit.of("°F", "(deg(rees?)?)?f(ahrenheit)?", 5 / 9.0).withOffset(-160 / 9.0));
    public static final ConditionField FUEL_UTILISATION = number(
            "utilisation",
            "(fuel)?util(i[sz]ation)?|fu|uf|brenngasnutzung",
            "",
            100,
            ConditionUnit.of("%", "percent|pct", 1),
            ConditionUnit.of("fractions of 1", "fraction", 100));

    /** What a measurement turned out to be. Only tables of conditions say that. */
    public static final ConditionField CAUSE = text("cause", "cause|fault|ursache");

    public static final List<ConditionField> BUILT_IN =
            List.of(CHANNEL, DATE, TIME, OPERATING_HOURS, CURRENT, VOLTAGE, TEMPERATURE, FUEL_UTILISATION);

    private static final Pattern NO_PART_OF_KEY = Pattern.compile("[^\\p{L}\\d|]");
    private static final Pattern ORIGIN = Pattern.compile("(since|from)[a-z]+$");
    private static final int MAX_NAME_CHARS = 100;

    /** A column's name that means the field, with the unit that it states. */
    record Heading(@Nullable ConditionUnit unit) {}

    public static ConditionField text(String noun, String names) {
        return new ConditionField(noun, Kind.TEXT, Pattern.compile(names), Pattern.compile(""), List.of(), 0, null);
    }

    public static ConditionField number(
            String noun, String names, String shortNames, double usualMax, ConditionUnit... units) {
        return new ConditionField(
                noun, Kind.NUMBER, Pattern.compile(names), Pattern.compile(shortNames), List.of(units), usualMax, null);
    }

    /** A name or a unit in lower case, with only its letters and digits. Bars stay, since |I| is an amplitude. */
    public static String key(String text) {
        String spelled = text.replace("Â", "")
                .replace("℃", "C")
                .toLowerCase(Locale.ROOT)
                .replace("%", "percent")
                .replace('µ', 'u')
                .replace('μ', 'u')
                .replace('º', '°');
        return NO_PART_OF_KEY.matcher(spelled).replaceAll("");
    }

    Optional<Heading> heading(String columnName) {
        String key = columnName.length() > MAX_NAME_CHARS ? "" : key(columnName);
        Optional<Heading> whole = headingOfKey(key);
        return whole.isPresent() ? whole : headingOfKey(ORIGIN.matcher(key).replaceFirst(""));
    }

    private Optional<Heading> headingOfKey(String key) {
        if (!key.isEmpty() && names.matcher(key).matches()) {
            return Optional.of(
                    new Heading(unit(key.replaceFirst(".*(?=hours|hrs)", "")).orElse(null)));
        }
        for (int cut = key.length() - 1; cut > 0 && !units.isEmpty(); cut--) {
            String name = key.substring(0, cut);
            if (names.matcher(name).matches() || shortNames.matcher(name).matches()) {
                Optional<ConditionUnit> unit = unit(key.substring(cut).replaceFirst("^in", ""));
                if (unit.isPresent()) {
                    return Optional.of(new Heading(unit.get()));
                }
            }
        }
        // A column that is named after a unit alone, as "days" is.
        return key.endsWith("s") && key.length() > 3 && !key.startsWith("sec")
                ? unit(key).map(Heading::new)
                : Optional.empty();
    }

    Optional<ConditionUnit> unit(String text) {
        String key = key(text);
        return units.stream()
                .filter(unit -> unit.spellings().matcher(key).matches())
                .findFirst();
    }
}
