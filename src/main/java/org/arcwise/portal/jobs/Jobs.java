package org.arcwise.portal.jobs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.agroal.api.AgroalDataSource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;

/** Queues background work in the caller's transaction, so that data and job are stored together or not at all. */
@ApplicationScoped
public class Jobs {
    private final SchedulerClient client;
    private final Sql sql;
    private final LiveEvents events;
    private volatile boolean stopping;

    Jobs(AgroalDataSource database, Sql sql, LiveEvents events) {
        client = SchedulerClient.Builder.create(database)
                .enablePriority()
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .build();
        this.sql = sql;
        this.events = events;
    }

    public void enqueue(String kind, long id, JobPriority priority) {
        enqueue(kind, id, priority, 0);
    }

    /** The backlog is how many such jobs the same person has waiting. */
    @Transactional
    public void enqueue(String kind, long id, JobPriority priority, long backlog) {
        schedule(kind, id, priority.rank(backlog), Instant.now());
        events.publish(LiveEvent.JOB_QUEUED);
    }

    /** It starts at the first poll after that time. */
    @Transactional
    public void enqueueAt(String kind, long id, JobPriority priority, Instant due) {
        schedule(kind, id, priority.rank(0), due);
    }

    private void schedule(String kind, long id, int rank, Instant due) {
        // Unique, or a job queued while its predecessor is ending would be taken for that one and lost.
        String instance = id + ":" + UUID.randomUUID();
        client.scheduleIfNotExists(
                new TaskInstance.Builder<Void>(kind, instance).priority(rank).build(), due);
    }

    /** Removes the jobs for this id that no worker has taken yet. */
    public void withdraw(String kind, long id) {
        sql.update(
                "delete from scheduled_tasks where task_name = ? and task_instance like ? and not picked",
                kind,
                id + ":%");
    }

    /** A long job calls this between its steps. After the throw it will run again, here or on another instance. */
    public void throwIfStopping() {
        if (stopping) {
            throw new CancellationException("The portal is stopping");
        }
    }

    void markStopping() {
        stopping = true;
    }

    static long idOf(String instance) {
        return Long.parseLong(instance.substring(0, instance.indexOf(':')));
    }
}
