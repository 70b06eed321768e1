package org.arcwise.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.DateOrder;
import org.arcwise.formats.Limits;
import org.arcwise.formats.Stamp;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;

/** Finds the tables in rows as people save them: below titles and comments, above footers, perhaps one after another. */
public final class PlainTables {
    private static final int ROWS_ABOVE = 30;
    /** Bounds the time spent looking for headers in a file full of text. */
    private static final int MAX_NAMES_EXAMINED = 60_000;

    private static final Pattern DATE_LINE = Pattern.compile(
            "(?i)[#%\\s]*(?:date|datum|date[ /_]?time|timestamp|measured(?:[ _](?:at|on))?|start(?:ed)?(?:[ _]time)?|acquired|measurement[ _]date)\\b.*");
    private static final Pattern TIME_LINE = Pattern.compile("(?i)[#%\\s]*(?:time|zeit|uhrzeit)\\b.*");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[/].*|in");

    private final List<Row> rows;
    private int namesExamined;

    /** The names stand in the row at {@code index}; the table's rows begin at {@code firstRow}. */
    private record Header(int index, int firstRow, List<String> names) {}

    private PlainTables(List<Row> rows) {
        this.rows = rows;
    }

    public static List<Table> in(Lines lines) {
        return in(lines.rows(0, lines.size(), Separator.detect(lines)));
    }

    /** Always gives a table, so that a preview can show what was found. */
    public static List<Table> in(List<Row> rows) {
        return new PlainTables(rows).find();
    }

    public static boolean namesSpectrum(Table table) {
        return NamedColumns.areComplete(ColumnName.parse(table.names()));
    }

    /** Joins a row of units to the row of names above it. */
    public static List<String> withUnits(List<String> names, Row units) {
        return IntStream.range(0, names.size())
                .mapToObj(column -> units.cell(column).isEmpty()
                        ? names.get(column)
                        : names.get(column) + " (" + units.cell(column).replaceAll("^[(\\[]|[)\\]]$", "") + ")")
                .toList();
    }

