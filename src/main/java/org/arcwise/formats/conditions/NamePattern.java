package org.arcwise.formats.conditions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcwise.formats.text.Row;
import org.arcwise.spectrum.InvalidInputException;

/** A pattern such as {@code {date}_*_T{temperature}} that reads conditions from anywhere in a file's path. */
public final class NamePattern {
    private static final int MAX_CHARS = 200;
    private static final Pattern TOKEN = Pattern.compile("\\{([^{}]*)}|\\*+|[^{*]+|\\{");
    // A dash is a minus sign only where it does not join two words.
    private static final String NUMBER = "(?:(?<![\\p{L}\\d])-)?\\d++(?:[.,p]\\d+)?";
    private static final String DATE = "\\d{4}[-_.]?\\d\\d[-_.]?\\d\\d|\\d\\d[-_.]\\d\\d[-_.]\\d{4}";
    private static final String TIME = "\\d\\d[-_.:h]?\\d\\d(?:[-_.:m]?\\d\\d)?";

    private final Pattern regex;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Slot> known = new ArrayList<>();

    /** @param unit that the placeholder implies, or empty */
    private record Slot(String placeholder, ConditionField field, String unit) {}

    public NamePattern(String pattern) {
        this(pattern, ConditionField.BUILT_IN);
    }

    public NamePattern(String pattern, List<ConditionField> readable) {
        readable.forEach(field -> known.add(new Slot(field.noun(), field, "")));
        known.addAll(List.of(
                new Slot("cell", ConditionField.CHANNEL, ""),
                new Slot("days", ConditionField.OPERATING_HOURS, "d"),
                new Slot("minutes", ConditionField.OPERATING_HOURS, "min"),
                new Slot("milliamps", ConditionField.CURRENT, "mA")));
        if (pattern.length() > MAX_CHARS) {
            throw new InvalidInputException("A pattern may have " + MAX_CHARS
                    + " characters at most. Give only the part of the name around the values.");
        }
        regex = Pattern.compile(
                TOKEN.matcher(pattern.strip())
                        .results()
                        .map(token -> token.group(1) != null
                                ? capture(token.group(1))
                                : token.group().startsWith("*") ? ".*?" : Pattern.quote(token.group()))
                        .collect(Collectors.joining()),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<ConditionField> fields = slots.stream().map(Slot::field).toList();
        if (fields.isEmpty()) {
            throw new InvalidInputException(
                    "The pattern names no value. Put one of " + placeholders() + " where it stands in the file names.");
        }
        if (fields.contains(ConditionField.TIME) && !fields.contains(ConditionField.DATE)) {
            throw new InvalidInputException("{time} needs a {date} in the same pattern.");
        }
    }

    /** @param guesses takes what had to be guessed */
    public Optional<WrittenConditions> read(String filePath, List<String> guesses) {
        Matcher found = regex.matcher(new Rationed(filePath.substring(filePath.lastIndexOf('/') + 1)));
        if (!found.find() && !found.reset(new Rationed(filePath)).find()) {
            return Optional.empty();
        }
        String where = "The name " + Row.quote(filePath);
        List<String> names = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        Map<ConditionField, Double> numbers = new HashMap<>();
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            String text = respell(slot.field(), found.group("value" + i));
            if (slot.field().kind() == ConditionField.Kind.NUMBER) {
                String written = found.group("unit" + i);
                String unit = slot.field().unit(written).isPresent() ? written : slot.unit();
                numbers.put(
                        slot.field(),
                        NumberColumn.single(slot.field(), text + unit, "the name " + Row.quote(filePath), guesses));
            } else {
                names.add(slot.placeholder());
                texts.add(text);
            }
        }
        Row row = new Row(0, texts);
        WrittenConditions read = new ConditionColumns(
                        slots.stream().map(Slot::field).distinct().toList(), names, List.of(row))
                .read(row, where);
        for (Map.Entry<ConditionField, Double> number : numbers.entrySet()) {
            read = read.with(number.getKey(), number.getValue());
        }
        return Optional.of(read);
    }

    private String capture(String placeholder) {
        Slot slot = known.stream()
                .filter(candidate -> candidate.placeholder().equalsIgnoreCase(placeholder.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("{" + placeholder + "} is not known. Use " + placeholders() + "."));
        int index = slots.size();
        slots.add(slot);
        String value = "(?<value" + index + ">";
        return switch (slot.field().kind()) {
            case DATE -> "(?<!\\d)" + value + DATE + ")";
            case TEXT -> slot.field().equals(ConditionField.TIME) ? value + TIME + ")(?!\\d)" : value + "[^_./\\s]+)";
            // The letters after a number are its unit if they can be, whether the pattern has them or not.
            case NUMBER -> "(?<!\\d)" + value + NUMBER + ")(?=(?<unit" + index + ">°?\\p{L}*+))";
        };
    }

    private static String respell(ConditionField field, String text) {
        return switch (field.kind()) {
            case DATE ->
                text.matches("\\d{4}.*")
                        ? text.replaceAll("\\D", "").replaceFirst("(....)(..)(..)", "$1-$2-$3")
                        : text.replace('_', '-');
            case TEXT ->
                field.equals(ConditionField.TIME) ? text.replaceAll("\\D", "").replaceAll("(..)(?=.)", "$1:") : text;
            case NUMBER -> text.replaceAll("[pP]", ".");
        };
    }

    private String placeholders() {
        return known.stream().map(slot -> "{" + slot.placeholder() + "}").collect(Collectors.joining(", "));
    }

    /** Text that can be looked at only so often, because many stars make a regular expression backtrack for hours. */
    private static final class Rationed implements CharSequence {
        private final String text;
        private int looksLeft = 500_000;

        Rationed(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (looksLeft-- == 0) {
                throw new InvalidInputException("The pattern can match in too many ways. Use fewer stars.");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
