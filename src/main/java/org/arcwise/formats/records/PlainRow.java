package org.arcwise.formats.records;

import java.util.stream.IntStream;
import org.arcwise.formats.text.Separator;

/**
 * The fast way through a line of nothing but plain numbers, which nearly every line of a long record is. It makes no
 * strings and is within a few ulp; any other line is left to the general reader.
 */
final class PlainRow {
    private static final long MOST_MANTISSA = 100_000_000_000_000_000L;
    private static final double[] POWERS =
            IntStream.range(0, 60).mapToDouble(power -> Math.pow(10, power)).toArray();

    private final char mark;
    private final int exactColumn;
    private String line = "";
    private int position;

    /** @param exactColumn rounded correctly, since the clock check looks at the last bits of the time */
    PlainRow(Separator separator, int exactColumn) {
        this.exactColumn = exactColumn;
        mark = separator.mark();
    }

    /** Whether the line is exactly so many plain numbers, which are then in the row. */
    boolean read(String text, double[] row, int width) {
        line = text;
        position = 0;
        for (int column = 0; column < width; column++) {
            skipSpaces();
            row[column] = number(column == exactColumn);
            boolean parted = peek() == mark || position == line.length();
            if (Double.isNaN(row[column]) || !parted) {
                return false;
            }
            position++;
        }
        skipSpaces();
        return position >= line.length();
    }

    private double number(boolean exact) {
        int start = position;
        boolean negative = takeSign();
        long mantissa = 0;
        int exponent = 0;
        int digits = 0;
        boolean fraction = false;
        for (char c = peek(); ; c = peek()) {
            if (c >= '0' && c <= '9') {
                digits++;
                if (mantissa < MOST_MANTISSA) {
                    mantissa = 10 * mantissa + (c - '0');
                    exponent -= fraction ? 1 : 0;
                } else {
                    exponent += fraction ? 0 : 1;
                }
            } else if (!fraction && (c == '.' || (c == ',' && mark != ','))) {
                fraction = true;
            } else {
                break;
            }
            position++;
        }
        if (peek() == 'e' || peek() == 'E') {
            position++;
            exponent += power();
        }
        if (digits == 0 || Math.abs(exponent) >= POWERS.length) {
            return Double.NaN;
        }
        if (exact && (mantissa >= 1L << 53 || Math.abs(exponent) > 22)) {
            return Double.parseDouble(line.substring(start, position).replace(',', '.'));
        }
        double value = exponent < 0 ? (double) mantissa / POWERS[-exponent] : (double) mantissa * POWERS[exponent];
        return negative ? -value : value;
    }

    /** Beyond any usable exponent where there are no digits. */
    private int power() {
        boolean negative = takeSign();
        int start = position;
        int power = 0;
        for (; peek() >= '0' && peek() <= '9' && position < start + 4; position++) {
            power = 10 * power + (peek() - '0');
        }
        return position == start ? 1_000_000 : negative ? -power : power;
    }

    private boolean takeSign() {
        char sign = peek();
        position += sign == '-' || sign == '+' ? 1 : 0;
        return sign == '-';
    }

    private void skipSpaces() {
        while (peek() == ' ') {
            position++;
        }
    }

    private char peek() {
        return position < line.length() ? line.charAt(position) : '\0';
    }
}
