package org.arcwise.portal.uploads.reading;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.arcwise.formats.SpectrumFile;
import org.arcwise.formats.reading.ReadOptions;
import org.arcwise.formats.table.Table;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.stacks.Stacks;

/** The columns, sign and date order that a stack remembers for each layout of table. */
@ApplicationScoped
@Transactional
public class StackReadings {
    private final Sql sql;
    private final Stacks stacks;

    /** @param remembered whether the stack's memory supplied any of the options */
    public record Completed(ReadOptions options, boolean remembered) {
        public List<String> warnings() {
            return remembered
                    ? List.of("The file was read in the way that this stack remembers for tables with these columns.")
                    : List.of();
        }
    }

    StackReadings(Sql sql, Stacks stacks) {
        this.sql = sql;
        this.stacks = stacks;
    }

    /** Fills what the user left open from the stack: its area, and what it remembers for this file's layout. */
    public Completed complete(long stackId, SpectrumFile file, ReadOptions given) {
        Double stackAreaCm2 = stacks.get(stackId).activeAreaCm2;
        Optional<ReadOptions> remembered = given.layout() != null
                ? Optional.empty()
                : recall(
                        stackId,
                        file.tables().stream().map(Table::layout).distinct().toArray(String[]::new));
        ReadOptions options = remembered.map(given::orElse).orElse(given);
        return new Completed(
                options.areaCm2() == null ? options.withAreaCm2(stackAreaCm2) : options, !options.equals(given));
    }

    /** Options that choose nothing make the stack forget the layout. An area belongs in the stack's own settings. */
    public void remember(long stackId, String layout, ReadOptions chosen) {
        String key = Objects.requireNonNullElse(chosen.layout(), layout);
        ReadOptions kept = chosen.withAreaCm2(null).withLayout(key);
        if (kept.equals(ReadOptions.NONE.withLayout(key))) {
            sql.update("delete from stack_reading where stack_id = ? and layout = ?", stackId, key);
            return;
        }
        sql.update("""
                insert into stack_reading (stack_id, layout, options) values (?, ?, ?::json)
                on conflict (stack_id, layout) do update set options = excluded.options""", stackId, key, StoredJson.write(kept));
    }

    Optional<ReadOptions> recall(long stackId, String[] layouts) {
        return sql
                .query(
                        "select options from stack_reading where stack_id = ? and layout = any (?) order by layout",
                        row -> StoredJson.read(row.getString(1), ReadOptions.class),
                        stackId,
                        layouts)
                .stream()
                .findFirst();
    }
}
