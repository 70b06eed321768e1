package org.arcwise.health;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.arcwise.spectrum.Interval;

/** Numbers as they stand in sentences. */
final class Words {
    private Words() {}

    /** "the total resistance rose by 12 % (9.5 to 15 %)", or with signs where the direction is open. */
    static String move(IndicatorMove move) {
        Interval percent = move.percent();
        if (percent.contains(0)) {
            return IndicatorNames.inWords(move.indicator()) + " moved by " + signed(percent.median()) + " % ("
                    + signed(percent.q025()) + " to " + signed(percent.q975()) + " %)";
        }
        boolean rose = percent.median() >= 0;
        return IndicatorNames.inWords(move.indicator()) + (rose ? " rose by " : " fell by ")
                + number(Math.abs(percent.median())) + " % (" + number(rose ? percent.q025() : -percent.q975()) + " to "
                + number(rose ? percent.q975() : -percent.q025()) + " %)";
    }

    static String rate(String indicator, Interval percentPerKh) {
        return capitalised(IndicatorNames.inWords(indicator)) + " rises by " + twoDigits(percentPerKh.median())
                + " % per 1,000 h (" + twoDigits(percentPerKh.q025()) + " to " + twoDigits(percentPerKh.q975())
                + " %).";
    }

    private static String signed(double value) {
        String size = number(Math.abs(value));
        return size.equals("0.0") ? size : (value < 0 ? "−" : "+") + size;
    }

    private static String twoDigits(double value) {
        return new BigDecimal(value, new MathContext(2)).toPlainString();
    }

    /** Never claims certainty. */
    static String probability(double probability) {
        if (probability > 0.99) {
            return "over 99 %";
        }
        return probability < 0.01 ? "under 1 %" : Math.round(100 * probability) + " %";
    }

    static String number(double value) {
        return String.format(Locale.ROOT, Math.abs(value) < 9.95 ? "%.1f" : "%.0f", value)
                .replace('-', '−');
    }

    static String when(JudgedPoint point, Timeline timeline) {
        Double hours = point.hours();
        if (hours == null) {
            return point.placement().name();
        }
        return number(hours) + (timeline.isOperatingTime() ? " h" : " h after the first measurement");
    }

    static String capitalised(String text) {
        // A Greek capital would be another symbol.
        return text.charAt(0) < 128 ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }
}
