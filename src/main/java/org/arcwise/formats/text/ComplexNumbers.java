package org.arcwise.formats.text;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Complex numbers as Python, MATLAB, Julia and spreadsheets write them: (1-2j), 1 - 2i, 1-2im and 1-j2. */
public final class ComplexNumbers {
    private static final String NUMBER = "(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][+-]?\\d++)?";
    private static final Pattern COMPLEX = Pattern.compile("\\(? *([+-]?" + NUMBER + ") *(?:\\+ *(?=-))?([+-]) *(?:("
            + NUMBER + ") ?\\*?(?:im|[ijIJ])|[ij] ?\\*?(" + NUMBER + ")) *\\)?");
    private static final int MAX_CHARS = 100;

    private ComplexNumbers() {}

    /** The real and the imaginary part as they are written; none if the cell is no complex number. */
    public static List<String> parts(String cell) {
        if (cell.length() > MAX_CHARS || cell.chars().noneMatch(c -> "ijIJ".indexOf(c) >= 0)) {
            return List.of();
        }
        Matcher found = COMPLEX.matcher(cell.replace('−', '-'));
        return found.matches()
                ? List.of(found.group(1), found.group(2) + Objects.requireNonNullElse(found.group(3), found.group(4)))
                : List.of();
    }
}
