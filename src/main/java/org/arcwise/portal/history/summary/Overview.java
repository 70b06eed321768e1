package org.arcwise.portal.history.summary;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.history.settings.HistoryChanges;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.stacks.Stack;

/** Every stack's health in brief, as {@link Summaries} stores it. */
@ApplicationScoped
class Overview {
    private static final Comparator<StackOverview> WORST_FIRST = Comparator.comparing(
            StackOverview::health,
            Comparator.nullsLast(Comparator.comparing(StackHealth::status)
                    .thenComparingInt(StackHealth::openFindings)
                    .reversed()));
    /** The page begins no further catching up after this long, and leaves the rest to the workers. */
    private static final Duration PATIENCE = Duration.ofMillis(60);

    private final Sql sql;
    private final HistoryChanges changes;
    private final Summaries summaries;

    Overview(Sql sql, HistoryChanges changes, Summaries summaries) {
        this.sql = sql;
        this.changes = changes;
        this.summaries = summaries;
    }

    List<StackOverview> worstFirst() {
        Instant deadline = Instant.now().plus(PATIENCE);
        changes.stacksBehind().stream()
                .takeWhile(id -> Instant.now().isBefore(deadline))
                .forEach(id -> QuarkusTransaction.requiringNew().run(() -> summaries.catchUp(Stack.findById(id))));
        return sql.query("""
                select s.id, s.name, s.cells, h.summary, coalesce(fitting.count, 0) as fitting
                from stack s left join stack_health h on h.stack_id = s.id
                left join (select m.stack_id, count(distinct m.id) from fit f join measurement m on m.id = f.measurement_id
                           where f.status in ('QUEUED', 'RUNNING') and f.role <> 'REQUESTED' and not f.superseded
                             and m.deleted_at is null
                             and not exists (select from fit where measurement_id = m.id and answer and reliable)
                           group by m.stack_id) fitting on fitting.stack_id = s.id
                where s.deleted_at is null order by lower(s.name), s.id""", Overview::read).stream().sorted(WORST_FIRST).toList();
    }

    private static StackOverview read(ResultSet row) throws SQLException {
        String summary = row.getString("summary");
        return new StackOverview(
                row.getLong("id"),
                row.getString("name"),
                row.getObject("cells", Integer.class),
                summary == null
                        ? null
                        : StoredJson.read(summary, StackHealth.class).withPending(row.getInt("fitting")));
    }
}
