package org.arcwise.health.findings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.arcwise.health.indicators.Indicator;
import org.arcwise.health.indicators.Observation;
import org.arcwise.health.indicators.ObservedSeries;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.Interval;

/** Numbers as they stand in sentences. */
final class Words {
    private Words() {}

    /** "the total resistance rose by 12 % (9.5 to 15 %)", or with signs where the direction is open. */
    static String move(Indicator indicator, Interval percent) {
        if (percent.contains(0)) {
            return indicator.inWords() + " moved by " + signed(percent.median()) + " % (" + signed(percent.q025())
                    + " to " + signed(percent.q975()) + " %)";
        }
        boolean rose = percent.median() >= 0;
        return indicator.inWords() + (rose ? " rose by " : " fell by ")
                + number(Math.abs(percent.median())) + " % (" + number(rose ? percent.q025() : -percent.q975()) + " to "
                + number(rose ? percent.q975() : -percent.q025()) + " %)";
    }

    static String rate(Indicator indicator, Interval percentPerKh) {
        return Figures.capitalised(indicator.inWords()) + " rises by " + twoDigits(percentPerKh.median())
                + " % per 1,000 h (" + twoDigits(percentPerKh.q025()) + " to " + twoDigits(percentPerKh.q975())
                + " %).";
    }

    private static String signed(double value) {
        String size = number(Math.abs(value));
        return size.equals("0.0") ? size : (value < 0 ? "−" : "+") + size;
    }

    private static String twoDigits(double value) {
        return new BigDecimal(value, new MathContext(2)).toPlainString().replace('-', '−');
    }

    /** Never claims certainty. */
    static String probability(double probability) {
        if (probability > 0.99) {
            return "over 99 %";
        }
        return probability < 0.01 ? "under 1 %" : Math.round(100 * probability) + " %";
    }

    static String number(double value) {
        return String.format(Locale.ROOT, Math.abs(value) < 9.95 ? "%.1f" : "%,.0f", value)
                .replace('-', '−');
    }

    static String turn(Indicator indicator, Signal.Turn turn) {
        return indicator.inWords() + " rises faster: " + twoDigits(turn.after().median()) + " % per 1,000 h, after "
                + twoDigits(turn.before().median());
    }

    static String hours(double hours) {
        return number(hours) + " h";
    }

    static String when(Observation observation, ObservedSeries series) {
        Double hours = series.hours(observation);
        if (hours == null) {
            return observation.placement().name();
        }
        return hours(hours) + (series.timeline().isOperatingTime() ? "" : " after the first measurement");
    }
}
