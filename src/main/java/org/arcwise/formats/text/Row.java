package org.arcwise.formats.text;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The cells of one line of a file or one row of a sheet, stripped of quotes and surrounding space. */
public record Row(int line, List<String> cells) {
    private static final int QUOTED_CHARS = 40;
    private static final int LISTED_NAMES = 40;

    /** A list whose elements are made each time they are asked for. */
    public static <T> List<T> lazyList(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** Text from a file, made short and printable for a message. */
    public static String quote(String text) {
        return "\"" + shorten(text, QUOTED_CHARS) + "\"";
    }

    public static String shorten(String text, int maxChars) {
        String start = text.length() > maxChars ? text.substring(0, maxChars) + "…" : text;
        return start.replaceAll("[\\p{Cc}\\p{Cs}]", " ");
    }

    /** Empty where the row is too short. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that holds anything. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public int countNumbers() {
        return (int) cells.stream().filter(Numbers::isNumber).count();
    }

    public List<String> filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    public boolean isComment() {
        String first = cell(0);
        return (first.startsWith("#") && !(Numbers.isMissing(first) && cells.size() > 1))
                || first.startsWith("%")
                || first.startsWith("!")
                || first.startsWith("//");
    }

    /** A sentence that lists names from a file, the first few dozen of them; none if there are no names. */
    public static Optional<String> listing(String opening, List<String> names) {
        int shown = Math.min(names.size(), LISTED_NAMES);
        String list = names.stream()
                .limit(shown)
                .map(name -> shorten(name, 5 * QUOTED_CHARS))
                .collect(Collectors.joining(", "));
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(opening + ": " + list
                        + (shown < names.size() ? " and " + (names.size() - shown) + " more." : "."));
    }
}
