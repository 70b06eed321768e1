package org.arcwise.portal.uploads;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.arcwise.formats.DateOrder;
import org.arcwise.formats.conditions.ConditionTable;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The tables of conditions that came with an upload. */
record Companions(List<ConditionTable> tables) {
    static final Companions NONE = new Companions(List.of());

    static Optional<ConditionTable> recognise(IncomingFile file) {
        return file.size() > ConditionTable.MAX_BYTES
                ? Optional.empty()
                : ConditionTable.recognise(
                        file.name(),
                        ReadingRoom.head(() -> Files.newInputStream(file.content()), ConditionTable.MAX_BYTES));
    }

    static ConditionTable require(IncomingFile file) {
        ConditionTable table = recognise(file)
                .orElseThrow(
                        () -> new InvalidInputException(
                                file.name()
                                        + " is not a table of conditions. It needs a header with a column \"file\" and at least one of measured_at,"
                                        + " operating_hours, channel, current_A, voltage_V, temperature_C and fuel_utilisation_percent, and may be 2 MB at most."));
        table.validate();
        return table;
    }

    static String describe(ConditionTable table) {
        return "Used as a table of times and conditions."
                + (table.unusedColumns().isEmpty()
                        ? ""
                        : " Columns not used: " + String.join(", ", table.unusedColumns()) + ".");
    }

    Companions and(List<ConditionTable> more) {
        return new Companions(Stream.concat(tables.stream(), more.stream()).toList());
    }

    /** A table speaks for its own folder and those below it, and the nearest one is asked first. */
    Optional<ConditionTable.Entry> lookUp(String file, int sweep, @Nullable DateOrder dateOrder) {
        return tables.stream()
                .filter(table -> file.startsWith(folder(table)) || !file.contains("/"))
                .sorted(Comparator.comparingInt(table -> -folder(table).length()))
                .flatMap(table -> table.lookUp(file, sweep, dateOrder).stream())
                .findFirst();
    }

    private static String folder(ConditionTable table) {
        return table.name().substring(0, table.name().lastIndexOf('/') + 1);
    }
}
