package org.arcwise.spectrum;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers as messages show them. */
public final class Figures {
    private static final List<String> PREFIXES = List.of("µ", "m", "", "k", "M");

    private Figures() {}

    public static String of(double value) {
        return of(value, 3);
    }

    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal shown = BigDecimal.valueOf(rounded(value, digits)).stripTrailingZeros();
        return Math.abs(shown.scale()) > 12 ? shown.toString() : shown.toPlainString();
    }

    /** To so many significant digits. */
    public static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** For the start of a sentence. A Greek capital would be another symbol. */
    public static String capitalised(String text) {
        return text.charAt(0) < 128 ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    public static String percent(double share) {
        return of(100 * share, 2) + " %";
    }

    public static String hertz(double frequencyHz) {
        int thousands = (int) Math.max(-2, Math.min(2, Math.floor(Math.log10(rounded(frequencyHz, 2)) / 3)));
        return of(frequencyHz / Math.pow(1000, thousands), 2) + " " + PREFIXES.get(thousands + 2) + "Hz";
    }
}
