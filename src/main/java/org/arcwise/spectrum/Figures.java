package org.arcwise.spectrum;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages show them. */
public final class Figures {
    private Figures() {}

    public static String of(double value) {
        return of(value, 3);
    }

    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }
}
