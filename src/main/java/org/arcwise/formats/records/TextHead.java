package org.arcwise.formats.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arcwise.formats.records.ColumnMeaning.Quantity;
import org.arcwise.formats.table.PlainTables;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;

/**
 * The first lines of a text file, where they end in a long table of numbers.
 *
 * @param firstRow the index of the table's first line
 * @param rows the cells of the table's lines
 */
record TextHead(List<String> lines, Separator separator, int firstRow, List<List<String>> rows) {
    private static final int FEWEST_ROWS = 20;
    private static final int HEADER_LINES = 4;
    private static final Pattern COMMENT_MARK = Pattern.compile("^\\s*(#|%|//)+ *");
    private static final Pattern STATEMENT = Pattern.compile(
            "(\\p{L}[\\p{L} _()\\[\\]/]{0,40}?)[\\s\"]*[:=,;\\s][\\s\":=]*(\\d[\\d.,]*(?:[eE][+-]?\\d+)?)(?=[\\s\",;]*([\\p{L}/]*))");

    static Optional<TextHead> of(List<String> lines) {
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
        if (filled.size() < FEWEST_ROWS) {
            return Optional.empty();
        }
        // Near the end, to be clear of a long preamble, but short of a footer.
        int sampleEnd = filled.size() - 1 - filled.size() / 20;
        Separator separator = Separator.detect(filled.subList(Math.max(0, sampleEnd - FEWEST_ROWS + 2), sampleEnd));
        long numbers = numbersIn(separator.split(filled.get(sampleEnd - 1)));
        int firstRow = 0;
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < lines.size() && numbers >= 2; i++) {
            List<String> cells = separator.split(lines.get(i));
            if (numbersIn(cells) == numbers) {
                firstRow = rows.isEmpty() ? i : firstRow;
                rows.add(cells);
            } else if (rows.size() < FEWEST_ROWS && hasWords(cells)) {
                rows.clear();
            }
        }
        return rows.size() < FEWEST_ROWS
                ? Optional.empty()
                : Optional.of(new TextHead(lines, separator, firstRow, rows));
    }

    private static long numbersIn(List<String> cells) {
        return cells.stream().filter(TextHead::isValue).count();
    }

    private static boolean isValue(String cell) {
        return !Double.isNaN(Numbers.parse(cell)) || TimeCells.isClock(cell) || cell.equalsIgnoreCase("nan");
    }

    private static boolean hasWords(List<String> cells) {
        return cells.stream().anyMatch(cell -> !cell.isBlank() && !isValue(cell));
    }

    List<String> preamble() {
        return lines.subList(0, firstRow);
    }

    /** By the nearest line above the table that names the columns, with the units from the line under it. */
    Optional<ColumnLayout> namedLayout() {
        List<List<String>> above = linesAbove();
        for (int i = above.size() - 1; i >= 0; i--) {
            if (i > 0 && isUnitRow(above.get(i))) {
                Optional<ColumnLayout> layout = ColumnLayout.named(PlainTables.withUnits(
                        above.get(i - 1),
                        new Row(0, above.get(i).stream().map(TextHead::bare).toList())));
                if (layout.isPresent() || namesSpectrum(above.get(i - 1))) {
                    return layout;
                }
            }
            Optional<ColumnLayout> layout = ColumnLayout.named(above.get(i));
            if (layout.isPresent() || namesSpectrum(above.get(i))) {
                return layout;
            }
        }
        return Optional.empty();
    }

    /** Whether the header says anything that a guess at the columns could contradict. */
    boolean namesQuantities() {
        return linesAbove().stream()
                .flatMap(List::stream)
                .map(ColumnMeaning::of)
                .anyMatch(meaning ->
                        meaning.is(Quantity.SPECTRAL) || meaning.is(Quantity.CURRENT) || meaning.is(Quantity.VOLTAGE));
    }

    private static boolean namesSpectrum(List<String> titles) {
        return titles.stream().anyMatch(title -> ColumnMeaning.of(title).is(Quantity.SPECTRAL));
    }

    private static boolean isUnitRow(List<String> cells) {
        return cells.stream().anyMatch(cell -> ColumnMeaning.isUnitOf(Quantity.CURRENT, bare(cell)));
    }

    private static String bare(String unit) {
        return unit.replaceAll("[()\\[\\]]", "").strip();
    }

    /** The last few that have a title for every column. */
    private List<List<String>> linesAbove() {
        List<String> filled =
                preamble().stream().filter(line -> !line.isBlank()).toList();
        return filled.subList(Math.max(0, filled.size() - HEADER_LINES), filled.size()).stream()
                .flatMap(line -> titles(COMMENT_MARK.matcher(line).replaceFirst("")).stream())
                .toList();
    }

    /** A header is often typed by hand, with another separator than the numbers' and with spaces in its titles. */
    private Optional<List<String>> titles(String line) {
        int width = filledWidth(rows.get(0));
        List<List<String>> splits = new ArrayList<>(List.of(separator.split(line)));
        for (String pattern : List.of("\\t", ";", ",", "\\s{2,}", "\\s+(?![\\s(\\[/]|\\d+\\b)(?<!/\\s)")) {
            splits.add(Arrays.stream(line.strip().split(pattern))
                    .map(String::strip)
                    .toList());
        }
        return splits.stream()
                .filter(cells -> filledWidth(cells) == width)
                .findFirst()
                .or(() -> Optional.of(splits.get(0)).filter(cells -> isTrimmedHeader(line, cells, width)));
    }

    /** Loggers name columns that they leave empty, and add some that they do not name. */
    private static boolean isTrimmedHeader(String line, List<String> cells, int width) {
        return line.matches(".*[\\t;].*") && filledWidth(cells) >= Math.max(3, width - 1);
    }

    static int filledWidth(List<String> cells) {
        return new Row(0, cells).width();
    }

    /** From a line such as "Sampling rate: 2 kHz" or "dt = 0.5 ms", or from a column of that name. NaN if none. */
    double statedRateHz(ColumnLayout layout) {
        for (String line : preamble()) {
            Matcher statement = STATEMENT.matcher(line.substring(0, Math.min(line.length(), 300)));
            while (statement.find()) {
                double rateHz = statedRateHz(statement.group(1).strip(), statement.group(2), statement.group(3));
                if (!Double.isNaN(rateHz)) {
                    return rateHz;
                }
            }
        }
        return IntStream.range(0, Math.min(layout.columns().size(), rows.get(0).size()))
                .mapToDouble(i -> layout.columns()
                        .get(i)
                        .samplingRateHz(Numbers.parse(rows.get(0).get(i))))
                .filter(rateHz -> !Double.isNaN(rateHz))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static double statedRateHz(String name, String number, String unit) {
        String digits = number.replaceFirst("[.,]+$", "");
        // 50,000 Hz is fifty in one country and fifty thousand in another.
        if (digits.matches("[1-9]\\d{0,2},\\d{3}")) {
            return Double.NaN;
        }
        double value = Numbers.parse(digits);
        double withUnit = ColumnMeaning.of(name + " (" + unit + ")").samplingRateHz(value);
        // The word after the number may begin the next statement, but "mV/s" is a rate of something else.
        return Double.isNaN(withUnit) && !unit.contains("/")
                ? ColumnMeaning.of(name).samplingRateHz(value)
                : withUnit;
    }
}
