package org.arcwise.portal.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import org.arcwise.portal.http.StoredJson;
import org.jspecify.annotations.Nullable;

/** Every stack's health in brief, as {@link HistoryUpkeep} last stored it. */
@ApplicationScoped
@Transactional
class Overview {
    private static final Comparator<StackOverview> WORST_FIRST = Comparator.comparing(
            StackOverview::health,
            Comparator.nullsLast(Comparator.comparing(StackHealth::status)
                    .thenComparingInt(StackHealth::openFindings)
                    .reversed()));

    private final Sql sql;

    Overview(Sql sql) {
        this.sql = sql;
    }

    List<StackOverview> worstFirst() {
        return sql.query("""
                select s.id, s.name, s.cells, nullif(h.summary::text, 'null') as summary
                from stack s left join stack_health h on h.stack_id = s.id
                where s.deleted_at is null order by lower(s.name), s.id""", Overview::read).stream().sorted(WORST_FIRST).toList();
    }

    void store(long stackId, @Nullable StackHealth health) {
        sql.update(
                "insert into stack_health values (?, ?::json) on conflict (stack_id) do update set summary = excluded.summary",
                stackId,
                health == null ? "null" : StoredJson.write(health));
    }

    private static StackOverview read(ResultSet row) throws SQLException {
        String summary = row.getString("summary");
        return new StackOverview(
                row.getLong("id"),
                row.getString("name"),
                row.getObject("cells", Integer.class),
                summary == null ? null : StoredJson.read(summary, StackHealth.class));
    }
}
