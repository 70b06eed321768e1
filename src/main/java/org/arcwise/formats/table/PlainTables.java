package org.arcwise.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;
import org.arcwise.formats.text.Stamp;

/** Finds the tables in rows as people save them: below titles and comments, above footers, perhaps one after another. */
public final class PlainTables {
    private static final int ROWS_ABOVE = 30;
    private static final int UNITS_WITHIN_ROWS = 3;
    /** Bounds the time spent looking for headers in a file full of text. */
    private static final int MAX_NAMES_EXAMINED = 60_000;

    private static final Pattern DATE_LINE = Pattern.compile(
            "(?i)[#%\\s]*(?:date|datum|date[ /_]?time|timestamp|measured(?:[ _](?:at|on))?|start(?:ed)?(?:[ _]time)?|acquired|measurement[ _]date)\\b.*");
    private static final Pattern FREQUENCY_HINT =
            Pattern.compile("(?iu)fr[eé]?[qc]|omega|(?<![a-z])[fwω](?:[mk]?hz|(?![a-z]))|частот|频率|周波数");
    private static final Pattern OTHER_UNIT = Pattern.compile("[(\\[].{0,20}[)\\]]|-|m?[VAs]|h|min|°C|K|%");
    private static final Pattern TIME_LINE = Pattern.compile("(?i)[#%\\s]*(?:time|zeit|uhrzeit)\\b.*");

    private final List<Row> rows;
    private final boolean spaced;
    private int namesExamined;

    /** The names stand in the row at {@code index}; the table's rows begin at {@code firstRow}. */
    private record Header(int index, int firstRow, List<String> names) {}

    private PlainTables(List<Row> rows, boolean spaced) {
        this.rows = rows;
        this.spaced = spaced;
    }

    public static List<Table> in(Lines lines) {
        Separator separator = Separator.detect(lines);
        return in(lines.rows(0, lines.size(), separator), separator == Separator.SPACES);
    }

    /** Always gives a table, so that a preview can show what was found. */
    public static List<Table> in(List<Row> rows, boolean splitAtSpaces) {
        return new PlainTables(ComplexColumns.split(rows), splitAtSpaces).find();
    }

    public static boolean namesSpectrum(Table table) {
        return NamedColumns.areComplete(ColumnName.parse(table.names()));
    }

    /** Joins a row of units to the row of names above it. */
    public static List<String> withUnits(List<String> names, Row units) {
        return IntStream.range(0, names.size())
                .mapToObj(column -> Numbers.isMissing(units.cell(column).replaceAll("[()\\[\\]]", ""))
                                && !units.cell(column).contains("?")
                        ? names.get(column)
                        : names.get(column) + " (" + units.cell(column).replaceAll("^[(\\[]|[)\\]]$", "") + ")")
                .toList();
    }

    private List<Table> find() {
        List<Header> headers = new ArrayList<>();
        for (int index = 0; index < rows.size() && namesExamined < MAX_NAMES_EXAMINED; index++) {
            if (mayBeHeader(index)) {
                Header header = header(index);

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
        if (!tables.isEmpty()) {
            return Table.numbered(tables, "table");
        }
        int firstData = firstDataRow(0, rows.size());
        boolean headerOnly = !headers.isEmpty() && firstData == rows.size();
        return List.of(table(headerOnly ? headers.get(0) : unknownHeader(firstData), 0, rows.size()));
    }

    /** Spares the full parse for rows of numbers, and for text that names no frequency. */
    private boolean mayBeHeader(int index) {
        Row row = rows.get(index);
        if (row.cells().stream().filter(Numbers::isNumber).limit(2).count() == 2) {
            return false;
        }
        namesExamined += row.width();
        return row.cells().stream()
                .anyMatch(cell -> FREQUENCY_HINT.matcher(cell).find());
    }

    /** The first row with three numbers or, failing that, two; a damaged row of the same width above it comes along. */
    private int firstDataRow(int from, int to) {
        for (int needed = 3; needed >= 2; needed--) {
            for (int index = from; index < Math.min(to, from + 5_000); index++) {
                Row row = rows.get(index);
                if (!row.isComment()
                        && row.countNumbers() >= needed
                        && 2 * row.countNumbers()
                                >= Math.min(8, row.filledCells().size())
                        && resemblesNext(index, to)) {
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
        List<String> names = HeaderAlignment.align(
                rows.get(index), rows.subList(index + 1, Math.min(rows.size(), index + 5)), spaced);
        int last = Math.min(rows.size() - 1, index + UNITS_WITHIN_ROWS);
        for (int below = index + 1; below <= last && rows.get(below).countNumbers() < 2; below++) {
            if (holdsUnits(rows.get(below), 1)
                    && rows.subList(index + 1, below).stream().noneMatch(PlainTables::namesSpectrum)) {
                return new Header(index, below + 1, withUnits(names, rows.get(below)));
            }
        }
        boolean unitsAbove = index > 0 && !spaced && holdsUnits(rows.get(index - 1), 2);
        return new Header(index, index + 1, unitsAbove ? withUnits(names, rows.get(index - 1)) : names);
    }

    private static boolean holdsUnits(Row row, int atLeast) {
        List<String> filled = row.filledCells();
        boolean otherUnits = atLeast == 1
                && filled.size() > 1
                && filled.stream().allMatch(cell -> OTHER_UNIT.matcher(cell).matches());
        return (otherUnits
                        || row.cells().stream()
                                        .limit(50)
                                        .filter(UnitText::isUnit)
                                        .count()
                                >= atLeast)
                && row.countNumbers() < 2
                && !namesSpectrum(row);
    }

    private static boolean namesSpectrum(Row row) {
        return NamedColumns.areComplete(ColumnName.parse(row.cells()));
    }

    /** A line of settings may hold numbers too, but it is not as wide as the rows below it. */
    private boolean resemblesNext(int index, int to) {
        int width = rows.get(index).cells().size();
        return index + 2 >= to
                || rows.get(index + 1).cells().size() == width
                || rows.get(index + 2).cells().size() == width;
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
                spaced,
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
