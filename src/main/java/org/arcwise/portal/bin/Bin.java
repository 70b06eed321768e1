package org.arcwise.portal.bin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.jspecify.annotations.Nullable;

/** All that has been deleted. Each kind has a route of its own that restores it. */
@ApplicationScoped
@Transactional
public class Bin {
    public enum BinKind {
        STACK,
        MEASUREMENT,
        EVENT
    }

    public record BinEntry(
            BinKind kind, long id, String name, long stackId, String stackName, Instant deletedAt, String deletedBy) {}

    private static final String ENTRIES = """
            (select 'STACK' as kind, id, name, id as stack_id, name as stack_name, deleted_at, deleted_by
             from stack
             union all
             select 'MEASUREMENT', m.id, m.name, s.id, s.name, m.deleted_at, m.deleted_by
             from measurement m join stack s on s.id = m.stack_id
             union all
             select 'EVENT', e.id,
                    concat_ws(': ', left(e.kind, 1) || lower(replace(substr(e.kind, 2), '_', ' ')), nullif(left(e.note, 100), '')),
                    s.id, s.name, e.deleted_at, e.deleted_by
             from stack_event e join stack s on s.id = e.stack_id) as entries
            where deleted_at is not null and lower(concat_ws(' ', name, stack_name, deleted_by)) like ?""";

    private final Sql sql;

    Bin(Sql sql) {
        this.sql = sql;
    }

    Page<BinEntry> list(@Nullable String search, boolean latestFirst, Paging paging) {
        String pattern = Paging.containing(search);
        return new Page<>(
                sql.query(
                        "select * from " + ENTRIES + " order by deleted_at " + (latestFirst ? "desc" : "asc")
                                + ", id limit ? offset ?",
                        Bin::read,
                        pattern,
                        paging.size(),
                        paging.offset()),
                sql.query("select count(*) from " + ENTRIES, row -> row.getLong(1), pattern)
                        .get(0));
    }

    private static BinEntry read(ResultSet row) throws SQLException {
        return new BinEntry(
                BinKind.valueOf(row.getString("kind")),
                row.getLong("id"),
                row.getString("name"),
                row.getLong("stack_id"),
                row.getString("stack_name"),
                row.getObject("deleted_at", OffsetDateTime.class).toInstant(),
                row.getString("deleted_by"));
    }
}
