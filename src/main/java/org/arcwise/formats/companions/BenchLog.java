package org.arcwise.formats.companions;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.Strings;
import org.arcwise.formats.conditions.ConditionColumns;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.WrittenConditions;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.table.PlainTables;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Lines;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Separator;
import org.arcwise.formats.text.Stamp;
import org.arcwise.formats.text.TextDecoding;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A bench's slow log: dates and times against temperature, flows, current or voltage.
 *
 * @param notes its guesses, and what was not used
 */
public record BenchLog(List<Line> lines, List<String> notes) {
    private static final int HEADER_WITHIN_LINES = 30;
    private static final int SAMPLE_ROWS = 500;

    public record Line(Stamp time, WrittenConditions conditions) {}

    private record Layout(List<String> names, List<Row> rows, ConditionColumns columns) {}

    /** The numbers that the start of this text logs; none unless it has dated rows a second or more apart, and no spectrum. */
    public static Set<ConditionField> loggedIn(byte[] head, List<ConditionField> fields) {
        Lines text = new Lines(TextDecoding.decode(head));
        return layout(text, fields)
                .filter(layout ->
                        isSlow(layout) && PlainTables.in(text).stream().noneMatch(PlainTables::namesSpectrum))
                .map(layout -> numbers(layout.columns))
                .orElse(Set.of());
    }

    public static BenchLog read(byte[] bytes, List<ConditionField> fields, @Nullable DateOrder order) {
        String text = TextDecoding.decode(bytes);
        Layout layout = layout(new Lines(text), fields)
                .orElseThrow(() -> new InvalidInputException(
                        "The log has no header that names a date and a condition. Export it again."));
        Set<ConditionField> numbers = numbers(layout.columns);
        List<Line> lines = new ArrayList<>();
        List<String> notes = new ArrayList<>(layout.columns.guesses());
        List<Row> rows = layout.rows;
        if (isTorn(text, rows)) {
            rows = rows.subList(0, rows.size() - 1);
            notes.add("The last line is cut short, and was left out.");
        }
        for (Row row : rows) {
            Stamp time = layout.columns.stamp(row);
            Map<ConditionField, Object> values = new HashMap<>();
            numbers.forEach(field -> values.compute(field, (same, none) -> layout.columns.value(field, row)));
            if (time != null) {
                lines.add(new Line(time.inOrder(order), new WrittenConditions(Map.copyOf(values))));
                Limits.check((long) lines.size() * numbers.size(), Limits.MAX_FILE_POINTS, "values a log");
            }
        }
        lines.stream().flatMap(line -> line.time.warning().stream()).findFirst().ifPresent(notes::add);
        if (lines.size() < rows.size()) {
            notes.add((rows.size() - lines.size()) + " lines without a date were left out.");
        }
        Row.listing(
                        "Columns not used",
                        IntStream.range(0, layout.names.size())
                                .filter(column -> !layout.columns.uses(column))
                                .mapToObj(layout.names::get)
                                .filter(name -> !name.isEmpty())
                                .toList())
                .ifPresent(notes::add);
        return new BenchLog(lines, notes);
    }

    /** A bench writes its log in blocks, so 750 °C may have got as far as 7. */
    private static boolean isTorn(String text, List<Row> rows) {
        return !Strings.CS.endsWithAny(text, "\n", "\r")
                && length(rows.get(rows.size() - 1)) < length(rows.get(rows.size() - 2));
    }

    private static int length(Row row) {
        return String.join(" ", row.cells()).length();
    }

    private static Optional<Layout> layout(Lines text, List<ConditionField> all) {
        List<ConditionField> fields = all.stream()
                .filter(field -> field.kind() != ConditionField.Kind.TEXT || field.equals(ConditionField.TIME))
                .toList();
        for (int index = 0; index < Math.min(text.size() - 3, HEADER_WITHIN_LINES); index++) {
            for (Separator separator : text.get(index).length() < 4000 ? Separator.values() : new Separator[0]) {
                List<String> names = separator.split(text.get(index));
                if (names.size() > 1
                        && names.stream()
                                .anyMatch(name -> ConditionColumns.namesCondition(
                                        List.of(ConditionField.DATE, ConditionField.TIME), name))) {
                    List<Row> rows = text.rows(index + 1, text.size(), separator);
                    int count = Math.min(rows.size(), SAMPLE_ROWS);
                    ConditionColumns columns = new ConditionColumns(
                            fields,
                            names,
                            IntStream.range(0, count)
                                    .mapToObj(i -> rows.get((int) ((long) i * rows.size() / count)))
                                    .toList());
                    if (!numbers(columns).isEmpty()) {
                        return Optional.of(new Layout(names, rows, columns));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isSlow(Layout layout) {
        List<LocalDateTime> times = layout.rows.stream()
                .limit(20)
                .map(layout.columns::stamp)
                .filter(Objects::nonNull)
                .map(Stamp::local)
                .toList();
        return times.size() >= 3 && times.stream().distinct().count() > 0.8 * times.size();
    }

    private static Set<ConditionField> numbers(ConditionColumns columns) {
        return columns.fields().stream()
                .filter(field -> field.kind() == ConditionField.Kind.NUMBER)
                .collect(Collectors.toSet());
    }
}
