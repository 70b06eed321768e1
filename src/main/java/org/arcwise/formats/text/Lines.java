package org.arcwise.formats.text;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.arcwise.formats.limits.Limits;

/** The lines of a text that are not blank, cut out on demand so that a large file is held only once. */
public final class Lines extends AbstractList<String> {
    private final String text;
    private int[] starts = new int[256];
    private int[] numbers = new int[256];
    private int size;

    public Lines(String text) {
        this.text = text;
        int number = 1;
        int start = 0;
        boolean blank = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isLineEnd(c)) {
                // CR LF and CR CR LF each end one line.
                if (c == '\n' || !(text.startsWith("\n", i + 1) || text.startsWith("\r\n", i + 1))) {
                    number++;
                }
                start = i + 1;
                blank = true;
            } else if (blank && c > ' ') {
                blank = false;
                append(start, number);
            }
        }
    }

    /** A line longer than {@link Limits#MAX_LINE_CHARS} is cut one character past that limit. */
    @Override
    public String get(int index) {
        int start = starts[Objects.checkIndex(index, size)];
        int end = start;
        while (end < text.length() && end - start <= Limits.MAX_LINE_CHARS && !isLineEnd(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }

    @Override
    public int size() {
        return size;
    }

    /** The line without surrounding space; empty past the end. */
    public String stripped(int index) {
        return index < size ? get(index).trim() : "";
    }

    /** The line's number in the file, as an editor shows it. */
    public int number(int index) {
        return numbers[index];
    }

    /** The first line at or after {@code from} whose stripped text passes the test, or {@link #size()}. */
    public int find(int from, Predicate<String> test) {
        int index = Math.min(from, size);
        while (index < size && !test.test(stripped(index))) {
            index++;
        }
        return index;
    }

    /** What follows {@code key} on the first line of the range that starts with it; empty if there is none. */
    public String valueOf(String key, int from, int to) {
        for (int index = from; index < Math.min(to, size); index++) {
            String line = stripped(index);
            if (line.startsWith(key)) {
                return line.substring(key.length()).trim();
            }
        }
        return "";
    }

    /** A range of the lines as rows, split when they are looked at. */
    public List<Row> rows(int from, int to, Separator separator) {
        return Row.lazyList(
                Math.max(0, to - from), row -> new Row(number(from + row), separator.split(get(from + row))));
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private void append(int start, int number) {
        Limits.check(size + 1L, Limits.MAX_LINES, "lines");
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        starts[size] = start;
        numbers[size++] = number;
    }
}
