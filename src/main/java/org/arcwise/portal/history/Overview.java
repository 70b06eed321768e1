package org.arcwise.portal.history;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.StoredJson;
import org.eclipse.microprofile.config.inject.ConfigProperty;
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

    private record Stored(String productVersion, @Nullable StackHealth health) {}

    private final Sql sql;
    private final String productVersion;

    Overview(Sql sql, @ConfigProperty(name = "quarkus.application.version") String productVersion) {
        this.sql = sql;
        this.productVersion = productVersion;
    }

    /** Another release may have judged or summarised differently. What is missing is computed again. */
    void dropOtherReleases(@Observes StartupEvent started) {
        sql.update("delete from stack_health where summary ->> 'productVersion' is distinct from ?", productVersion);
    }

    List<StackOverview> worstFirst() {
        return sql.query("""
                select s.id, s.name, s.cells, h.summary
                from stack s left join stack_health h on h.stack_id = s.id
                where s.deleted_at is null order by lower(s.name), s.id""", Overview::read).stream().sorted(WORST_FIRST).toList();
    }

    void store(long stackId, @Nullable StackHealth health) {
        sql.update(
                "insert into stack_health values (?, ?::json) on conflict (stack_id) do update set summary = excluded.summary",
                stackId,
                StoredJson.write(new Stored(productVersion, health)));
    }

    private static StackOverview read(ResultSet row) throws SQLException {
        String summary = row.getString("summary");
        return new StackOverview(
                row.getLong("id"),
                row.getString("name"),
                row.getObject("cells", Integer.class),
                summary == null ? null : StoredJson.read(summary, Stored.class).health());
    }
}
