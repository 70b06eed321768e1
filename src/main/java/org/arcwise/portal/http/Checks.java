package org.arcwise.portal.http;

import java.time.Instant;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Refusals of request fields, worded alike everywhere. A field that was left out passes. */
public final class Checks {
    private Checks() {}

    public static void between(String field, @Nullable Number value, double min, double max) {
        if (value != null && !(value.doubleValue() >= min && value.doubleValue() <= max)) {
            throw new InvalidInputException(
                    field + " must be between " + plain(min) + " and " + plain(max) + ", but is " + value + ".");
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

    /** Refuses an edit that was made on an older state than the stored one. */
    public static void sameVersion(String kind, @Nullable Integer edited, int stored) {
        if (edited == null) {
            throw new InvalidInputException("version is missing. Send the version of the " + kind + " as you read it.");
        }
        if (edited != stored) {
            throw ProblemException.conflict("Someone else changed this " + kind
                    + " since you opened it. Reload it and make your change again.");
        }
    }

    private static String plain(double value) {
        return java.math.BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
