package org.arcwise.formats.table;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arcwise.formats.reading.AreaUnit;
import org.arcwise.formats.reading.ColumnUnit;
import org.jspecify.annotations.Nullable;

/**
 * The unit found in a piece of a column name.
 *
 * @param doubtful the letter case does not settle milli against mega
 * @param rest the text without the unit
 */
public record UnitText(@Nullable ColumnUnit unit, @Nullable AreaUnit area, boolean doubtful, String rest) {
    private static final String PREFIX = "(?<![\\p{L}&&[^\\p{IsHan}]])(milli|kilo|mega|micro|[mkμugмк])?[ _]?";
    // A code page without Ω leaves a question mark, a replacement character or a look-alike.
    private static final Pattern OHM =
            Pattern.compile("(?iu)" + PREFIX + "(?:ohms?|ω|ом|[?\uFFFD]+|(?<=[(\\[/].?)o(?=\\W|$))"
                    + "(?:[ _*·⋅.×x/\\-?\uFFFD]{0,3}(?:sq\\.? ?(c?m)|([cm]?m)(?:\\^?2|\\*\\*2|[?\uFFFD])))?(?!\\p{L})");
    private static final Pattern DECIBEL_OHM =
            Pattern.compile("(?iu)(?<!\\p{L})db[ _(]?(?:re 1 ?)?(?:ohms?|ω|[?\uFFFD]+)(?!\\p{L})");
    private static final Pattern HERTZ = Pattern.compile("(?iu)" + PREFIX + "(?:hz|hertz|гц)(?!\\p{L})");
    private static final Pattern ANGULAR =
            Pattern.compile("(?i)(?<!\\p{L})rad(?:ians?)?[ _/·*.]*(?:per[ _]?)?s(?:ec(?:ond)?)?(?:\\^?-1)?(?!\\p{L})");
    private static final Pattern RADIAN = Pattern.compile("(?i)(?<!\\p{L})rad(?:ians?)?(?!\\p{L})");
    private static final Pattern DEGREE = Pattern.compile("(?iu)(?<!\\p{L})(?:deg(?:rees?)?|grad|град|o)(?!\\p{L})|°");

    static UnitText find(String text, Role role) {
        if (role.isImpedance()) {
            return ohms(text);
        }
        if (role == Role.PHASE) {
            UnitText radians = fixed(text, RADIAN, ColumnUnit.RADIAN);
            return radians.unit != null ? radians : fixed(text, DEGREE, ColumnUnit.DEGREE);
        }
        if (role.isFrequency()) {
            UnitText angular = fixed(text, ANGULAR, ColumnUnit.RADIANS_PER_SECOND);
            return angular.unit != null ? angular : hertz(text);
        }
        return none(text);
    }

    /** Whether the text is a unit of frequency, impedance or angle and nothing more. */
    static boolean isUnit(String text) {
        if (text.isEmpty() || text.length() > 30) {
            return false;
        }
        String unit = ColumnName.normalise(text);
        return ohms(unit).isWholeText()
                || find(unit, Role.FREQUENCY).isWholeText()
                || find(unit, Role.PHASE).isWholeText();
    }

    boolean isWholeText() {
        return unit != null && rest.chars().noneMatch(Character::isLetterOrDigit);
    }

    private static UnitText none(String text) {
        return new UnitText(null, null, false, text);
    }

    private static UnitText fixed(String text, Pattern pattern, ColumnUnit unit) {
        Matcher found = pattern.matcher(text);
        return found.find() ? new UnitText(unit, null, false, found.replaceAll(" ")) : none(text);
    }

    private static UnitText hertz(String text) {
        Matcher found = HERTZ.matcher(text);
        if (!found.find()) {
            return none(text);
        }
        ColumnUnit unit = switch (prefix(found)) {
            case "" -> ColumnUnit.HERTZ;
            case "k", "K", "к" -> ColumnUnit.KILOHERTZ;
            case "m", "м" -> ColumnUnit.MILLIHERTZ;
            case "M", "М" -> ColumnUnit.MEGAHERTZ;
            default -> null;
        };
        boolean doubtful = found.group().contains("mhz") || found.group().contains("MHZ");
        return unit == null ? none(text) : new UnitText(unit, null, doubtful, found.replaceFirst(" "));
    }

    private static UnitText ohms(String text) {
        UnitText decibels = fixed(text, DECIBEL_OHM, ColumnUnit.DECIBEL_OHM);
        if (decibels.unit != null) {
            return decibels;
        }
        Matcher found = OHM.matcher(text);
        if (!found.find()) {
            return none(text);
        }
        // In capitals throughout, a fuel-cell lab means milliohms.
        boolean capitals = found.group().contains("MOHM");
        ColumnUnit unit = switch (prefix(found)) {
            case "" -> ColumnUnit.OHM;
            case "m", "м" -> ColumnUnit.MILLIOHM;
            case "M", "М" -> capitals ? ColumnUnit.MILLIOHM : ColumnUnit.MEGOHM;
            case "k", "K", "к", "К" -> ColumnUnit.KILOHM;
            case "G", "g" -> ColumnUnit.GIGOHM;
            default -> ColumnUnit.MICROOHM;
        };
        String length = found.group(2) != null ? found.group(2) : found.group(3);
        AreaUnit area = length == null
                ? null
                : switch (length.toLowerCase(Locale.ROOT)) {
                    case "cm" -> AreaUnit.SQUARE_CENTIMETRE;
                    case "mm" -> AreaUnit.SQUARE_MILLIMETRE;
                    default -> AreaUnit.SQUARE_METRE;
                };
        return new UnitText(unit, area, capitals || found.group().contains("Mohm"), found.replaceFirst(" "));
    }

    private static String prefix(Matcher found) {
        String prefix = Objects.requireNonNullElse(found.group(1), "");
        return switch (prefix.toLowerCase(Locale.ROOT)) {
            case "milli" -> "m";
            case "mega" -> "M";
            case "kilo" -> "k";
            default -> prefix;
        };
    }
}
