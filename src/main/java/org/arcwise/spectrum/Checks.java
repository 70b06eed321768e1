package org.arcwise.spectrum;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Refusals of request fields, worded alike everywhere. A field that was left out passes. */
public final class Checks {
    private static final int LIMIT_DIGITS = 10;

    private Checks() {}

    public static void between(String field, @Nullable Number value, double min, double max) {
        if (value != null && !(value.doubleValue() >= min && value.doubleValue() <= max)) {
            throw new InvalidInputException(field + " must be between " + Figures.of(min, LIMIT_DIGITS) + " and "
                    + Figures.of(max, LIMIT_DIGITS) + ", but is " + value + ".");
        }
    }

    public static void positive(String field, @Nullable Double value) {
        if (value != null && !(value > 0 && Double.isFinite(value))) {
            throw new InvalidInputException(field + " must be a number above zero, but is " + value + ".");
        }
    }

    public static void plausibleTime(String field, @Nullable Instant value) {
        if (value != null
                && (value.isBefore(Instant.parse("1900-01-01T00:00:00Z"))
                        || value.isAfter(Instant.parse("2200-01-01T00:00:00Z")))) {
            throw new InvalidInputException(field + " must lie between the years 1900 and 2200, but is " + value + ".");
        }
    }

    /** The text without surrounding space; it must not be empty. */
    public static String name(String field, String text, int maxLength) {
        String stripped = text(field, text.strip(), maxLength);
        if (stripped.isEmpty()) {
            throw new InvalidInputException(field + " must not be empty.");
        }
        return stripped;
    }

    public static String text(String field, String text, int maxLength) {
        if (text.length() > maxLength) {
            throw new InvalidInputException(
                    field + " may have " + maxLength + " characters at most, but has " + text.length() + ".");
        }
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInputException(field + " holds a NUL character. Remove it and try again.");
        }
        return text;
    }

    /** A name from a file, made printable and cut to its end: an odd name is no reason to refuse the data. */
    public static String label(String text, int maxLength) {
        String printable = text.replaceAll("\\p{Cntrl}", " ").strip();
        return printable.isEmpty() ? "unnamed" : StringUtils.right(printable, maxLength);
    }

    /** A list of ids as a query or a form holds it. */
    public static List<Long> ids(String field, String list) {
        try {
            return Arrays.stream(list.split(",", -1))
                    .map(String::strip)
                    .map(Long::valueOf)
                    .distinct()
                    .toList();
        } catch (NumberFormatException malformed) {
            throw new InvalidInputException(field + " must be ids with commas between them, such as 12,15.", malformed);
        }
    }
}
