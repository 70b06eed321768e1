package org.arcwise.portal.history;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import org.arcwise.health.trends.TrendSpan;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.history.summary.HistorySummary;
import org.arcwise.portal.history.summary.Summaries;
import org.jboss.logging.Logger;

/** Serves one first screen to nobody at the start, so that the first visitor does not wait for classes to load. */
@Singleton
class FirstScreenRehearsal {
    private static final Logger LOG = Logger.getLogger(FirstScreenRehearsal.class);

    /** A stack with changes to catch up on could take long. */
    private static final String LATEST_SETTLED = """
            select id from stack join stack_health on stack_id = id
            where deleted_at is null and summary is not null and id not in (select stack_id from history_change)
            order by id desc limit 1""";

    void rehearse(
            @Observes StartupEvent started, Sql sql, Summaries summaries, Histories histories, ObjectMapper json) {
        try {
            for (long stackId : sql.query(LATEST_SETTLED, row -> row.getLong(1))) {
                HistorySummary summary = summaries.read(stackId);
                json.writeValueAsBytes(summary);
                Long worst = summary.worstSeriesId();
                if (worst != null) {
                    json.writeValueAsBytes(histories.series(stackId, worst, TrendSpan.WHOLE));
                }
            }
        } catch (IOException | RuntimeException e) {
            LOG.warn("A stack's history could not be read at the start.", e);
        }
    }
}
