package org.arcwise.portal.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.arcwise.testing.Portal;

/** Watches fits from inside the database, where no crash of the portal can hide what happened. */
final class FitWatch {
    /** The promise is a minute; about 20 s is usual. */
    private static final Duration PROMISED = Duration.ofMinutes(1);

    private final Portal portal;

    FitWatch(Portal portal) {
        this.portal = portal;
        portal.sql("""
                create table test_ending (fit_id bigint);
                create function test_note_ending() returns trigger language plpgsql
                    as 'begin insert into test_ending values (new.id); return null; end';
                create trigger test_ending after update of finished_at on fit
                    for each row when (new.finished_at is not null) execute function test_note_ending()""");
    }

    /** Until the connection ends no fit can store its result, so a kill comes in mid-fit on a machine of any speed. */
    Connection holdBackResults() throws SQLException {
        Connection connection = portal.connect();
        connection.setAutoCommit(false);
        try (var statement = connection.createStatement()) {
            statement.execute("lock table fit_draws in exclusive mode");
        }
        return connection;
    }

    void awaitRunning(List<Long> fitIds) {
        await().atMost(Portal.PATIENCE)
                .until(() -> fitIds.stream().allMatch(id -> column("status", id).equals("RUNNING")));
    }

    void assertEachFinishesOnce(List<Long> fitIds) {
        await().atMost(PROMISED)
                .pollInterval(Duration.ofMillis(500))
                .ignoreExceptions()
                .until(() -> portal.sql("select id from fit where status in ('QUEUED', 'RUNNING')"), List::isEmpty);
        for (long id : fitIds) {
            assertThat(column("status", id)).as("fit %d", id).isEqualTo("DONE");
            assertThat(portal.sql("select 1 from test_ending where fit_id = " + id))
                    .as("endings of fit %d", id)
                    .hasSize(1);
        }
    }

    String column(String name, long fitId) {
        return portal.sql("select " + name + " from fit where id = " + fitId).get(0);
    }
}
