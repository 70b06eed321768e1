package org.arcwise.formats.table.sweeps;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.arcwise.formats.table.ColumnName;
import org.arcwise.formats.table.NamedColumns;
import org.arcwise.formats.table.Role;
import org.arcwise.formats.table.Sample;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.text.Row;

/** Says what a table without a spectrum seems to be. */
final class Diagnosis {
    private static final String EXPECTED =
            "A spectrum needs a frequency, and a real and an imaginary part or a modulus and a phase.";

    private static final int ROWS_LOOKED_AT = 5_000;

    /** Prose has at most this share of lines that could pass for rows of numbers. */
    private static final double PROSE_SHARE = 0.1;

    private static final Pattern BEGINS_AS_NUMBER = Pattern.compile("[-+−(]?[.,]?\\d");

    private Diagnosis() {}

    static String of(Table table, Sample sample, List<ColumnName> names) {
        Set<Role> roles = names.stream().map(ColumnName::role).collect(Collectors.toSet());
        boolean frequency = roles.stream().anyMatch(Role::isFrequency);
        String columns = table.names().stream()
                .filter(name -> !name.isEmpty())
                .limit(8)
                .map(Row::quote)
                .collect(Collectors.joining(", "));
        if (NamedColumns.haveImpedance(names)) {
            return "The table has impedance values but no frequency column (its columns are " + columns + "). A Nyquist"
                    + " table cannot be used as a spectrum: export it again with the frequencies.";
        }
        if (frequency && table.names().stream().anyMatch(ColumnName::namesOtherQuantity)) {
            return "The table holds permittivity, conductivity, admittance, a gain or logarithms, not impedance (its columns are "
                    + columns + "). Export it again with the impedance.";
        }
        if (!frequency && (roles.contains(Role.VOLTAGE) || roles.contains(Role.CURRENT))) {
            return "The file seems to be a DC run, such as an open-circuit voltage (OCV), polarisation or cyclic"
                    + " voltammetry (CV) run: it has no frequency or impedance column. Upload the impedance run instead.";
        }
        List<Row> looked = table.rows().stream().limit(ROWS_LOOKED_AT).toList();
        List<Row> numeric = looked.stream().filter(Diagnosis::looksNumeric).toList();
        if (numeric.size() <= PROSE_SHARE * looked.size()) {
            return "The file seems to be text without a table of numbers, from line 1 to its end, so it holds no impedance. "
                    + EXPECTED;
        }
        Row first = numeric.get(0);
        if (sample.size() == 0 && first.width() >= 3) {
            return "Cannot read line " + first.line() + ": " + Row.quote(String.join(" ", first.cells()))
                    + " is not a row of numbers. " + EXPECTED;
        }
        String start = "The table from line " + table.rows().get(0).line();
        if (sample.seemsSplitAtDecimalCommas()) {
            return start + " holds only whole numbers, as happens when commas both separate the values and mark the"
                    + " decimals. Export it again with semicolons or tabs between the values.";
        }
        if (sample.width() < 3) {
            return start + " has only " + sample.width() + (sample.width() == 1 ? " column. " : " columns. ")
                    + EXPECTED;
        }
        return start + " does not look like an impedance spectrum"
                + (columns.isEmpty() ? "" : " (its columns are " + columns + ")") + ". " + EXPECTED
                + " If it has them, choose the columns yourself.";
    }

    /** Loose enough for cells such as "100 Hz", whose line is worth naming. */
    private static boolean looksNumeric(Row row) {
        List<String> cells = row.filledCells();
        return 2
                        * cells.stream()
                                .filter(cell -> BEGINS_AS_NUMBER.matcher(cell).lookingAt())
                                .count()
                > cells.size();
    }
}
