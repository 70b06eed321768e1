package org.arcwise.portal.uploads.conditions;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.companions.ConditionTable;
import org.arcwise.formats.conditions.ConditionColumns;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.OwnCondition;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Stamp;
import org.arcwise.formats.workbook.Workbook;
import org.arcwise.portal.conditions.OwnConditions;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.measurements.CauseStated;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.measurements.StoredMeasurement;
import org.arcwise.portal.uploads.form.IncomingFile;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.form.UploadResult;
import org.arcwise.portal.uploads.reading.ReadingRoom;
import org.arcwise.spectrum.Figures;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Recognises tables of conditions, applies one that comes alone to what is stored, and reports what became of each. */
@ApplicationScoped
public class ConditionTables {
    private final ReadingRoom room;
    private final StoredPlaces places;
    private final ConditionFiller filler;
    private final Measurements measurements;
    private final OwnConditions definitions;
    private final Event<CauseStated> causes;
    private final LabTime labTime;

    ConditionTables(
            ReadingRoom room,
            StoredPlaces places,
            ConditionFiller filler,
            Measurements measurements,
            OwnConditions definitions,
            Event<CauseStated> causes,
            LabTime labTime) {
        this.definitions = definitions;
        this.causes = causes;
        this.room = room;
        this.places = places;
        this.filler = filler;
        this.measurements = measurements;
        this.labTime = labTime;
    }

    /**
     * Defines the usual gases, humidities, pressures and flows that the file has numbers for, if it is a table of conditions.
     *
     * @return a sentence for each
     */
    public List<String> defineUsual(long stackId, IncomingFile file) {
        List<ConditionField> fields = definitions.fields(stackId);
        List<OwnCondition> open = OwnCondition.USUAL.stream()
                .filter(usual -> !ConditionColumns.namesCondition(fields, usual.name()))
                .toList();
        Optional<ConditionTable> table = recognise(
                file,
                Stream.concat(fields.stream(), open.stream().map(OwnCondition::field))
                        .toList());
        List<OwnCondition> found = open.stream()
                .filter(usual ->
                        table.filter(one -> one.hasNumbersFor(usual.label())).isPresent())
                .toList();
        if (!found.isEmpty()) {
            definitions.add(stackId, found);
        }
        return found.stream()
                .map(one -> "The stack now has the condition " + one.label() + ", with a tolerance of "
                        + Figures.of(one.tolerance()) + ". Change that under Own conditions.")
                .toList();
    }

    public Optional<ConditionTable> recognise(IncomingFile file, List<ConditionField> conditions) {
        List<ConditionField> fields = Stream.concat(conditions.stream(), Stream.of(ConditionField.CAUSE))
                .toList();
        FileStore.Source source = () -> Files.newInputStream(file.content());
        if (file.size() <= ConditionTable.MAX_BYTES) {
            return room.read(source, bytes -> ConditionTable.recognise(file.name(), bytes, fields));
        }
        byte[] head = ReadingRoom.head(source, 1 << 16);
        if (Workbook.all().stream().noneMatch(format -> format.recognises(head))
                && ConditionTable.recognise(file.name(), head, fields).isPresent()) {
            throw new InvalidInputException("This table of conditions is past the limit of "
                    + ConditionTable.MAX_BYTES / Limits.MEGABYTE + " MB. Split it into smaller tables.");
        }
        return Optional.empty();
    }

    ConditionTable require(long stackId, IncomingFile file) {
        ConditionTable table = recognise(file, definitions.fields(stackId))
                .orElseThrow(
                        () -> new InvalidInputException(
                                file.name()
                                        + " is not a table of conditions. It needs a header with a column \"file\" and at least one of measured_at,"
                                        + " operating_hours, channel, current_A, voltage_V, temperature_C and fuel_utilisation_percent, and may be 2 MB at most."));
        table.validate();
        return table;
    }

