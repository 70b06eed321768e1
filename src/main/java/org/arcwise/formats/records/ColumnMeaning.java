package org.arcwise.formats.records;

import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a column's title says that it holds.
 *
 * @param name the title without its unit
 * @param unit as written; empty where none is
 * @param toSi NaN for a unit that does not suit the quantity
 */
record ColumnMeaning(String name, String unit, Quantity quantity, double toSi) {
    enum Quantity {
        TIME("(elapsed|rel(ative)?|total|test|abs(olute)?)? ?(times?|t|zeit|temps|time ?stamps?|date ?time|elapsed"
                + "|seconds?|secs?)( (elapsed|vector|axis|data))?"),
        SAMPLING_RATE("fs|f s|sr|rate|(.* )?sampl(e|ing) ?(rate|freq(uency)?)|abtastrate"),
        SAMPLING_INTERVAL("dt|delta ?[tx]|time ?step|sampl(e|ing) ?(interval|period|time)"),
        /** A frequency or an impedance. */
        SPECTRAL(".*freq.*|f|k?hz|omega.*|ω.*|z( .*)?|z(re|im|mod|phz).*|(re|im) ?z( .*)?"),
        CURRENT(".*(current|strom|courant).*|(curr?|amps?|i|im)( .*|\\d+)?|i(stack|cell|load|meas|dc|ac)"),
        VOLTAGE(".*(volt|potential|spannung|tension).*|(u|v|e|ewe|ece|vf)( .*|\\d+)?|[uve]?(cell|stack|zelle)s? ?\\d*"),
        OTHER("");

        private final Pattern names;

        Quantity(String names) {
            this.names = Pattern.compile(names);
        }
    }

    private record Unit(Quantity quantity, double toSi) {}

    private static final Map<String, Double> PREFIXES =
            Map.of("", 1.0, "k", 1e3, "m", 1e-3, "µ", 1e-6, "μ", 1e-6, "u", 1e-6, "n", 1e-9, "milli", 1e-3);
    private static final Pattern UNIT = Pattern.compile("(|k|m|µ|μ|u|n|milli)"
            + "(?:(a|amps?|amperes?)|(v|volts?)(?: ?dc| vs.*)?|(s|secs?|seconds?)|(hz|sa?/s|sps))|(min|h)");
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern SLASHED = Pattern.compile("(.+?)\\s*(?:/| in |, )\\s*(.+)");
    private static final Pattern SUFFIXED =
            Pattern.compile("(.+?)(?:[ _.-]+|(?<=[a-z0-9])(?=[A-Z][a-z]?$))([A-Za-zµμ]+)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+");
    private static final Pattern NOT_MEASURED = Pattern.compile(
            "control|ctrl|range|limit|set ?point|\\bset\\b|target|command|demand|step time|cycle time|temp\\b|temperat|(amp|watt) ?hours?");

    static ColumnMeaning of(String title) {
        String text =
                title.replaceAll("[<>]", "").replace('（', '(').replace('）', ')').strip();
        // No title is this long, and the patterns are quadratic.
        if (text.length() > 200) {
            return new ColumnMeaning(text, "", Quantity.OTHER, 1);
        }
        for (Pattern form : new Pattern[] {BRACKETED, SLASHED, SUFFIXED}) {
            Matcher parts = form.matcher(text);
            if (parts.matches()) {
                String name = parts.group(1);
                // "Stack" alone is a voltage, but "Stack (A)" is not.
                Quantity named = words(name).matches("cell|stack") ? Quantity.OTHER : quantityNamed(name);
                Unit unit = unit(parts.group(2).strip());
                if (named == Quantity.SAMPLING_INTERVAL && unit.quantity == Quantity.TIME) {
                    return new ColumnMeaning(name, parts.group(2), named, unit.toSi);
                }
                if (unit.quantity != Quantity.OTHER
                        && (named == unit.quantity || (named == Quantity.OTHER && form != SUFFIXED))) {
                    return byUnit(name, parts.group(2), named, unit);
                }
                if (form != SUFFIXED && named != Quantity.OTHER && isForeignUnit(parts.group(2))) {
                    return new ColumnMeaning(name, parts.group(2), named, Double.NaN);
                }
                if (named == Quantity.OTHER
                        && (unit.quantity == Quantity.VOLTAGE || parts.group(2).matches("m?A"))) {
                    return byUnit(name, parts.group(2), named, unit);
                }
            }
        }
        return withInnerUnit(text);
    }

    /** As in "Voltage (mV) cell 1". */
    private static ColumnMeaning withInnerUnit(String text) {
        Quantity named = quantityNamed(text);
        return WORD.matcher(text)
                .results()
                .skip(1)
                .map(MatchResult::group)
                .filter(word -> named != Quantity.OTHER && isUnitOf(named, word))
                .findFirst()
                .map(word -> new ColumnMeaning(text, word, named, unit(word).toSi))
                .orElse(new ColumnMeaning(text, "", named, 1));
    }

    private static ColumnMeaning byUnit(String name, String unitText, Quantity named, Unit unit) {
        Quantity quantity = unit.quantity;
        if (named == Quantity.OTHER && quantity == Quantity.SAMPLING_RATE) {
            quantity = Quantity.SPECTRAL;
        } else if (NOT_MEASURED.matcher(words(name)).find()) {
            quantity = Quantity.OTHER;
        }
        return new ColumnMeaning(name, unitText, quantity, unit.toSi);
    }

    /** Tells "(A/cm²)" and "(counts)" from a remark such as "(cell 1)" or "(hh:mm:ss)". */
    private static boolean isForeignUnit(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        return unit(lower).quantity != Quantity.OTHER || lower.matches(".*(cm|m²|m2|/g|count|lsb|%|°|deg).*|[ck]");
    }

    private static Quantity quantityNamed(String name) {
        String words = words(name);
        if (!NOT_MEASURED.matcher(words).find()) {
            for (Quantity quantity : Quantity.values()) {
                if (quantity.names.matcher(words).matches()) {
                    return quantity;
                }
            }
        }
        return Quantity.OTHER;
    }

    private static String words(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
    }

    private static Unit unit(String text) {
        Matcher unit = UNIT.matcher(text.toLowerCase(Locale.ROOT));
        if (!unit.matches()) {
            return new Unit(Quantity.OTHER, Double.NaN);
        }
        if (unit.group(6) != null) {
            return new Unit(Quantity.TIME, unit.group(6).equals("h") ? 3600 : 60);
        }
        double prefix = PREFIXES.getOrDefault(unit.group(1), 1.0);
        if (unit.group(5) != null) {
            return new Unit(Quantity.SAMPLING_RATE, text.startsWith("M") ? 1e6 : prefix);
        }
        return new Unit(
                unit.group(2) != null ? Quantity.CURRENT : unit.group(3) != null ? Quantity.VOLTAGE : Quantity.TIME,
                prefix);
    }

    static boolean isUnitOf(Quantity quantity, String text) {
        return unit(text).quantity == quantity;
    }

    /** NaN for a unit that does not suit the quantity. */
    static double factorOf(Quantity quantity, String text) {
        return isUnitOf(quantity, text) ? unit(text).toSi : Double.NaN;
    }

    boolean is(Quantity other) {
        return quantity == other;
    }

    /** The rate that a value under this title states, or NaN. */
    double samplingRateHz(double value) {
        return is(Quantity.SAMPLING_RATE)
                ? value * toSi
                : is(Quantity.SAMPLING_INTERVAL) ? 1 / (value * toSi) : Double.NaN;
    }
}
