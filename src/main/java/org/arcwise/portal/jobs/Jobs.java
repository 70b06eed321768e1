package org.arcwise.portal.jobs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.agroal.api.AgroalDataSource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.UUID;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;

/** Queues background work in the caller's transaction, so that data and job are stored together or not at all. */
@ApplicationScoped
public class Jobs {
    private final SchedulerClient client;
    private final EntityManager entities;
    private final LiveEvents events;
    private volatile boolean stopping;

    Jobs(AgroalDataSource database, EntityManager entities, LiveEvents events) {
        client = SchedulerClient.Builder.create(database)
                .enablePriority()
                .jdbcCustomization(new com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization(false, false))
                .build();
        this.entities = entities;
        this.events = events;
    }

    public void enqueue(String kind, long id, JobPriority priority) {
        enqueue(kind, id, priority, 0);
    }

    /** The backlog is how many such jobs the same person has waiting. */
    @Transactional
    public void enqueue(String kind, long id, JobPriority priority, long backlog) {
        // Unique, or a job queued while its predecessor is ending would be taken for that one and lost.
        String instance = id + ":" + UUID.randomUUID();
        client.scheduleIfNotExists(
                new TaskInstance.Builder<Void>(kind, instance)
                        .priority(priority.rank(backlog))
                        .build(),
                Instant.now());
        events.publish(LiveEvent.JOB_QUEUED);
    }

    /** Moves a waiting job up, never down. */
    @Transactional
    public void hasten(String kind, long id, JobPriority priority) {
        entities.createNativeQuery("""
                update scheduled_tasks set priority = ?1 where (task_name, task_instance) in (
                    select task_name, task_instance from scheduled_tasks
                    where task_name = ?2 and task_instance like ?3 and not picked and priority < ?1
                    for update skip locked)""")
                .setParameter(1, priority.rank(0))
                .setParameter(2, kind)
                .setParameter(3, id + ":%")
                .executeUpdate();
    }

    /** True once this instance is shutting down. A long job should then throw, and it will run again later. */
    public boolean stopping() {
        return stopping;
    }

    void markStopping() {
        stopping = true;
    }

    static long idOf(String instance) {
        return Long.parseLong(instance.substring(0, instance.indexOf(':')));
    }
}
