package org.arcwise.formats.conditions;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.text.Numbers;
import org.arcwise.formats.text.Row;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as a condition. Whether 1,250 is over a thousand is decided once, for all of them. */
public final class NumberColumn {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d\\.?)\\s*([^\\d\\s.,][^\\d]*)");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final Pattern DAYS_AND_MORE = Pattern.compile("(\\d+\\s*\\p{L}+)[\\s,]*(\\d.*)");
    private static final int MAX_CHARS = 64;

    private final ConditionField field;
    private final ConditionUnit unit;
    private final char thousandsMark;
    private final List<String> guesses = new ArrayList<>();

    /**
     * @param place names the column in a guess
     * @param habit the decimal mark that the rest of the table has, or a space
     */
    NumberColumn(ConditionField field, @Nullable ConditionUnit stated, String place, List<String> cells, char habit) {
        this.field = field;
        List<String> numbers = cells.stream()
                .map(NumberColumn::withoutUnit)
                .filter(Numbers::isNumber)
                .toList();
        unit = stated != null ? stated : unitOfCells(place, cells, numbers);
        thousandsMark = thousandsMark(place, cells, habit);
    }

    /**
     * One value by itself, as in a form or a file's name. Programs write these, so a point is a decimal mark.
     *
     * @param subject begins a guess or a refusal
     */
    public static double single(ConditionField field, String text, String subject, List<String> guesses) {
        NumberColumn column = new NumberColumn(
                field, field.units().get(0), subject, text.contains(",") ? List.of(text) : List.of(), ' ');
        double value = column.read(text);
        if (Double.isNaN(value)) {
            throw new InvalidInputException(
                    subject + " must be a number, " + column.units() + ", but is " + Row.quote(text) + ".");
        }
        guesses.addAll(column.guesses);
        return value;
    }

    List<String> guesses() {
        return guesses;
    }

    String units() {
        return "in " + field.units().stream().map(ConditionUnit::symbol).collect(Collectors.joining(" or "));
    }

    /** In the field's own unit; NaN if the cell is no such value. */
    double read(String cell) {
        return read(cell, thousandsMark);
    }

    private double read(String cell, char groupMark) {
        double bare = Numbers.parse(cell, groupMark);
        if (!Double.isNaN(bare) || cell.length() > MAX_CHARS) {
            return unit.convert(bare);
        }
        if (field.equals(ConditionField.OPERATING_HOURS)) {
            Matcher clock = CLOCK.matcher(cell);
            if (clock.matches()) {
                double seconds = clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3));
                return Double.parseDouble(clock.group(1)) + Double.parseDouble(clock.group(2)) / 60 + seconds / 3600;
            }
            Matcher parts = DAYS_AND_MORE.matcher(cell);
            if (parts.matches()) {
                return read(parts.group(1), groupMark) + read(parts.group(2), groupMark);
            }
        }
        Matcher parts = WITH_UNIT.matcher(cell);
        return parts.matches()
                ? field.unit(parts.group(2))
                        .map(own -> own.convert(Numbers.parse(parts.group(1), groupMark)))
                        .orElse(Double.NaN)
                : Double.NaN;
    }

    /** The decimal mark that most of these cells prove, or a space. */
    static char provenMark(Stream<String> cells) {
        return Numbers.provenDecimalMark(cells.map(NumberColumn::withoutUnit));
    }

    private static String withoutUnit(String cell) {
        Matcher parts = WITH_UNIT.matcher(Row.shorten(cell, MAX_CHARS));
        return parts.matches() ? parts.group(1) : cell;
    }

    private ConditionUnit unitOfCells(String place, List<String> cells, List<String> numbers) {
        ConditionUnit own = field.units().get(0);
        if (cells.stream().noneMatch(Numbers::isNumber)) {
            return own;
        }
        List<ConditionUnit> written = cells.stream()
                .map(cell ->
                        cell.substring(Math.min(cell.length(), withoutUnit(cell).length())))
                .flatMap(text -> field.unit(text).stream())
                .distinct()
                .toList();
        boolean fractions = numbers.stream().allMatch(number -> Numbers.parse(number) <= 1)
                && numbers.stream().anyMatch(number -> Numbers.parse(number) > 0);
        ConditionUnit taken = written.size() == 1
                ? written.get(0)
                : fractions ? field.unit("fraction").orElse(own) : own;
        // Amperes and volts are as often milli as not, whereas hours and degrees go without saying.
        if (!taken.equals(own) || field.unit("m" + own.symbol()).isPresent()) {
            guesses.add("Values without a unit in " + place + " were read in " + taken.symbol() + ".");
        }
        return taken;
    }

    private char thousandsMark(String place, List<String> cells, char habit) {
        List<String> numbers = cells.stream().map(NumberColumn::withoutUnit).toList();
        List<String> open = numbers.stream().filter(Numbers::isAmbiguous).toList();
        if (open.isEmpty()) {
            return ' ';
        }
        char proven = Numbers.provenDecimalMark(numbers.stream());
        if (proven != ' ') {
            return proven == '.' ? ',' : '.';
        }
        String example =
                open.stream().filter(number -> number.contains(",")).findFirst().orElse(open.get(0));
        char mark = example.contains(",") ? ',' : '.';
        boolean possible = cells.stream()
                .filter(cell -> Numbers.isAmbiguous(withoutUnit(cell)))
                .noneMatch(cell -> Math.abs(read(cell, mark)) > field.usualMax());
        // A column that writes 950 without decimals does not write three of them for the next value.
        boolean besideHundreds = numbers.stream().anyMatch(number -> number.matches("-?[1-9]\\d\\d"));
        boolean groups = possible && (habit == ' ' ? mark == ',' || besideHundreds : habit != mark);
        if (groups || (possible && (besideHundreds || mark == ','))) {
            guesses.add(Row.quote(example) + " in " + place + " was read as "
                    + Figures.of(Numbers.parse(example, groups ? mark : ' '), 7) + ", not as "
                    + Figures.of(Numbers.parse(example, groups ? ' ' : mark), 7)
                    + ". Write it without a thousands mark, or with other than three decimals, to leave no doubt.");
        }
        return groups ? mark : ' ';
    }
}
