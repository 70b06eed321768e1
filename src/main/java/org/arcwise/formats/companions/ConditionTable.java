package org.arcwise.formats.companions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.conditions.ChannelNames;
import org.arcwise.formats.conditions.ConditionColumns;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.WrittenConditions;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.table.PlainTables;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Footers;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;
import org.arcwise.formats.text.TextDecoding;
import org.arcwise.formats.workbook.Sheets;
import org.arcwise.formats.workbook.Workbook;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A table that accompanies spectra: a column of file names, and their times and conditions beside it. */
public final class ConditionTable {
    public static final int MAX_BYTES = 2 * Limits.MEGABYTE;
    private static final Pattern FILE_COLUMN =
            Pattern.compile("(data|eis|spectrum)?file(name|path)?|path|datei(name)?");
    private static final Pattern SWEEP_COLUMN = Pattern.compile("(loop|sweep|scan|sheet)(index|number|no)?");
    private static final int HEADER_WITHIN_LINES = 30;
    private static final int MAX_HEADER_CHARS = 2000;

    private final String name;
    private final List<String> header;
    private final List<Row> rows;
    private final List<String> otherSheets;
    private final int fileColumn;
    private final int sweepColumn;
    private final int firstSweep;
    private final FileRows fileRows;
    private final ConditionColumns columns;

    /** @param forWholeFile the row describes the file, or one channel of it, and not this sweep alone */
    public record Entry(Row row, WrittenConditions conditions, boolean forWholeFile) {}

    /**
     * Where a spectrum stands in its file, counted from 0.
     *
     * @param channel as the file names it
     * @param inChannel among the spectra of that channel
     */
    public record Place(int inFile, @Nullable String channel, int inChannel) {
        public static Place of(int inFile) {
            return new Place(inFile, null, inFile);
        }
    }

    private ConditionTable(String name, List<Row> table, List<ConditionField> fields, List<String> otherSheets) {
        this.name = name;
        this.otherSheets = otherSheets;
        fileColumn = find(table.get(0).cells(), FILE_COLUMN);
        List<Row> below = table.stream()
                .skip(1)
                .filter(row -> !row.isComment()
                        && row.width() > 0
                        && !row.cells().equals(table.get(0).cells()))
                .toList();
        boolean unitRow = !below.isEmpty()
                && below.get(0).countNumbers() == 0
                && Numbers.isMissing(below.get(0).cell(fileColumn));
        header = unitRow
                ? PlainTables.withUnits(table.get(0).cells(), below.get(0))
                : table.get(0).cells();
        rows = below.subList(unitRow ? 1 : 0, below.size());
        sweepColumn = find(header, SWEEP_COLUMN);
        firstSweep =
                sweepColumn >= 0 && rows.stream().noneMatch(row -> Numbers.parse(row.cell(sweepColumn)) == 0) ? 1 : 0;
        fileRows = new FileRows(rows, fileColumn);
        columns = new ConditionColumns(fields, header, rows);
    }

    public static Optional<ConditionTable> recognise(String name, byte[] bytes) {
        return recognise(name, bytes, ConditionField.BUILT_IN);
    }

