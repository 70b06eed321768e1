package org.arcwise.formats.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Dates and times in the spellings of lab computers. */
public final class Dates {
    private static final int MAX_CHARS = 200;
    private static final LocalDateTime SERIAL_EPOCH = LocalDate.of(1899, 12, 30).atStartOfDay();
    /** What MATLAB counts on the day from which spreadsheets count. */
    private static final double MATLAB_DAYS = 693_960;

    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<![\\d:])(\\d{1,2}):(\\d{1,2})(?::(\\d{1,2})(?:[.,]\\d+)?)?\\h*(?:([ap])\\.?\\h?m\\b\\.?)?"
                    + "(?:\\h*(Z|UTC|GMT)\\b)?(?:\\h?([+-]\\d\\d(?::?\\d\\d)?)$)?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(?<!\\d)(\\d{4})([-/.])(\\d{1,2})\\2(\\d{1,2})(?!\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<![\\d.])(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern MONTH_NAME = Pattern.compile(
            "(?iu)(?<!\\p{L})(jan|feb|m(?:a|ä|ae)r|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])\\p{L}*");
    private static final List<String> MONTHS = List.of(
            "jan", "feb", "mar mär maer", "apr", "may mai", "jun", "jul", "aug", "sep", "oct okt", "nov", "dec dez");
    private static final Pattern DAY = Pattern.compile("(?<!\\d)\\d{1,2}(?!\\d)");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");

    private Dates() {}

    /**
     * The date in the text, at the time in the text or else at midnight; null if there is no valid date.
     *
     * @param likelyOrder taken for a date such as 4/11/2025, unless an AM or PM points to month first
     */
    public static @Nullable Stamp parse(String text, DateOrder likelyOrder) {
        if (text.length() > MAX_CHARS) {
            return null;
        }
        try {
            Matcher time = TIME.matcher(text.strip());
            if (!time.find()) {
                return onDate(text, LocalTime.MIDNIGHT, null, likelyOrder);
            }
            boolean twelveHour = time.group(4) != null;
            int hour = Integer.parseInt(time.group(1));
            if (twelveHour) {
                hour = hour % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
            }
            LocalTime timeOfDay = LocalTime.of(
                    hour, Integer.parseInt(time.group(2)), time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
            ZoneOffset offset = time.group(6) != null
                    ? ZoneOffset.of(time.group(6))
                    : time.group(5) != null ? ZoneOffset.UTC : null;
            return onDate(time.replaceAll(" "), timeOfDay, offset, twelveHour ? DateOrder.MONTH_FIRST : likelyOrder);
        } catch (DateTimeException impossibleDate) {
            return null;
        }
    }

    /** For formats that write the month first. Other programs put the day first with dots, so there it can be overruled. */
    public static @Nullable Stamp parseMonthFirst(String text) {
        Stamp stamp = parse(text, DateOrder.MONTH_FIRST);
        if (stamp == null || stamp.order() == null) {
            return stamp;
        }
        Stamp settled = stamp.inOrder(DateOrder.MONTH_FIRST);
        return stamp.guessed()
                ? settled
                : new Stamp(settled.written(), stamp.offset(), DateOrder.MONTH_FIRST, false, 0);
    }

    /** A date that was saved as a number: a spreadsheet's days, 20250304, MATLAB's days, or Unix seconds or milliseconds. */
    public static @Nullable Stamp ofNumber(double value) {
        if (value > 19_800_000 && value < 22_000_000 && value == Math.rint(value)) {
            return parse(Long.toString((long) value).replaceFirst("(....)(..)(..)", "$1-$2-$3"), DateOrder.DAY_FIRST);
        }
        if (value > 1e8) {
            Stamp utc = after(LocalDate.EPOCH.atStartOfDay(), value > 1e11 ? value / 1000 : value);
            return utc == null ? null : new Stamp(utc.written(), ZoneOffset.UTC, null, false, 0);
        }
        return after(SERIAL_EPOCH, Math.rint((value > MATLAB_DAYS ? value - MATLAB_DAYS : value) * 86_400));
    }

    /** The order that a date such as 25/10/2024 proves; null if it proves none. */
    public static @Nullable DateOrder provenOrder(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (YEAR_FIRST.matcher(text).find() || !date.find()) {
            return null;
        }
        return number(date, 1) > 12 ? DateOrder.DAY_FIRST : number(date, 3) > 12 ? DateOrder.MONTH_FIRST : null;
    }

    /** Days since 30 December 1899, as Windows programs and spreadsheets count them. */
    public static @Nullable Stamp ofSerialDays(double days) {
        return after(SERIAL_EPOCH, days * 86_400 + 5e-4);
    }

    /** Null unless the result is a time at which a spectrum could have been measured. */
    public static @Nullable Stamp after(LocalDateTime epoch, double seconds) {
        if (!(seconds > 0 && seconds < 1e11)) {
            return null;
        }
        LocalDateTime time = epoch.plusSeconds((long) seconds);
        return isPlausible(time.getYear()) ? Stamp.of(time) : null;
    }

    private static boolean isPlausible(int year) {
        return year > 1980 && year < 2200;
    }

    private static @Nullable Stamp onDate(
            String text, LocalTime time, @Nullable ZoneOffset offset, DateOrder likelyOrder) {
        Matcher yearFirst = YEAR_FIRST.matcher(text);
        if (yearFirst.find()) {
            return stamp(number(yearFirst, 1), number(yearFirst, 3), number(yearFirst, 4), time, offset, null, false);
        }
        Matcher yearLast = YEAR_LAST.matcher(text);
        if (yearLast.find()) {
            int first = number(yearLast, 1);
            int second = number(yearLast, 3);
            int year = number(yearLast, 4);
            year += year < 80 ? 2000 : year < 100 ? 1900 : 0;
            boolean dotted = yearLast.group(2).equals(".");
            boolean dayFirst = first > 12 || (second <= 12 && (dotted || likelyOrder == DateOrder.DAY_FIRST));
            DateOrder taken = dayFirst ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
            boolean open = first <= 12 && second <= 12 && first != second;
            return stamp(
                    year,
                    dayFirst ? second : first,
                    dayFirst ? first : second,
                    time,
                    offset,
                    open ? taken : null,
                    open && !dotted);
        }
        Matcher day = DAY.matcher(text);
        Matcher year = YEAR.matcher(text);
        // The last name, because a weekday such as "martes" may begin like a month.
        Optional<String> name =
                MONTH_NAME.matcher(text).results().map(found -> found.group(1)).reduce((a, b) -> b);
        if (name.isEmpty() || !day.find() || !year.find()) {
            return null;
        }
        String key = name.get().toLowerCase(Locale.ROOT);
        int month = 1
                + IntStream.range(0, 12)
                        .filter(i -> MONTHS.get(i).contains(key))
                        .findFirst()
                        .orElse(-1);
        return stamp(number(year, 0), month, number(day, 0), time, offset, null, false);
    }

    private static @Nullable Stamp stamp(
            int year,
            int month,
            int day,
            LocalTime time,
            @Nullable ZoneOffset offset,
            @Nullable DateOrder order,
            boolean guessed) {
        return isPlausible(year)
                ? new Stamp(LocalDate.of(year, month, day).atTime(time), offset, order, guessed, 0)
                : null;
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}
