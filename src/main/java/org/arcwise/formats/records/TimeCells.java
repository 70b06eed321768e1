package org.arcwise.formats.records;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcwise.formats.text.Numbers;

/** Reads a time column of clock times, with or without dates, as seconds that run on past midnight. */
final class TimeCells {
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?<![\\d:+])(\\d{1,4}):(\\d\\d):(\\d\\d(?:[.,]\\d+)?)\\s*([ap]m)?");
    private static final double DAY_S = 86_400;

    private double previousS;
    private double daysS;

    static boolean isClock(String cell) {
        return cell.indexOf(':') > 0 && CLOCK.matcher(cell).find();
    }

    /** NaN if the cell holds no clock time. */
    double seconds(String cell) {
        Matcher clock = CLOCK.matcher(cell);
        if (!clock.find()) {
            return Double.NaN;
        }
        int hours = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            hours = hours % 12 + (clock.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        double seconds = 3600.0 * hours + 60 * Integer.parseInt(clock.group(2)) + Numbers.parse(clock.group(3));
        if (seconds < previousS - DAY_S / 2) {
            daysS += DAY_S;
        }
        previousS = seconds;
        return daysS + seconds;
    }
}
