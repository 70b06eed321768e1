package org.arcwise.portal.uploads.conditions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.arcwise.formats.companions.ConditionTable;
import org.arcwise.formats.conditions.ConditionField;
import org.arcwise.formats.conditions.NamePattern;
import org.arcwise.formats.conditions.WrittenConditions;
import org.arcwise.formats.text.DateOrder;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.Stamp;
import org.arcwise.portal.conditions.OwnConditions;
import org.arcwise.portal.http.Versions;
import org.arcwise.portal.measurements.CauseStated;
import org.arcwise.portal.measurements.Channels;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.portal.uploads.form.LabTime;
import org.arcwise.portal.uploads.reading.SweepTimes;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Edits the conditions of many measurements in one transaction: all of them change, or none. */
@ApplicationScoped
@Transactional
class ConditionEditor {
    private final EntityManager database;
    private final Stacks stacks;
    private final Measurements measurements;
    private final Channels channels;
    private final StoredPlaces places;
    private final OwnConditions definitions;
    private final Event<CauseStated> causes;
    private final LabTime labTime;

    /** @param ids null for all of the stack */
    record Selection(long stackId, @Nullable List<Long> ids, boolean preview) {}

    private interface Rule {
        /** The new conditions, or none if the rule says nothing of this measurement. */
        Optional<Conditions> apply(Measurement measurement, Set<String> warnings);
    }

    ConditionEditor(
            EntityManager database,
            Stacks stacks,
            Measurements measurements,
            Channels channels,
            StoredPlaces places,
            OwnConditions definitions,
            Event<CauseStated> causes,
            LabTime labTime) {
        this.definitions = definitions;
        this.causes = causes;
        this.channels = channels;
        this.places = places;
        this.database = database;
        this.stacks = stacks;
        this.measurements = measurements;
        this.labTime = labTime;
    }

    ConditionChanges set(Selection selection, UnaryOperator<Conditions> change, Map<Long, Integer> versions) {
        return apply(selection, (measurement, warnings) -> {
            Versions.requireSame(
                    "measurement", versions.getOrDefault(measurement.id, measurement.version), measurement.version);
            return Optional.of(change.apply(measurement.conditions()));
        });
    }

    ConditionChanges fromNames(Selection selection, String patternText, @Nullable DateOrder dateOrder) {
        NamePattern pattern = new NamePattern(patternText, definitions.fields(selection.stackId()));
        if (!selection.preview()) {
            stacks.rememberNamePattern(selection.stackId(), patternText);
        }
        Map<List<Object>, Conditions> firstSweeps = new HashMap<>();
        return apply(selection, (measurement, warnings) -> {
            List<String> guesses = new ArrayList<>();
            Optional<WrittenConditions> named =
                    pattern.read(measurement.fileName, guesses).map(written -> written.inOrder(dateOrder));
            warnings.addAll(guesses);
            named.ifPresent(written -> noteOpenDate(written, warnings));
            return named.map(written -> SweepTimes.spread(
                            written, first(firstSweeps, measurement), measurement.conditions(), labTime)
                    .orElse(measurement.conditions()));
        });
    }

    ConditionChanges fromTable(Selection selection, ConditionTable table, @Nullable DateOrder dateOrder) {
        Map<Long, StoredPlaces.Listed> listed = places.listedIn(selection.stackId(), table, dateOrder).stream()
                .collect(Collectors.toMap(one -> one.stored().id(), one -> one));
        Set<Row> unmatched = new LinkedHashSet<>(table.rows());
        listed.values().forEach(one -> unmatched.remove(one.entry().row()));
        List<String> notes = new ArrayList<>(table.guesses());
        notes.addAll(table.unused());
        Row.listing(
                        "Rows not used, because they match no spectrum",
                        unmatched.stream().map(table::describe).toList())
                .ifPresent(notes::add);
        return apply(selection, (measurement, warnings) -> {
            warnings.addAll(notes);
            Optional<StoredPlaces.Listed> own = Optional.ofNullable(listed.get(measurement.id));
            own.filter(one -> !selection.preview())
                    .map(one -> one.entry().conditions().text(ConditionField.CAUSE))
                    .ifPresent(cause -> causes.fire(new CauseStated(selection.stackId(), measurement.id, cause)));
            own.ifPresent(one -> noteOpenDate(one.entry().conditions(), warnings));
            return own.map(one -> one.stated(labTime).orElse(measurement.conditions()));
        });
    }

    private static Conditions first(Map<List<Object>, Conditions> firstSweeps, Measurement measurement) {
        return firstSweeps.computeIfAbsent(
                List.of(measurement.fileId, measurement.channel), file -> measurement.conditions());
    }

    private static void noteOpenDate(WrittenConditions written, Set<String> warnings) {
        Stamp stamp = written.measuredAt();
        if (stamp != null && warnings.stream().noneMatch(Stamp::isAmbiguityWarning)) {
            stamp.warning().ifPresent(warnings::add);
        }
    }

    private ConditionChanges apply(Selection selection, Rule rule) {
        List<ConditionChanges.ConditionChange> changes = new ArrayList<>();
        List<String> unmatched = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        List<Long> ids = ids(selection);
        for (long id : ids) {
            Measurement measurement = selection.preview() ? measurements.get(id) : measurements.lock(id);
            Conditions before = measurement.conditions();
            Optional<Conditions> after = rule.apply(measurement, warnings)
                    .map(conditions -> channels.resolve(selection.stackId(), checked(conditions, measurement.name)));
            if (after.isEmpty()) {
                unmatched.add(measurement.name);
            } else if (!after.get().equals(before)) {
                changes.add(new ConditionChanges.ConditionChange(id, measurement.name, before, after.get()));
                if (!selection.preview()) {
                    save(measurement, after.get());
                }
            }
            // Each flush would otherwise look through every spectrum loaded so far.
            database.detach(measurement);
        }
        return new ConditionChanges(
                changes, ids.size() - changes.size() - unmatched.size(), unmatched, List.copyOf(warnings));
    }

    private void save(Measurement measurement, Conditions after) {
        boolean redated = !Objects.equals(after.measuredAt(), measurement.measuredAt);
        measurements.edit(measurement.id, measurement.version, measurement.name, after);
        if (redated && measurement.warnings().stream().anyMatch(Stamp::isAmbiguityWarning)) {
            measurements.replaceSpectrum(
                    measurement.id,
                    measurement.spectrum(),
                    measurement.warnings().stream()
                            .filter(warning -> !Stamp.isAmbiguityWarning(warning))
                            .toList());
        }
    }

    private static Conditions checked(Conditions conditions, String name) {
        try {
            conditions.validate();
            return conditions;
        } catch (InvalidInputException implausible) {
            throw new InvalidInputException(
                    "For " + name + ", " + implausible.getMessage() + " Nothing was changed.", implausible);
        }
    }

    /** In rising order, so that two edits at once take their locks in the same order. */
    private List<Long> ids(Selection selection) {
        stacks.get(selection.stackId());
        List<Long> all = database.createQuery(
                        "select id from Measurement where stackId = ?1 and deletedAt is null order by id", Long.class)
                .setParameter(1, selection.stackId())
                .getResultList();
        if (selection.ids() == null) {
            return all;
        }
        Set<Long> wanted = new HashSet<>(selection.ids());
        List<Long> found = all.stream().filter(wanted::remove).toList();
        if (!wanted.isEmpty()) {
            throw new InvalidInputException("Measurement " + wanted.iterator().next()
                    + " is not in this stack, or is in the bin. Reload the list and select again.");
        }
        return found;
    }
}
