package org.arcwise.portal.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.junit.jupiter.api.Test;

/** Plays another instance, whose heartbeats have been missing for a minute. */
class PresenceIT {
    private static final String NAME = "arcwise-instance abcdef 4711 3 overloaded";

    @Test
    void aLateWorkerKeepsItsJobForAsLongAsItsProcessLives() throws SQLException {
        Portal portal = Portal.shared();
        try (Connection alive = portal.connect()) {
            alive.setClientInfo("ApplicationName", NAME);
            portal.sql("""
                    insert into scheduled_tasks (task_name, task_instance, execution_time, picked, picked_by, last_heartbeat, version, priority)
                    select 'fit', '987654321:' || worker, now(), true, worker, now() - interval '1 minute', 1, 32000
                    from unnest(array['%s', 'one that died']) worker""".formatted(NAME));

            // Both are late in the same round.
            await().atMost(Portal.PATIENCE).until(() -> holders(portal), names -> !names.contains("one that died"));
            assertThat(holders(portal)).contains(NAME);
            new Api(portal)
                    .get("/api/admin/status")
                    .body("instances.find { it.host == 'overloaded' }.busy", equalTo(1));
        } finally {
            portal.sql("delete from scheduled_tasks where task_instance like '987654321:%'");
        }
    }

    private static List<String> holders(Portal portal) {
        return portal.sql("select picked_by from scheduled_tasks where task_instance like '987654321:%'");
    }
}