    /**
     * Deals with the rows that the upload's own files did not use.
     *
     * @param alone without spectra it fills in what is stored; with them, its rows may be meant for namesakes still to come
     */
    public UploadResult conclude(
            long stackId,
            ConditionTable table,
            Set<Row> used,
            boolean alone,
            @Nullable DateOrder dateOrder,
            List<String> defined) {
        List<String> warnings = new ArrayList<>(defined);
        warnings.addAll(table.guesses());
        warnings.addAll(table.unused());
        Set<Row> unmatched = new LinkedHashSet<>(table.rows());
        unmatched.removeAll(used);
        List<StoredMeasurement> named = new ArrayList<>();
        Set<String> lacking = new LinkedHashSet<>();
        Map<Row, List<StoredPlaces.Listed>> byRow = new LinkedHashMap<>();
        for (StoredPlaces.Listed listed :
                unmatched.isEmpty() ? List.<StoredPlaces.Listed>of() : places.listedIn(stackId, table, dateOrder)) {
            if (!used.contains(listed.entry().row())
                    && Companions.speaksFor(table, listed.stored().fileName())) {
                byRow.computeIfAbsent(listed.entry().row(), row -> new ArrayList<>())
                        .add(listed);
            }
        }
        unmatched.removeAll(byRow.keySet());
        List<String> ambiguous = new ArrayList<>();
        int filled = 0;
        for (List<StoredPlaces.Listed> ofRow : byRow.values()) {
            String row = table.describe(ofRow.get(0).entry().row());
            if (alone && areNamesakes(ofRow)) {
                ambiguous.add(row);
                continue;
            }
            for (StoredPlaces.Listed listed : ofRow) {
                Conditions stated = listed.stated(labTime);
                Conditions stored = listed.stored().conditions();
                if (alone) {
                    filled += fill(stackId, listed, stated, named, warnings) ? 1 : 0;
                } else if (!ConditionFiller.filled(stored, stated).equals(stored)) {
                    lacking.add(row);
                }
            }
        }
        Row.listing(
                        "Rows not used, because they match no spectrum",
                        unmatched.stream().map(table::describe).toList())
                .ifPresent(warnings::add);
        Row.listing("Rows not used, because several stored files have that name", ambiguous)
                .ifPresent(list ->
                        warnings.add(list + " Select the measurements and edit their conditions from the table."));
        Row.listing("Rows not used, because their files were stored earlier", List.copyOf(lacking))
                .ifPresent(list -> warnings.add(list + " Send the table alone to fill in what those lack."));
        String note = "Used as a table of times and conditions."
                + (alone ? " It filled in " + filled + " of the stored measurements." : "");
        return UploadResult.accepted(
                table.name(), named, null, note, warnings.stream().distinct().toList());
    }

    /** A file that grew is stored in several versions, but no two of them give the same sweep. */
    private static boolean areNamesakes(List<StoredPlaces.Listed> listed) {
        return listed.stream().collect(Collectors.groupingBy(one -> one.stored().sweep())).values().stream()
                .anyMatch(same -> same.stream()
                                .map(one -> one.stored().fileId())
                                .distinct()
                                .count()
                        > 1);
    }

    private boolean fill(
            long stackId,
            StoredPlaces.Listed listed,
            Conditions stated,
            List<StoredMeasurement> named,
            List<String> warnings) {
        Stamp stamp = listed.entry().conditions().measuredAt();
        if (stamp != null && warnings.stream().noneMatch(Stamp::isAmbiguityWarning)) {
            stamp.warning().ifPresent(warnings::add);
        }
        String name = listed.stored().fileName();
        try {
            return QuarkusTransaction.requiringNew().call(() -> {
                List<String> conflicts = new ArrayList<>();
                boolean changed = filler.fill(listed.stored().id(), stated, conflicts);
                conflicts.forEach(conflict -> warnings.add("For " + name + ": " + conflict));
                Optional.ofNullable(listed.entry().conditions().text(ConditionField.CAUSE))
                        .ifPresent(cause -> causes.fire(
                                new CauseStated(stackId, listed.stored().id(), cause)));
                named.add(measurements.reportAgain(listed.stored().id(), false));
                return changed;
            });
        } catch (InvalidInputException implausible) {
            warnings.add("The row for " + name + " was not used: " + implausible.getMessage());
            return false;
        }
    }
}
