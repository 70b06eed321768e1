package org.arcwise.portal.database;

import java.util.Map;
import java.util.Optional;

/** Reads environment variables. One that is blank counts as unset, as compose files pass them. */
public final class Setting {
    private Setting() {}

    public static Optional<String> text(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    public static int number(Map<String, String> environment, String name, int min, int max, int otherwise) {
        String text = text(environment, name).orElse(null);
        if (text == null) {
            return otherwise;
        }
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) < min || Integer.parseInt(text) > max) {
            throw new OperatorException(
                    name + " must be a number from " + min + " to " + max + ", not \"" + text + "\".");
        }
        return Integer.parseInt(text);
    }

    /** Escaped, since Quarkus would read a dollar sign in a password as the start of an expression. */
    public static void handToQuarkus(String property, String value) {
        System.setProperty(property, value.replace("$", "\\$"));
    }
}