    /** The table, if this text or workbook is one: a header with a file column and a condition, and no impedance. */
    public static Optional<ConditionTable> recognise(String name, byte[] bytes, List<ConditionField> fields) {
        Optional<Workbook> workbook = Workbook.all().stream()
                .filter(format -> format.recognises(bytes))
                .findFirst();
        if (workbook.isPresent()) {
            return inSheets(name, workbook.get().sheets(bytes), fields);
        }
        Lines lines = new Lines(TextDecoding.decode(bytes));
        for (int index = 0; index < Math.min(lines.size(), HEADER_WITHIN_LINES); index++) {
            for (Separator separator :
                    lines.get(index).length() < MAX_HEADER_CHARS ? Separator.values() : new Separator[0]) {
                if (isHeader(separator.split(lines.get(index)), fields)) {
                    return holdsSpectrum(PlainTables.in(lines))
                            ? Optional.empty()
                            : of(name, lines.rows(index, lines.size(), separator), fields, List.of());
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<ConditionTable> inSheets(String name, Sheets sheets, List<ConditionField> fields) {
        for (Map.Entry<String, List<Row>> sheet : sheets.filled().entrySet()) {
            List<Row> rows = sheet.getValue();
            for (int index = 0; index < Math.min(rows.size(), HEADER_WITHIN_LINES); index++) {
                if (isHeader(rows.get(index).cells(), fields)) {
                    List<String> others = sheets.filled().keySet().stream()
                            .filter(other -> !other.equals(sheet.getKey()))
                            .toList();
                    return holdsSpectrum(sheets.tables())
                            ? Optional.empty()
                            : of(name, rows.subList(index, rows.size()), fields, others);
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<ConditionTable> of(
            String name, List<Row> table, List<ConditionField> fields, List<String> otherSheets) {
        return Optional.of(new ConditionTable(name, table, fields, otherSheets))
                .filter(found -> found.rows.stream().anyMatch(row -> row.width() > 1));
    }

    private static boolean isHeader(List<String> cells, List<ConditionField> fields) {
        return find(cells, FILE_COLUMN) >= 0
                && cells.stream().anyMatch(cell -> ConditionColumns.namesCondition(fields, cell));
    }

    private static boolean holdsSpectrum(List<Table> tables) {
        return tables.stream().anyMatch(PlainTables::namesSpectrum);
    }

    public String name() {
        return name;
    }

    /** Refuses the table, naming the line, if any of its values cannot be read. Rows that name no file are footers. */
    public void validate() {
        for (Row row : rows) {
            if (row.width() > header.size()
                    && String.join("\t", row.cells()).matches("(.*\t)?-?\\d+\t\\d+(\\.\\d+)?(\t.*)?")) {
                throw new InvalidInputException("Line " + row.line() + " of " + name + " has " + row.width()
                        + " values where the header has " + header.size()
                        + " columns, as happens when a number has a comma in it. Put such numbers in quotes.");
            }
            if (!Numbers.isMissing(row.cell(fileColumn)) && !Footers.isSummaryWord(row.cell(fileColumn))) {
                conditions(row);
            }
        }
    }

    /** How its numbers and dates were taken, where the table leaves that open. */
    public List<String> guesses() {
        return columns.guesses();
    }

    /** Its columns and sheets that were not used, in sentences. */
    public List<String> unused() {
        List<String> unusedColumns = IntStream.range(
                        0, rows.stream().mapToInt(Row::width).max().orElse(0))
                .filter(column -> column != fileColumn && column != sweepColumn && !columns.uses(column))
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .mapToObj(
                        column -> column >= header.size() || header.get(column).isEmpty()
                                ? "column " + (column + 1)
                                : header.get(column))
                .toList();
        return Stream.concat(
                        Row.listing("Columns not used", unusedColumns).stream(),
                        Row.listing("Sheets not used", otherSheets).stream())
                .toList();
    }

    /** Whether it has a column for this condition of a stack's own, with numbers and nothing else. */
    public boolean hasNumbersFor(String label) {
        return columns.fields().stream()
                .filter(field -> label.equals(field.ownLabel()))
                .anyMatch(field -> rows.stream().anyMatch(row -> columns.value(field, row) != null)
                        && rows.stream()
                                .allMatch(row -> columns.value(field, row) != null
                                        || Numbers.isMissing(row.cell(columns.column(field)))));
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Row> rowsFor(String filePath) {
        return fileRows.of(filePath);
    }

    /** The row as a message names it. */
    public String describe(Row row) {
        return "line " + row.line()
                + (row.cell(fileColumn).isEmpty() ? "" : " (" + Row.shorten(row.cell(fileColumn), 200) + ")");
    }

    /** What the table says of one spectrum of the file at this path. */
    public Optional<Entry> lookUp(String filePath, Place place, @Nullable DateOrder dateOrder) {
        List<Row> all = rowsFor(filePath);
        String channel = place.channel();
        List<Row> own = channel == null
                ? List.of()
                : all.stream()
                        .filter(row -> columns.value(ConditionField.CHANNEL, row) instanceof String named
                                && ChannelNames.areSame(named, channel))
                        .toList();
        boolean byChannel = !own.isEmpty() && all.size() > 1;
        List<Row> candidates = byChannel ? own : all;
        if (candidates.size() == 1
                && (sweepColumn < 0 || candidates.get(0).cell(sweepColumn).isEmpty())) {
            return Optional.of(
                    new Entry(candidates.get(0), conditions(candidates.get(0)).inOrder(dateOrder), true));
        }
        Optional<Row> row = nth(candidates, byChannel ? place.inChannel() : place.inFile());
        if (row.isEmpty() && columns.column(ConditionField.CHANNEL) < 0) {
            // Cells that were measured together share the row of their sweep.
            row = nth(candidates, place.inChannel());
        }
        return row.map(found -> new Entry(found, conditions(found).inOrder(dateOrder), false));
    }

    private Optional<Row> nth(List<Row> candidates, int sweep) {
        boolean numbered =
                sweepColumn >= 0 && candidates.stream().allMatch(row -> Numbers.isNumber(row.cell(sweepColumn)));
        return numbered
                ? candidates.stream()
                        .filter(row -> Numbers.parse(row.cell(sweepColumn)) == sweep + firstSweep)
                        .findFirst()
                : candidates.stream().skip(sweep).findFirst();
    }

    private WrittenConditions conditions(Row row) {
        return columns.read(row, "Line " + row.line() + " of " + name);
    }

    private static int find(List<String> header, Pattern names) {
        return IntStream.range(0, header.size())
                .filter(column ->
                        names.matcher(ConditionField.key(header.get(column))).matches())
                .findFirst()
                .orElse(-1);
    }
}
