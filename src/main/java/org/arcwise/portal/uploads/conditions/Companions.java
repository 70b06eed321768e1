package org.arcwise.portal.uploads.conditions;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.arcwise.formats.companions.ConditionTable;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Row;
import org.jspecify.annotations.Nullable;

/** The tables of conditions that came with an upload, and which of their rows have been used. */
public final class Companions {
    private final List<ConditionField> fields;
    private final List<ConditionTable> tables;
    private final Map<ConditionTable, Set<Row>> used;

    public Companions(List<ConditionField> fields) {
        this(fields, List.of(), new HashMap<>());
    }

    private Companions(List<ConditionField> fields, List<ConditionTable> tables, Map<ConditionTable, Set<Row>> used) {
        this.fields = fields;
        this.tables = tables;
        this.used = used;
    }

    /** These and more, which count their used rows together. */
    public Companions and(Collection<ConditionTable> more, List<ConditionField> nowKnown) {
        return new Companions(
                nowKnown, Stream.concat(tables.stream(), more.stream()).toList(), used);
    }

    /** The conditions that the stack knows. */
    public List<ConditionField> fields() {
        return fields;
    }

    /** The nearest table is asked first. */
    public Optional<ConditionTable.Entry> lookUp(
            String file, ConditionTable.Place place, @Nullable DateOrder dateOrder) {
        for (ConditionTable table : speakingFor(file)) {
            Optional<ConditionTable.Entry> entry = table.lookUp(file, place, dateOrder);
            if (entry.isPresent()) {
                used.computeIfAbsent(table, same -> new HashSet<>())
                        .add(entry.get().row());
                return entry;
            }
        }
        return Optional.empty();
    }

    public Set<Row> usedRows(ConditionTable table) {
        return used.getOrDefault(table, Set.of());
    }

    /** What to say of a file for some of whose spectra no row was found. */
    public Optional<String> missingRows(String file, int without, int spectra) {
        return speakingFor(file).stream()
                .findFirst()
                .filter(table -> without > 0)
                .map(table -> table.name() + " has no row for "
                        + (without == spectra ? "this file." : without + " of this file's " + spectra + " spectra."));
    }

    /** How the numbers were taken in the tables that name the file. */
    public List<String> guessesFor(String file) {
        return speakingFor(file).stream()
                .filter(table ->
                        !table.guesses().isEmpty() && !table.rowsFor(file).isEmpty())
                .flatMap(table -> table.guesses().stream().map(guess -> "From " + table.name() + ": " + guess))
                .toList();
    }

    private List<ConditionTable> speakingFor(String file) {
        return tables.stream()
                .filter(table -> speaksFor(table, file))
                .sorted(Comparator.comparingInt(table -> -folder(table).length()))
                .toList();
    }

    /** A table speaks for its own folder and those below it. */
    static boolean speaksFor(ConditionTable table, String file) {
        return file.startsWith(folder(table)) || !file.contains("/");
    }

    private static String folder(ConditionTable table) {
        return table.name().substring(0, table.name().lastIndexOf('/') + 1);
    }
}
