package org.arcwise.formats.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers as instruments, spreadsheets and people write them. What is not a finite number gives NaN. */
public final class Numbers {
    private static final int MAX_CHARS = 64;
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*(?!\\1)([.,]\\d*)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+\\-−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern MISSING =
            Pattern.compile("(?i)|-+|[–—?]|[+-]?(nan|inf(inity)?|∞|1\\.#\\w+)|n/?a|null|none|#[\\p{L}/0]+[!?]?");

    private Numbers() {}

    /** A single point or comma is the decimal mark. */
    public static double parse(String text) {
        return parse(text, ' ');
    }

    /** As {@link #parse(String)}, but {@code thousandsMark} before exactly three digits groups thousands. */
    public static double parse(String text, char thousandsMark) {
        if (text.isEmpty() || text.length() > MAX_CHARS || Character.isLetter(text.charAt(0))) {
            return Double.NaN;
        }
        if (thousandsMark != ' ' && isAmbiguous(text) && text.indexOf(thousandsMark) > 0) {
            return parse(text.replace(String.valueOf(thousandsMark), ""));
        }
        String number = text.replace(',', '.');
        if (!PLAIN.matcher(number).matches()) {
            number = respell(text);
            if (!PLAIN.matcher(number).matches()) {
                return Double.NaN;
            }
        }
        double value = Double.parseDouble(number);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text));
    }

    /** The number, or null. */
    public static @Nullable Double parseOrNull(@Nullable String text) {
        double value = text == null ? Double.NaN : parse(text);
        return Double.isNaN(value) ? null : value;
    }

    /** Empty, or one of the ways in which programs write "no value". */
    public static boolean isMissing(String text) {
        return text.length() <= MAX_CHARS && MISSING.matcher(text).matches();
    }

    /** True of 1.234 and 1,234, whose mark could group thousands. */
    public static boolean isAmbiguous(String text) {
        return AMBIGUOUS.matcher(text).matches();
    }

    /** A stored number, whose point is known to be the decimal mark, spelled so that it cannot pass for a thousands mark. */
    public static String withSurePoint(String stored) {
        return isAmbiguous(stored) ? stored + "0" : stored;
    }

    /** The decimal mark that this number proves, or a space if it proves none. */
    public static char provenDecimalMark(String text) {
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0 || isAmbiguous(text) || !isNumber(text)) {
            return ' ';
        }
        char mark = text.charAt(last);
        boolean repeated = text.indexOf(mark) < last;
        return (mark == '.') != repeated ? '.' : ',';
    }

    private static String respell(String text) {
        String number = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .strip()
                .replace('−', '-')
                .replace('–', '-')
                .replace('‐', '-')
                .replace('’', '\'')
                .replace('D', 'E');
        if (text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
            // Normalising would turn 10³ into 103.
            return "";
        }
        if (number.startsWith("'")) {
            number = number.substring(1);
        }
        if (number.startsWith("(") && number.endsWith(")")) {
            number = "-" + number.substring(1, number.length() - 1);
        } else if (number.endsWith("-")) {
            number = "-" + number.substring(0, number.length() - 1);
        }
        Matcher grouped = GROUPED.matcher(number);
        if (grouped.matches() && !isAmbiguous(number)) {
            number = number.replace(grouped.group(1), "");
        }
        return number.replace(',', '.');
    }

    /** The decimal mark that most of these cells prove, or a space. */
    public static char provenDecimalMark(Stream<String> cells) {
        int balance = cells.map(Numbers::provenDecimalMark)
                .mapToInt(mark -> mark == '.' ? 1 : mark == ',' ? -1 : 0)
                .sum();
        return balance > 0 ? '.' : balance < 0 ? ',' : ' ';
    }
}
