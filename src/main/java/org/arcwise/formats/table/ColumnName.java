package org.arcwise.formats.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arcwise.formats.text.Row;
import org.jspecify.annotations.Nullable;

/**
 * A column's name taken apart: in "-Z'' cell 2 (mΩ)" a sign, a role, a qualifier and a unit.
 *
 * @param qualifier the words that are neither role nor unit; the unit itself for a condition such as the current
 */
public record ColumnName(int column, Role role, boolean negated, String qualifier, UnitText unit) {
    private static final int MAX_CHARS = 100;
    private static final Pattern DECORATION = Pattern.compile("(?i)^(?:[#%!<\\s]|//|data:)+");
    private static final Pattern NEGATION = Pattern.compile(
            "(?<=\\d[ _])-(?=[iIzZpP])|^[(\\[']?\\s*-(?:1\\s*\\*)?|(?i:(?<!\\p{L})(?:negative|negated|neg|minus))|(?<=\\p{Ll})Neg|(?<=[zZ][ _])-(?=[iI])");
    /** The mark of an electrode or a cell on the Z itself, as in Re(Zce), |Z2| and Z1''. */
    private static final Pattern SUBSCRIPT =
            Pattern.compile("(?<![\\p{L}\\d])Z_?(\\d{1,3}|we-ce|ce|stack|cell ?\\d+)(?![\\p{L}\\d])(['|)]*)");
    /** A column that is named as the impedance can only be in decibels of an ohm. */
    private static final Pattern Z_IN_DECIBELS = Pattern.compile("(?i)^(\\|z\\||z|zmod|impedance)(\\W+db)\\W*$");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Set<String> FILLER = Set.of("", "in", "part", "of", "z");
    private static final Pattern SHORT_NAME = Pattern.compile("(?i)([rixztevuw]|resistance)(?:$|(?=\\P{L}))(.*)");
    /** Qualifiers that make "Re" or "phase" belong to something other than an impedance. */
    private static final Pattern OTHER_QUANTITY =
            Pattern.compile("(?i)(?:[ycmeiv]\\d?|cm|1)(?: [mμunp]?[sfva]| 1)?|[mμunp]?[sfva]"
                    + "|.*\\b(?:log\\w*|lg|ln|db[mvcu]?|gain|ratio|eps\\w*|sig\\w*|permittivity|conductivity|resistivity|admittance|capacitance"
                    + "|err\\w*|std\\w*|sd|resid\\w*|x?10 \\d+|1e \\d+)\\b.*");

    public static List<ColumnName> parse(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(column -> parse(column, names.get(column)))
                .toList();
    }

    public static ColumnName parse(int column, String name) {
        if (name.isEmpty() || name.length() > MAX_CHARS) {
            return other(column);
        }
        String text = DECORATION.matcher(normalise(name)).replaceFirst("");
        text = Z_IN_DECIBELS
                .matcher(SUBSCRIPT.matcher(text).replaceFirst("Z$2 $1 "))
                .replaceFirst("$1 dBOhm");
        Matcher negation = NEGATION.matcher(text);
        boolean negated = negation.find();
        text = negation.replaceAll(" ").strip();
        ColumnName parsed = fromStart(column, text, negated, "");
        if (parsed == null) {
            parsed = shortName(column, text, negated);
        }
        // What numbers sweeps by itself, as "Cell 1" does, is a qualifier when a part of an impedance follows.
        for (int start = 1; (parsed == null || parsed.role == Role.SWEEP) && start < text.length(); start++) {
            if (" _:.".indexOf(text.charAt(start - 1)) >= 0) {
                String tail = text.substring(start);
                ColumnName later = fromStart(column, tail, negated || tail.startsWith("-"), text.substring(0, start));
                if (later != null && later.role.isSpectral() && later.role != Role.ANGULAR_FREQUENCY) {
                    parsed = later;
                }
            }
        }
        return parsed == null ? other(column) : parsed;
    }

    /** One spelling for primes, dashes and ohm signs, with those that a wrong code page garbled put right. */
    static String normalise(String name) {
        if (name.chars().allMatch(c -> c < 128 && c != '"' && c != '`')) {
            return name;
        }
        String repaired = name.replaceAll("Î©|â„¦|ƒ¶|¦¸|£\\[|Ù", "Ω")
                .replace("Â", "")
                .replace('´', '\'')
                .replace('º', '°');
        return Normalizer.normalize(repaired, Normalizer.Form.NFKC)
                .replaceAll("[′’‘`]", "'")
                .replaceAll("[\"”“]", "''")
                .replaceAll("[−–—‐]", "-");
    }

