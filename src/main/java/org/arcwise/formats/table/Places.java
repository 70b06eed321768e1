package org.arcwise.formats.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads which cell or electrode an impedance belongs to from the words around it. */
public final class Places {
    public static final String WHOLE = "stack";

    private static final Pattern PLACE = Pattern.compile(
            "(?iu)(?:cells?|zelle|ch|chan|channel|kanal|seg|segment)[ _#-]*(?:\\d+(?:[ -]\\d+)?|(?<=[ _#-])\\p{L}\\d*)|ce|we|we ce|anode|cathode");
    /** Tells one measurement of a cell from the next, not one cell from another. */
    private static final Pattern OCCASION = Pattern.compile(
            "(?iu)(?:run|sweep|scan|cycle|loop|rep(?:eat)?|test|day|week|t)[ _]?\\d.*|\\d[\\d ]*\\p{L}+|.*\\b(?:before|after|initial|final|fresh|aged|[be]o[lt])\\b.*");

    private static final Pattern DERIVED = Pattern.compile(
            "(?iu).*\\b(?:fit\\w*|sim\\w*|model\\w*|calc\\w*|theor\\w*|smooth\\w*|kk|zhit|pred\\w*)\\b.*");

    private Places() {}

    static boolean isWhole(String words) {
        return words.matches("(?i)(whole |full )?stack|total");
    }

    public static boolean isPlace(String words) {
        return isWhole(words) || PLACE.matcher(words).matches();
    }

    /** Computed from a measurement, and not measured. */
    static boolean isDerived(String words) {
        return DERIVED.matcher(words).matches();
    }

    /** @param simultaneous it shares its frequency column with other impedances, so it is no later sweep of theirs */
    public static @Nullable String channel(String words, boolean simultaneous) {
        if (isWhole(words)) {
            return WHOLE;
        }
        if (isPlace(words)) {
            return words.replaceAll("(?i)(?<=\\d) (?=\\d)|(?<=we) (?=ce)", "-")
                    .replaceFirst("(?i)^cell[ _#-]*0*(?=\\d)", "cell ");
        }
        if (!simultaneous || words.isEmpty() || OCCASION.matcher(words).matches()) {
            return null;
        }
        return words.matches("\\d+") ? "cell " + words : words;
    }
}
