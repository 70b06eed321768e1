package org.arcwise.portal.bin;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.util.List;
import java.util.stream.Collectors;
import org.arcwise.portal.database.ForeignKey;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.files.FileUses;

/** Removes what is in the bin for good. It follows the schema's foreign keys, so a new table needs no line here. */
@ApplicationScoped
public class Purge {
    private static final String BINNED = "deleted_at is not null";

    /** A finished record goes with the last of its spectra. */
    private static final String SPENT_RECORD = """
            status not in ('QUEUED', 'RUNNING') and id in (
                select record_id from time_record_measurement join measurement on id = measurement_id
                group by record_id having bool_and(deleted_at is not null))""";

    /** @param fileBytes of the uploaded files that nothing else uses */
    public record Purged(int stacks, int measurements, int events, long fileBytes) {}

    private final Sql sql;
    private final Event<UserAction> actions;
    private final LiveEvents live;

    Purge(Sql sql, Event<UserAction> actions, LiveEvents live) {
        this.sql = sql;
        this.actions = actions;
        this.live = live;
    }

    Purged emptyBin() {
        Purged purged = QuarkusTransaction.requiringNew().call(this::removeAll);
        // Makes the room usable at once, and returns to the disk what lies at a table's end.
        sql.update("vacuum stored_file_chunk, fit_draws, measurement");
        return purged;
    }

    private Purged removeAll() {
        List<ForeignKey> keys = ForeignKey.all(sql);
        // Uploads wait, or one could take up a file that is about to go.
        sql.update("lock table stored_file in exclusive mode");
        // By id, so that what is restored or deleted meanwhile is kept whole.
        List<Long> stacks = lock("stack", BINNED);
        List<Long> measurements = lock("measurement", BINNED);
        List<Long> events = lock("stack_event", BINNED);
        remove(keys, "time_record", among(lock("time_record", SPENT_RECORD)));
        remove(keys, "stack_event", among(events));
        remove(keys, "measurement", among(measurements));
        remove(keys, "stack", among(stacks));

        String unused = among(lock("stored_file", "id not in (" + FileUses.idsInUse(keys) + ")"));
        long bytes = sql.query(
                        "select coalesce(sum(size_bytes), 0) from stored_file where " + unused, row -> row.getLong(1))
                .get(0);
        remove(keys, "stored_file", unused);

        actions.fire(new UserAction(
                "emptied",
                "bin",
                0,
                "stacks: %d, measurements: %d, events: %d"
                        .formatted(stacks.size(), measurements.size(), events.size())));
        live.publish(LiveEvent.BIN_EMPTIED);
        return new Purged(stacks.size(), measurements.size(), events.size(), bytes);
    }

    private List<Long> lock(String table, String condition) {
        return sql.query(
                "select id from " + table + " where " + condition + " order by id for update", row -> row.getLong(1));
    }

    private void remove(List<ForeignKey> keys, String table, String condition) {
        for (ForeignKey key : keys) {
            if (key.parent().equals(table) && !key.table().equals(table)) {
                remove(keys, key.table(), key.whereParent(condition));
            }
        }
        sql.update("delete from " + table + " where " + condition);
    }

    private static String among(List<Long> ids) {
        return ids.stream().map(String::valueOf).collect(Collectors.joining(",", "id = any ('{", "}'::bigint[])"));
    }
}
