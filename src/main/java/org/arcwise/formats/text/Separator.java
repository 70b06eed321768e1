package org.arcwise.formats.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.limits.Limits;

/** What stands between the cells of a line. The order of the constants breaks ties in detection. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' ');

    private static final int SAMPLE_LINES = 60;
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"(?=\\s|$)|\\S++");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    public char mark() {
        return mark;
    }

    /** The separator that turns most of the lines into numbers or, where none does, the first that the lines share. */
    public static Separator detect(List<String> lines) {
        int count = Math.min(lines.size(), SAMPLE_LINES);
        List<String> sample = IntStream.range(0, count)
                .mapToObj(i -> lines.get((int) ((long) i * lines.size() / count)))
                .map(line -> line.substring(0, Math.min(line.length(), 2000)))
                .toList();
        Separator best = SPACES;
        double bestScore = 0;
        for (Separator candidate : values()) {
            double score = sample.stream().mapToDouble(candidate::numericShare).sum();
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        // Spaces also cut up cells such as "100 Hz", which must not count in their favour.
        if (bestScore > (best == SPACES ? 0.9 : 0.5) * count) {
            return best;
        }
        return (bestScore > 0.5 * count ? Stream.of(TAB, SEMICOLON, BAR) : Stream.of(TAB, SEMICOLON, BAR, COMMA))
                .filter(candidate -> sample.stream()
                                .filter(line -> candidate.split(line).size() > 2)
                                .count()
                        > 0.7 * count)
                .findFirst()
                .orElse(best);
    }

    public List<String> split(String line) {
        Limits.check(line.length(), Limits.MAX_LINE_CHARS, "characters a line");
        String content = withoutForeignTail(line);
        List<String> cells = cells(content);
        if (content.startsWith("\"") && new Row(0, cells).width() == 1) {
            // A spreadsheet saves a row that was pasted into one cell as one quoted field.
            cells = cells(cells.get(0));
        }
        Limits.check(cells.size(), Limits.MAX_COLUMNS, "columns");
        return cells;
    }

    private double numericShare(String line) {
        Row row = new Row(0, split(line));
        int numbers = row.countNumbers()
                + (int) row.cells().stream()
                        .filter(cell -> !ComplexNumbers.parts(cell).isEmpty())
                        .count();
        return numbers < 2 ? 0 : (double) numbers / row.filledCells().size();
    }

    /** Drops trailing separators of another kind, which a spreadsheet adds for its empty columns. */
    private String withoutForeignTail(String line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) != mark && ";,\t\0\u001A".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        return line.substring(0, end);
    }

    private List<String> cells(String line) {
        if (this == SPACES) {
            return WORD.matcher(line)
                    .results()
                    .map(word -> word.group(1) == null ? word.group() : strip(word.group(1)))
                    .toList();
        }
        if (line.indexOf('"') >= 0) {
            try {
                return CsvReader.builder()
                        .fieldSeparator(mark)
                        .trimWhitespacesAroundQuotes(this != TAB && line.contains(mark + " \""))
                        .ofSingleCsvRecord(line)
                        .getFields()
                        .stream()
                        .map(Separator::strip)
                        .toList();
            } catch (CsvParseException notQuoting) {
                return plainCells(line);
            }
        }
        return plainCells(line);
    }

    private List<String> plainCells(String line) {
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (int end = line.indexOf(mark); end >= 0; end = line.indexOf(mark, start)) {
            cells.add(strip(line.substring(start, end)));
            start = end + 1;
        }
        cells.add(strip(line.substring(start)));
        return cells;
    }

    private static String strip(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
