package org.arcwise.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;

/** Makes names line up with the numbers below them, where a header was split in another way than its rows. */
final class HeaderAlignment {
    private static final Pattern BRACKETED = Pattern.compile("[(\\[/].*|in|cm\\S{1,2}");
    private static final Pattern UNFINISHED = Pattern.compile(".*(?:[(\\[][^)\\]]*|/)|-");
    private static final int MAX_NAME_CHARS = 100;

    private HeaderAlignment() {}

    /** @param below the next few rows */
    static List<String> align(Row header, List<Row> below, boolean splitAtSpaces) {
        List<Row> data = below.stream().filter(row -> row.countNumbers() >= 3).toList();
        if (data.isEmpty() || header.width() == data.get(0).width()) {
            return header.cells();
        }
        int width = data.get(0).width();
        if (header.width() == 1) {
            return Arrays.stream(Separator.values())
                    .map(separator -> rejoined(separator.split(header.cell(0)), width))
                    .filter(names -> names.size() == width)
                    .findFirst()
                    .orElse(header.cells());
        }
        if (header.width() == width - 1 && countsRows(data)) {
            return Stream.concat(Stream.of(""), header.cells().stream()).toList();
        }
        return splitAtSpaces ? anchored(rejoined(header.cells(), width), width) : header.cells();
    }

    /** R and pandas write no name above their row numbers. */
    private static boolean countsRows(List<Row> data) {
        double first = Numbers.parse(data.get(0).cell(0));
        return data.size() >= 3
                && (first == 0 || first == 1)
                && IntStream.range(0, data.size())
                        .allMatch(i -> Numbers.parse(data.get(i).cell(0)) == first + i);
    }

    /** With too many or too few words, only a spectrum at the left or right edge is sure of its columns. */
    private static List<String> anchored(List<String> names, int width) {
        List<ColumnName> parsed = ColumnName.parse(names);
        if (names.size() == width || names.size() < 3 || NamedColumns.areComplete(parsed.subList(0, 3))) {
            return names;
        }
        List<String> last = names.subList(names.size() - 3, names.size());
        return NamedColumns.areComplete(ColumnName.parse(last))
                ? Stream.concat(Collections.nCopies(width - 3, "").stream(), last.stream())
                        .toList()
                : List.of();
    }

    /** Puts "Freq (Hz) Z real (Ohm)" back together after it was split at its spaces. */
    private static List<String> rejoined(List<String> words, int width) {
        List<String> names = new ArrayList<>();
        int spare = words.size() - width;
        for (String word : words) {
            if (spare > 0 && names.isEmpty() && word.matches("[#%!]+|//")) {
                spare--;
            } else if (spare > 0 && !names.isEmpty() && continues(names.get(names.size() - 1), word)) {
                names.add(names.remove(names.size() - 1) + " " + word);
                spare--;
            } else {
                names.add(word);
            }
        }
        return names;
    }

    private static boolean continues(String name, String word) {
        if (name.length() + word.length() > MAX_NAME_CHARS) {
            return false;
        }
        if (UNFINISHED.matcher(name).matches() || BRACKETED.matcher(word).matches() || UnitText.isUnit(word)) {
            return true;
        }
        ColumnName joined = ColumnName.parse(0, name + " " + word);
        boolean changesRole = joined.role() != ColumnName.parse(0, name).role();
        boolean completes = word.matches("(?i)part|of")
                || (word.equalsIgnoreCase("z") && !joined.role().isFrequency() && name.matches("(?i)[^z)\\]]*"));
        return joined.role().isSpectral() && joined.qualifier().isEmpty() && (changesRole || completes);
    }
}
