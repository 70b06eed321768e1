package org.arcwise.formats.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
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
    private static final String NUMBER = "(?<!\\d)((?:(?<![\\p{L}\\d])-)?\\d++(?:[.,p]\\d+)?)";
    private static final String DATE = "(?<!\\d)(\\d{4}[-_.]?\\d\\d[-_.]?\\d\\d|\\d\\d[-_.]\\d\\d[-_.]\\d{4})";
    private static final String TIME = "(\\d\\d[-_.:h]?\\d\\d(?:[-_.:m]?\\d\\d)?)(?!\\d)";

    private final Pattern regex;
    private final List<ConditionField> fields = new ArrayList<>();

    public NamePattern(String pattern) {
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
        if (fields.isEmpty()) {
            throw new InvalidInputException(
                    "The pattern names no value. Put one of " + placeholders() + " where it stands in the file names.");
        }
        if (fields.contains(ConditionField.TIME) && !fields.contains(ConditionField.DATE)) {
            throw new InvalidInputException("{time} needs a {date} in the same pattern.");
        }
    }

    public Optional<WrittenConditions> read(String filePath) {
        Matcher found = regex.matcher(new Rationed(filePath.substring(filePath.lastIndexOf('/') + 1)));
        if (!found.find() && !found.reset(new Rationed(filePath)).find()) {
            return Optional.empty();
        }
        Map<ConditionField, String> texts = new EnumMap<>(ConditionField.class);
        for (int i = 0; i < fields.size(); i++) {
            texts.put(fields.get(i), respell(fields.get(i), found.group(i + 1)));
        }
        return Optional.of(WrittenConditions.parse(texts, "The name " + Row.quote(filePath)));
    }

    private String capture(String placeholder) {
        ConditionField field = Arrays.stream(ConditionField.values())
                .filter(candidate -> candidate.placeholder.equalsIgnoreCase(placeholder.strip()))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("{" + placeholder + "} is not known. Use " + placeholders() + "."));
        fields.add(field);
        return switch (field) {
            case CHANNEL -> "([^_./\\s]+)";
            case DATE -> DATE;
            case TIME -> TIME;
            default -> NUMBER;
        };
    }

    private static String respell(ConditionField field, String text) {
        return switch (field) {
            case CHANNEL -> text;
            case DATE ->
                text.matches("\\d{4}.*")
                        ? text.replaceAll("\\D", "").replaceFirst("(....)(..)(..)", "$1-$2-$3")
                        : text.replace('_', '-');
            case TIME -> text.replaceAll("\\D", "").replaceAll("(..)(?=.)", "$1:");
            default -> text.replaceAll("[pP]", ".");
        };
    }

    private static String placeholders() {
        return Arrays.stream(ConditionField.values())
                .map(field -> "{" + field.placeholder + "}")
                .collect(Collectors.joining(", "));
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
