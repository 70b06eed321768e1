package org.arcwise.formats;

import java.util.ArrayList;
import java.util.List;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.formats.table.PlainTables;
import org.arcwise.formats.table.Table;
import org.arcwise.formats.table.sweeps.NoSpectrumException;
import org.arcwise.formats.table.sweeps.TableReader;
import org.arcwise.formats.text.Row;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * A recognised file, reduced to tables. It can be read in more than one way without being parsed again.
 *
 * @param contents lists the arrays of a container
 */
public record SpectrumFile(
        String format, List<Table> tables, @Nullable String contents) {
    private static final int ROWS_LOOKED_AT = 5_000;
    private static final int TABLES_EXPLAINED = 5;

    /** The sweeps in file order: at least one. */
    public List<Sweep> read(ReadOptions options) {
        return read(options, ConditionField.BUILT_IN);
    }

    /** @param fields the conditions that columns may hold */
    public List<Sweep> read(ReadOptions options, List<ConditionField> fields) {
        options.validate();
        List<Sweep> sweeps = new ArrayList<>();
        List<String> passedOver = new ArrayList<>();
        List<String> passedLabels = new ArrayList<>();
        NoSpectrumException reason = null;
        int mostRows = -1;
        long points = 0;
        for (int index = 0; index < tables.size(); index++) {
            Table table = tables.get(index);
            try {
                for (Sweep sweep : new TableReader(table, index, options, fields).read()) {
                    sweeps.add(sweep);
                    points += sweep.spectrum().size();
                }
            } catch (NoSpectrumException none) {
                if (table.rows().stream()
                                .limit(20)
                                .filter(row -> row.countNumbers() >= 2)
                                .count()
                        >= 3) {
                    passedLabels.add(String.valueOf(table.label()));
                    passedOver.add("No spectrum was found in " + Row.quote(String.valueOf(table.label())) + ". "
                            + none.getMessage());
                }
                if (table.rows().size() > mostRows) {
                    mostRows = table.rows().size();
                    reason = none;
                }
            } catch (InvalidInputException damaged) {
                if (contents != null && options.columns() == null && !PlainTables.namesSpectrum(table)) {
                    // The arrays were only guessed to be a spectrum.
                    continue;
                }
                throw table.label() == null
                        ? damaged
                        : new InvalidInputException(
                                "In " + Row.quote(table.label()) + ": " + damaged.getMessage(), damaged);
            }
            Limits.check(sweeps.size(), Limits.MAX_SWEEPS, "sweeps a file");
            Limits.check(points, Limits.MAX_FILE_POINTS, "points a file");
        }
        if (sweeps.isEmpty() && contents != null) {
            throw new NoSpectrumException(
                    "No spectrum or time record was recognised in this " + format + " file. " + contents + " "
                            + (options.columns() != null && reason != null
                                    ? reason.getMessage()
                                    : "Name the arrays frequency and Z, or time, current and voltage, or choose them in the preview. Save a MATLAB table with table2struct."));
        }
        if (sweeps.isEmpty()) {
            throw reason != null
                    ? reason
                    : new NoSpectrumException("This " + format + " file holds no data. Export it again.");
        }
        List<String> notes =
                new ArrayList<>(passedOver.stream().limit(TABLES_EXPLAINED).toList());
        Row.listing(
                        "No spectrum was found in these either",
                        passedLabels.stream().skip(TABLES_EXPLAINED).toList())
                .ifPresent(notes::add);
        return sweeps.stream().map(sweep -> sweep.withWarnings(notes)).toList();
    }

    /** Whether a table has the three columns of numbers from which a user could choose a spectrum. */
    public boolean hasColumnsToChoose() {
        return tables.stream()
                .anyMatch(table -> table.rows().stream()
                                .limit(ROWS_LOOKED_AT)
                                .filter(row -> row.countNumbers() >= 3)
                                .limit(3)
                                .count()
                        == 3);
    }
}
