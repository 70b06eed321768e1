package org.arcwise.formats.conditions;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells when two spellings mean one channel. */
public final class ChannelNames {
    private static final Pattern SPACING = Pattern.compile("(?<!\\d)[\\s_.#-]+|[\\s_.#-]++(?!\\d)");
    private static final Pattern NUMBERED_CELL = Pattern.compile("(?:cell)?0*(\\d+)");

    private ChannelNames() {}

    /** The same for Cell 1, cell_01, CELL1 and 1. What stands between digits counts: cells 1-3 are not cell 13. */
    public static String key(String channel) {
        String key = SPACING.matcher(channel.toLowerCase(Locale.ROOT)).replaceAll("");
        Matcher cell = NUMBERED_CELL.matcher(key);
        return cell.matches() ? "cell" + cell.group(1) : key;
    }

    public static boolean areSame(String first, String second) {
        return key(first).equals(key(second));
    }

    /** A bare number, which a spreadsheet may have saved as 1.0, is named after what it counts. */
    static String inColumn(String columnName, String cell) {
        String value = cell.replaceFirst("^(\\d+)[.,]0+$", "$1");
        boolean countsCells = ConditionField.key(columnName).matches("[cz]ell.*");
        return countsCells && value.matches("\\d+") ? "cell " + value.replaceFirst("^0+(?=.)", "") : value;
    }
}