    private List<Table> find() {
        List<Header> headers = new ArrayList<>();
        for (int index = 0; index < rows.size() && namesExamined < MAX_NAMES_EXAMINED; index++) {
            Row row = rows.get(index);
            if (row.width() > 0
                    && row.cells().stream().filter(Numbers::isNumber).limit(2).count() < 2) {
                Header header = header(index);
                namesExamined += header.names().size();
                if (NamedColumns.areComplete(ColumnName.parse(header.names()))) {
                    headers.add(header);
                    Limits.check(headers.size(), Limits.MAX_SWEEPS, "sweeps a file");
                    index = header.firstRow() - 1;
                }
            }
        }
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < headers.size(); i++) {
            int end = i + 1 < headers.size() ? headers.get(i + 1).index() : rows.size();
            if (firstDataRow(headers.get(i).firstRow(), end) < end) {
                tables.add(table(headers.get(i), i == 0 ? 0 : headers.get(i - 1).firstRow(), end));
            }
        }
        if (tables.size() > 1) {
            return IntStream.range(0, tables.size())
                    .mapToObj(i -> tables.get(i).withLabel("table " + (i + 1)))
                    .toList();
        }
        int firstData = firstDataRow(0, rows.size());
        if (tables.isEmpty()) {
            boolean headerOnly = !headers.isEmpty() && firstData == rows.size();
            return List.of(table(headerOnly ? headers.get(0) : unknownHeader(firstData), 0, rows.size()));
        }
        return tables;
    }

    /** The first row with three numbers or, failing that, two; a damaged row of the same width above it comes along. */
    private int firstDataRow(int from, int to) {
        for (int needed = 3; needed >= 2; needed--) {
            for (int index = from; index < Math.min(to, from + 5_000); index++) {
                Row row = rows.get(index);
                if (!row.isComment()
                        && row.countNumbers() >= needed
                        && 2 * row.countNumbers()
                                >= Math.min(8, row.filledCells().size())) {
                    Row before = rows.get(Math.max(from, index - 1));
                    return index > from
                                    && !before.isComment()
                                    && before.countNumbers() >= 2
                                    && before.cells().size() == row.cells().size()
                            ? index - 1
                            : index;
                }
            }
        }
        return to;
    }

    private Header unknownHeader(int firstData) {
        if (firstData == rows.size()) {
            return new Header(0, 0, List.of());
        }
        int width = rows.get(firstData).filledCells().size();
        for (int index = Math.max(0, firstData - 2); index < firstData; index++) {
            Header header = header(index);
            long named = header.names().stream().filter(name -> !name.isEmpty()).count();
            boolean prose = rows.get(index).isComment()
                    && ColumnName.parse(header.names()).stream().allMatch(name -> name.role() == Role.OTHER);
            if (header.firstRow() == firstData
                    && named > 1
                    && Math.abs(named - width) <= (width > 3 ? 1 : 0)
                    && !prose) {
                return header;
            }
        }
        return new Header(firstData, firstData, List.of());
    }

    private Header header(int index) {
        List<String> names = aligned(rows.get(index), index);
        if (index + 1 < rows.size()) {
            Row below = rows.get(index + 1);
            if (below.countNumbers() < 2 && below.cells().stream().limit(50).anyMatch(UnitText::isUnit)) {
                return new Header(index, index + 2, withUnits(names, below));
            }
        }
        return new Header(index, index + 1, names);
    }

    /** Makes the names line up with the numbers below, where the header was split in another way than they were. */
    private List<String> aligned(Row row, int index) {
        List<String> names = row.cells();
        Optional<Row> data = rows.subList(index + 1, Math.min(rows.size(), index + 4)).stream()
                .filter(below -> below.countNumbers() >= 3)
                .findFirst();
        if (data.isEmpty() || row.width() == data.get().width()) {
            return names;
        }
        int width = data.get().width();
        if (row.width() == 1) {
            names = Arrays.stream(Separator.values())
                    .map(separator -> withUnitsAttached(separator.split(row.cell(0)), width))
                    .filter(split -> split.size() == width)
                    .findFirst()
                    .orElse(names);
        } else if (row.width() > width && names.stream().noneMatch(name -> name.isEmpty() || name.contains(" "))) {
            names = withUnitsAttached(names, width);
        } else if (row.width() == width - 1 && isRowNumber(data.get(), index)) {
            names = Stream.concat(Stream.of(""), names.stream()).toList();
        }
        return names;
    }

    /** R writes no name above its row numbers. */
    private boolean isRowNumber(Row first, int index) {
        return first.cell(0).equals("1")
                && index + 3 < rows.size()
                && rows.get(index + 3).cell(0).equals("3");
    }

    /** Puts "Freq (Hz) Z real (Ohm)" back together after it was split at its spaces. */
    private static List<String> withUnitsAttached(List<String> words, int width) {
        List<String> names = new ArrayList<>();
        int spare = words.size() - width;
        for (String word : words) {
            String last = names.isEmpty() ? "" : names.get(names.size() - 1);
            if (spare > 0 && names.isEmpty() && word.matches("[#%!]+|//")) {
                spare--;
            } else if (spare > 0 && !names.isEmpty() && continues(last, word)) {
                names.set(names.size() - 1, last + " " + word);
                spare--;
            } else {
                names.add(word);
            }
        }
        return names;
    }

    private static boolean continues(String name, String word) {
        if (name.length() + word.length() > 100) {
            return false;
        }
        boolean open = name.matches(".*(?:[(\\[][^)\\]]*|/)|-");
        if (open || BRACKETED.matcher(word).matches() || UnitText.isUnit(word) || word.matches("cm\\S{1,2}")) {
            return true;
        }
        ColumnName joined = ColumnName.parse(0, name + " " + word);
        return joined.role().isSpectral() && joined.qualifier().isEmpty();
    }

    private Table table(Header header, int from, int to) {
        List<Row> above = rows.subList(Math.max(from, header.index() - ROWS_ABOVE), header.index()).stream()
                .filter(row -> row.width() > 0 && row.countNumbers() < 3)
                .toList();
        return new Table(
                null,
                header.names(),
                rows.subList(header.firstRow(), to),
                above,
                Table.Origin.PLAIN,
                factsAbove(above));
    }

    private static RunFacts factsAbove(List<Row> above) {
        List<String> texts = above.stream()
                .map(row -> Row.shorten(String.join(" ", row.filledCells()), 90))
                .toList();
        String time = texts.stream()
                .filter(text -> TIME_LINE.matcher(text).matches())
                .findFirst()
                .orElse("");
        for (int i = 0; i < texts.size(); i++) {
            Stamp stamp = DATE_LINE.matcher(texts.get(i)).matches()
                    ? Dates.parse((texts.get(i) + " " + time).strip(), DateOrder.DAY_FIRST)
                    : null;
            if (stamp != null) {
                return RunFacts.startedAt(stamp)
                        .warnIf(
                                true,
                                "The date on line " + above.get(i).line()
                                        + " was taken as the time of the measurement.");
            }
        }
        return RunFacts.NONE;
    }
}
