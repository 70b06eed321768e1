package org.arcwise.portal.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.arcwise.formats.ReadOptions;
import org.arcwise.formats.SpectrumFile;
import org.arcwise.formats.Sweep;
import org.arcwise.formats.table.Table;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.stacks.Stacks;

/** The columns, sign and date order that a stack remembers for each layout of table. */
@ApplicationScoped
@Transactional
class StackReadings {
    private final EntityManager database;
    private final Stacks stacks;

    /** @param remembered whether the stack's memory supplied any of the options */
    record Completed(ReadOptions options, boolean remembered) {
        List<String> warningsOf(Sweep sweep) {
            return remembered
                    ? Stream.concat(
                                    Stream.of(
                                            "The file was read in the way that this stack remembers for tables with these columns."),
                                    sweep.warnings().stream())
                            .toList()
                    : sweep.warnings();
        }
    }

    StackReadings(EntityManager database, Stacks stacks) {
        this.database = database;
        this.stacks = stacks;
    }

    /** Fills what the user left open from the stack: its area, and what it remembers for this file's layout. */
    Completed complete(long stackId, SpectrumFile file, ReadOptions given) {
        Double stackAreaCm2 = stacks.get(stackId).activeAreaCm2;
        Optional<ReadOptions> remembered = given.layout() != null ? Optional.empty() : recall(stackId, file);
        ReadOptions options = remembered.map(given::orElse).orElse(given);
        return new Completed(
                options.areaCm2() == null ? options.withAreaCm2(stackAreaCm2) : options, !options.equals(given));
    }

    /** Options that choose nothing make the stack forget the layout. An area belongs in the stack's own settings. */
    void remember(long stackId, String layout, ReadOptions chosen) {
        String key = Objects.requireNonNullElse(chosen.layout(), layout);
        ReadOptions kept = new ReadOptions(null, chosen.dateOrder(), chosen.sign(), chosen.columns(), key);
        if (kept.dateOrder() == null && kept.sign() == null && kept.columns() == null) {
            database.createNativeQuery("delete from stack_reading where stack_id = ?1 and layout = ?2")
                    .setParameter(1, stackId)
                    .setParameter(2, key)
                    .executeUpdate();
            return;
        }
        database.createNativeQuery("""
                insert into stack_reading (stack_id, layout, options) values (?1, ?2, cast(?3 as json))
                on conflict (stack_id, layout) do update set options = excluded.options""")
                .setParameter(1, stackId)
                .setParameter(2, key)
                .setParameter(3, StoredJson.write(kept))
                .executeUpdate();
    }

    private Optional<ReadOptions> recall(long stackId, SpectrumFile file) {
        List<String> layouts =
                file.tables().stream().map(Table::layout).distinct().toList();
        if (layouts.isEmpty()) {
            return Optional.empty();
        }
        List<?> found = database.createNativeQuery(
                        "select cast(options as text) from stack_reading where stack_id = ?1 and layout in (?2) order by layout")
                .setParameter(1, stackId)
                .setParameter(2, layouts)
                .getResultList();
        return found.stream().findFirst().map(json -> StoredJson.read(json.toString(), ReadOptions.class));
    }
}
