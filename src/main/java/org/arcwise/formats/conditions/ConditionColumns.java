package org.arcwise.formats.conditions;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Dates;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Stamp;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The columns of a table that hold conditions. Units, number style and date order are settled once for each column. */
public final class ConditionColumns {
    private final List<String> names;
    private final Map<ConditionField, List<Integer>> columns = new LinkedHashMap<>();
    private final Map<Integer, NumberColumn> numbers = new HashMap<>();
    private final List<String> guesses = new ArrayList<>();
    private final @Nullable DateOrder provenOrder;
    private final boolean twelveHour;

    /** @param rows all of the table's, or a sample from all over it */
    public ConditionColumns(List<ConditionField> fields, List<String> names, List<Row> rows) {
        this.names = names;
        Map<Integer, ConditionField.Heading> headings = new HashMap<>();
        for (ConditionField field : fields) {
            for (int column = 0; column < names.size(); column++) {
                Optional<ConditionField.Heading> heading = field.heading(names.get(column));
                if (heading.isPresent() && headings.putIfAbsent(column, heading.get()) == null) {
                    columns.computeIfAbsent(field, same -> new ArrayList<>()).add(column);
                }
            }
        }
        // Of several columns for one field the first with values counts, and "cell" says more than an instrument's
        // channel.
        columns.replaceAll((field, found) -> found.stream()
                .sorted(Comparator.comparing(
                                (Integer column) -> cells(rows, column).isEmpty())
                        .thenComparing(column -> field.equals(ConditionField.CHANNEL)
                                && cells(rows, column).stream().distinct().count() == 1))
                .limit(field.kind() == ConditionField.Kind.DATE ? 2 : 1)
                .toList());
        char habit = NumberColumn.provenMark(
                rows.stream().limit(200).flatMap(row -> row.cells().stream().limit(100)));
        columns.forEach((field, found) -> {
            int column = found.get(0);
            if (field.kind() == ConditionField.Kind.NUMBER) {
                ConditionUnit unit =
                        Objects.requireNonNull(headings.get(column)).unit();
                NumberColumn reader = new NumberColumn(
                        field, unit, "column " + Row.quote(names.get(column)), cells(rows, column), habit);
                numbers.put(column, reader);
                guesses.addAll(reader.guesses());
            }
        });
        List<String> dates = rows.stream().map(this::dateText).distinct().toList();
        Set<DateOrder> orders =
                dates.stream().map(Dates::provenOrder).filter(Objects::nonNull).collect(Collectors.toSet());
        provenOrder = orders.size() == 1 ? orders.iterator().next() : null;
        twelveHour = dates.stream().anyMatch(text -> text.matches("(?i).*\\d\\h*[ap]\\.?m\\b.*"));
        if (orders.size() > 1) {
            guesses.add(
                    "The dates are written both day first and month first. Check them, or write them as 2025-11-04.");
        }
    }

    public static boolean namesCondition(List<ConditionField> fields, String columnName) {
        return fields.stream().anyMatch(field -> field.heading(columnName).isPresent());
    }

    /** Whether the name says in which unit the condition is. */
    public static boolean statesUnit(ConditionField field, String columnName) {
        return field.heading(columnName).map(ConditionField.Heading::unit).isPresent();
    }

    public Set<ConditionField> fields() {
        return columns.keySet();
    }

    /** The field's column, or −1. */
    public int column(ConditionField field) {
        return columns.getOrDefault(field, List.of(-1)).get(0);
    }

    public boolean uses(int column) {
        return columns.values().stream().anyMatch(found -> found.contains(column));
    }

    public List<String> guesses() {
        return guesses;
    }

    /** @param where begins the refusal of a cell that cannot be read, as in "Line 4 of index.csv" */
    public WrittenConditions read(Row row, String where) {
        WrittenConditions read = WrittenConditions.NONE;
        for (ConditionField field : fields()) {
            Object value = value(field, row);
            String cell = field.kind() == ConditionField.Kind.DATE ? dateText(row) : row.cell(column(field));
            if (value == null && !Numbers.isMissing(cell)) {
                NumberColumn reader = numbers.get(column(field));
                throw new InvalidInputException(where + " has " + Row.quote(cell)
                        + (reader == null
                                ? ", which is not a date. Write it as 2025-11-04 13:30."
                                : " for the " + field.noun() + ", which is not a number " + reader.units()
                                        + ". Correct it or leave it empty."));
            }
            read = read.with(field, value);
        }
        return read.with(ConditionField.DATE, stamp(row)).with(ConditionField.TIME, null);
    }

    /** Null where the cell is empty or cannot be read. */
    public @Nullable Object value(ConditionField field, Row row) {
        int column = column(field);
        if (field.kind() == ConditionField.Kind.DATE) {
            return stamp(row);
        }
        if (column < 0 || Numbers.isMissing(row.cell(column))) {
            return null;
        }
        String cell = row.cell(column);
        NumberColumn reader = numbers.get(column);
        if (reader == null) {
            return field.equals(ConditionField.CHANNEL) ? ChannelNames.inColumn(names.get(column), cell) : cell;
        }
        double value = reader.read(cell);
        return Double.isNaN(value) ? null : value;
    }

    /** The date and the time of day, whether they share a cell or not. */
    public @Nullable Stamp stamp(Row row) {
        Stamp stamp = Dates.parse(dateText(row), twelveHour ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST);
        return stamp == null ? null : stamp.inOrder(provenOrder);
    }

    private String dateText(Row row) {
        List<String> parts = new ArrayList<>();
        for (int column : columns.getOrDefault(ConditionField.DATE, List.of())) {
            String text = spelledDate(row.cell(column));
            if (!Numbers.isMissing(text) && (parts.isEmpty() || !parts.get(0).contains(":"))) {
                boolean utc =
                        ConditionField.key(names.get(column)).endsWith("utc") && text.matches(".*:\\d\\d(\\.\\d+)?");
                parts.add(utc && !text.matches(".*:\\d\\d(\\.\\d+)? ?[+-].*") ? text + " UTC" : text);
            }
        }
        String time = column(ConditionField.TIME) < 0 ? "" : row.cell(column(ConditionField.TIME));
        double dayShare = Numbers.parse(time);
        if (!Numbers.isMissing(time) && Double.isNaN(dayShare)) {
            // A date that a spreadsheet saved at midnight gives way to the time beside it.
            parts.replaceAll(part -> part.replaceFirst("[T ]0?0:00(:00)?$", ""));
            if (parts.stream().noneMatch(part -> part.contains(":"))) {
                parts.add(time);
            }
        } else if (dayShare > 0
                && dayShare < 1
                && parts.size() == 1
                && !parts.get(0).contains(":")) {
            parts.add(LocalTime.MIDNIGHT
                    .plusSeconds(Math.round(dayShare * 86_400))
                    .toString());
        }
        return String.join(" ", parts);
    }

    private static String spelledDate(String cell) {
        double number = Numbers.parse(cell);
        Stamp stamp = Double.isNaN(number) ? null : Dates.ofNumber(number);
        if (stamp == null) {
            return cell.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)[T_ -](\\d\\d)(\\d\\d)(\\d\\d)", "$1-$2-$3 $4:$5:$6");
        }
        return stamp.offset() != null
                ? stamp.written() + "Z"
                : stamp.written().toString().replace("T00:00", number == Math.rint(number) ? "" : "T00:00");
    }

    private static List<String> cells(List<Row> rows, int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Numbers.isMissing(cell))
                .toList();
    }
}
