package org.arcwise.formats.conditions;

import java.util.regex.Pattern;
import org.arcwise.spectrum.Figures;

/**
 * A unit in which a condition may be written.
 *
 * @param spellings a regular expression for its {@link ConditionField#key}
 * @param factor with {@code offset}, turns a value into the condition's own unit
 */
public record ConditionUnit(String symbol, Pattern spellings, double factor, double offset) {
    public static ConditionUnit of(String symbol, String spellings, double factor) {
        return new ConditionUnit(symbol, Pattern.compile(spellings), factor, 0);
    }

    ConditionUnit withOffset(double newOffset) {
        return new ConditionUnit(symbol, spellings, factor, newOffset);
    }

    /** Rounded, so that 5024 mA is 5.024 A to the last digit. */
    double convert(double value) {
        return factor == 1 && offset == 0 ? value : Figures.rounded(value * factor + offset, 14);
    }
}
