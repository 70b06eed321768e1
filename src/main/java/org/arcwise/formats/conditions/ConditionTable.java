package org.arcwise.formats.conditions;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.formats.DateOrder;
import org.arcwise.formats.Limits;
import org.arcwise.formats.table.PlainTables;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;
import org.arcwise.formats.text.TextDecoding;
import org.jspecify.annotations.Nullable;

/** A CSV file that accompanies spectra: a column of file names, and their times and conditions beside it. */
public final class ConditionTable {
    public static final int MAX_BYTES = 2 * Limits.MEGABYTE;

    private static final Pattern FILE_COLUMN =
            Pattern.compile("(data|eis|spectrum)?file(name|path)?|path|datei(name)?");
    private static final Pattern SWEEP_COLUMN = Pattern.compile("(loop|sweep|scan|sheet)(index|number|no)?");
    private static final int HEADER_WITHIN_LINES = 10;

    private final String name;
    private final List<String> header;
    private final int fileColumn;
    private final int sweepColumn;
    private final Map<ConditionField, Integer> columns = new EnumMap<>(ConditionField.class);
    private final List<Row> rows;
    private final Map<String, List<Row>> rowsByStem;
    private final @Nullable DateOrder provenOrder;

    /** @param forWholeFile the row describes the file, not this sweep of it */
    public record Entry(WrittenConditions conditions, boolean forWholeFile) {}

    private ConditionTable(String name, List<String> header, List<Row> rows) {
        this.name = name;
        this.header = header;
        this.rows = rows;
        fileColumn = find(header, FILE_COLUMN);
        sweepColumn = find(header, SWEEP_COLUMN);
        for (int column = 0; column < header.size(); column++) {
            int found = column;
            ConditionField.ofColumn(header.get(column)).ifPresent(field -> columns.putIfAbsent(field, found));
        }
        rowsByStem = rows.stream().collect(Collectors.groupingBy(row -> stem(path(row.cell(fileColumn)))));
        provenOrder = provenOrder();
    }

    /** The table, if these bytes are one: a header with a file column and a condition, and no impedance. */
    public static Optional<ConditionTable> recognise(String name, byte[] bytes) {
        Lines lines = new Lines(TextDecoding.decode(bytes));
        for (int index = 0; index < Math.min(lines.size(), HEADER_WITHIN_LINES); index++) {
            for (Separator separator : lines.get(index).length() < 2000 ? Separator.values() : new Separator[0]) {
                List<String> header = separator.split(lines.get(index));
                boolean describesFiles = find(header, FILE_COLUMN) >= 0
                        && header.stream()
                                .anyMatch(cell -> ConditionField.ofColumn(cell).isPresent());
                if (describesFiles && !holdsSpectrum(lines)) {
                    List<Row> rows = lines.rows(index + 1, lines.size(), separator).stream()
                            .filter(row -> !row.isComment() && row.width() > 0)
                            .toList();
                    return rows.stream().anyMatch(row -> row.width() > 1)
                            ? Optional.of(new ConditionTable(name, header, rows))
                            : Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    private static boolean holdsSpectrum(Lines lines) {
        return PlainTables.in(lines).stream().anyMatch(PlainTables::namesSpectrum);
    }

    public String name() {
        return name;
    }

    /** Refuses the table, naming the line, if any of its values cannot be read. */
    public void validate() {
        rows.forEach(row -> parse(row, null));
    }

    public List<String> unusedColumns() {
        return IntStream.range(0, header.size())
                .filter(column -> column != fileColumn
                        && column != sweepColumn
                        && !columns.containsValue(column)
                        && !header.get(column).isEmpty())
                .mapToObj(column -> Row.shorten(header.get(column), 40))
                .toList();
    }

    /** What the table says of sweep number {@code sweep}, counted from 0, of the file at this path. */
    public Optional<Entry> lookUp(String filePath, int sweep, @Nullable DateOrder dateOrder) {
        List<Row> candidates = rowsFor(path(filePath));
        if (candidates.size() == 1
                && (sweepColumn < 0 || candidates.get(0).cell(sweepColumn).isEmpty())) {
            return Optional.of(new Entry(parse(candidates.get(0), dateOrder), true));
        }
        boolean numbered =
                sweepColumn >= 0 && candidates.stream().allMatch(row -> Numbers.isNumber(row.cell(sweepColumn)));
        int first = numbered && rows.stream().noneMatch(row -> Numbers.parse(row.cell(sweepColumn)) == 0) ? 1 : 0;
        Optional<Row> row = numbered
                ? candidates.stream()
                        .filter(candidate -> Numbers.parse(candidate.cell(sweepColumn)) == sweep + first)
                        .findFirst()
                : candidates.stream().skip(sweep).findFirst();
        return row.map(found -> new Entry(parse(found, dateOrder), false));
    }

    /** The rows that name the file by its path, else by its name, else by its name without the extension. */
    private List<Row> rowsFor(String file) {
        String base = base(file);
        List<Row> similar = Stream.of(stem(file), stem(stem(file)))
                .distinct()
                .flatMap(key -> rowsByStem.getOrDefault(key, List.of()).stream())
                .toList();
        List<Predicate<String>> tests = List.of(
                written -> ("/" + file).endsWith("/" + written),
                written -> ("/" + written).endsWith("/" + file),
                written -> base(written).equals(base),
                written -> base(written).equals(stem(file)));
        for (Predicate<String> test : tests) {
            List<Row> found = similar.stream()
                    .filter(row -> test.test(path(row.cell(fileColumn))))
                    .toList();
            if (!found.isEmpty()) {
                // Rows for namesakes in different folders cannot be told apart.
                return found.stream()
                                        .map(row -> path(row.cell(fileColumn)))
                                        .distinct()
                                        .count()
                                == 1
                        ? found
                        : List.of();
            }
        }
        return List.of();
    }

    private WrittenConditions parse(Row row, @Nullable DateOrder chosen) {
        return WrittenConditions.parse(texts(row), "Line " + row.line() + " of " + name)
                .inOrder(provenOrder != null ? provenOrder : chosen);
    }

    private Map<ConditionField, String> texts(Row row) {
        Map<ConditionField, String> texts = new EnumMap<>(ConditionField.class);
        columns.forEach((field, column) -> {
            if (!Numbers.isMissing(row.cell(column))) {
                texts.put(field, row.cell(column));
            }
        });
        return texts;
    }

    /** One date such as 25/10/2024 settles the order for the whole column. */
    private @Nullable DateOrder provenOrder() {
        return rows.stream()
                .map(row -> Dates.provenOrder(WrittenConditions.dateText(texts(row))))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static int find(List<String> header, Pattern names) {
        return IntStream.range(0, header.size())
                .filter(column ->
                        names.matcher(ConditionField.key(header.get(column))).matches())
                .findFirst()
                .orElse(-1);
    }

    private static String path(String written) {
        return Normalizer.normalize(written, Normalizer.Form.NFC)
                .replace('\\', '/')
                .replaceFirst("^\\./", "")
                .toLowerCase(Locale.ROOT);
    }

    private static String base(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String stem(String path) {
        return base(path).replaceFirst("\\.[^.]*$", "");
    }
}
