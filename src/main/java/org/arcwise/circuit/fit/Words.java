package org.arcwise.circuit.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;

/** Numbers and lists as they stand in a warning. */
final class Words {
    private static final List<String> PREFIXES = List.of("µ", "m", "", "k", "M");

    private Words() {}

    static double round(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    static String number(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(round(value, digits)).stripTrailingZeros().toPlainString()
                : "too large to compute";
    }

    static String percent(double share) {
        return number(100 * share, 2) + " %";
    }

    static String hertz(double frequencyHz) {
        int thousands = (int) Math.max(-2, Math.min(2, Math.floor(Math.log10(round(frequencyHz, 2)) / 3)));
        return number(frequencyHz / Math.pow(1000, thousands), 2) + " " + PREFIXES.get(thousands + 2) + "Hz";
    }

    /** "a", "a and b", "a, b and c". */
    static String list(Collection<String> items) {
        List<String> all = List.copyOf(items);
        int last = all.size() - 1;
        return last == 0 ? all.get(0) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }
}