    /** Whether the name says that the column holds an admittance, a permittivity or the like. */
    public static boolean namesOtherQuantity(String name) {
        String words = words(normalise(Row.shorten(name, MAX_CHARS)));
        return (words.length() > 2 && OTHER_QUANTITY.matcher(words).matches())
                || normalise(name).matches("(?i)-?(?:[ycm]'.*|(?:re|im)\\([ycm]\\).*|[ycm]_?(?:re|im).*)");
    }

    private static ColumnName other(int column) {
        return new ColumnName(column, Role.OTHER, false, "", UnitText.find("", Role.OTHER));
    }

    /** Tries the longest known name first, so that Z'' is not taken for Z'. */
    private static @Nullable ColumnName fromStart(int column, String text, boolean negated, String before) {
        StringBuilder key = new StringBuilder();
        ColumnName longest = null;
        for (int end = 1; end <= text.length() && key.length() < Role.LONGEST_NAME; end++) {
            char c = text.charAt(end - 1);
            if (!Character.isLetterOrDigit(c) && c != '\'' && c != '|') {
                continue;
            }
            Role role = Role.named(key.append(Character.toLowerCase(c)).toString());
            String rest = text.substring(end);
            // The m of "i/mOhm" belongs to the unit.
            boolean endsInPrefix =
                    Character.toLowerCase(c) == 'm' && end > 1 && !Character.isLetter(text.charAt(end - 2));
            if (role == Role.OTHER || rest.startsWith("'") || endsInPrefix) {
                continue;
            }
            UnitText unit = UnitText.find(rest, role);
            boolean wordEnds = rest.isEmpty() || !Character.isLetter(rest.charAt(0)) || !Character.isLetter(c);
            if (wordEnds || unit.isWholeText() || (!role.isSpectral() && rest.length() <= 2)) {
                String qualifier = words(before + " " + unit.rest());
                boolean foreign = role.isSpectral()
                        && OTHER_QUANTITY.matcher(qualifier).matches()
                        && !isNumbering(qualifier, unit);
                longest = foreign ? other(column) : new ColumnName(column, role, negated, qualifier, unit);
            }
        }
        return longest;
    }

    /** Tells the 1 of "Z' 1" from that of "Ohm-1". */
    private static boolean isNumbering(String qualifier, UnitText unit) {
        return qualifier.equals("1") && !(unit.unit() != null && unit.rest().contains("-1"));
    }

    /** One letter means something only together with its unit: i/Ohm is an imaginary part, I/A a current. */
    private static @Nullable ColumnName shortName(int column, String text, boolean negated) {
        Matcher name = SHORT_NAME.matcher(text);
        if (!name.matches()) {
            return null;
        }
        String letter = name.group(1).toLowerCase(Locale.ROOT);
        UnitText ohms = UnitText.find(name.group(2), Role.REAL);
        UnitText angular = UnitText.find(name.group(2), Role.FREQUENCY);
        String unit = words(name.group(2));
        Role role = switch (letter) {
            case "r", "resistance" -> ohms.isWholeText() ? Role.REAL : Role.OTHER;
            case "x" -> ohms.isWholeText() ? Role.IMAGINARY : Role.OTHER;
            case "i" -> ohms.isWholeText() ? Role.IMAGINARY : unit.matches("(?i)[mμu]?a") ? Role.CURRENT : Role.OTHER;
            case "z" -> ohms.isWholeText() || name.group(2).isBlank() ? Role.MODULUS : Role.OTHER;
            case "w" -> angular.isWholeText() || name.group(2).isBlank() ? Role.ANGULAR_FREQUENCY : Role.OTHER;
            case "t" ->
                unit.matches("(?i)s|min|h") ? Role.TIME : unit.matches("(?i)(deg ?)?c") ? Role.TEMPERATURE : Role.OTHER;
            default -> unit.matches("(?i)m?v") ? Role.VOLTAGE : Role.OTHER;
        };
        return role == Role.OTHER
                ? null
                : new ColumnName(
                        column, role, negated, role.isSpectral() ? "" : unit, UnitText.find(name.group(2), role));
    }

    private static String words(String text) {
        return PUNCTUATION
                .splitAsStream(text)
                .filter(word -> !FILLER.contains(word.toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining(" "));
    }
}
