package org.arcwise.portal.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.agroal.api.AgroalDataSource;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.arcwise.portal.database.Setting;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.jspecify.annotations.Nullable;

/** This instance's share of the queue. */
@ApplicationScoped
public class Workers {
    // Missed beats only raise the question, which Presence answers. A dead worker's job is taken up after about 20 s.
    private static final Duration HEARTBEAT = Duration.ofMillis(2_500);
    private static final int MISSED_HEARTBEATS = 6;
    private static final int MAX_RETRY_SECONDS = 300;

    /** A process that is there but has not stirred for so long is frozen, not busy. */
    private static final Duration FROZEN = Duration.ofMinutes(10);

    private final Jobs jobs;
    private final Presence presence;
    private final int threads;
    private volatile @Nullable Scheduler scheduler;

    Workers(Jobs jobs, Presence presence) {
        this.jobs = jobs;
        this.presence = presence;
        this.threads = threadsOf(System.getenv());
    }

    public static int threadsOf(Map<String, String> environment) {
        return Setting.number(
                environment, "ARCWISE_WORKERS", 0, 999, Runtime.getRuntime().availableProcessors());
    }

    void start(
            @Observes StartupEvent started,
            AgroalDataSource database,
            Instance<JobHandler> handlers,
            LiveEvents events) {
        if (threads == 0) {
            return;
        }
        Scheduler running = Scheduler.create(
                        database, handlers.stream().<Task<?>>map(this::task).toList())
                .schedulerName(new SchedulerName.Fixed(presence.name()))
                .threads(threads)
                .enablePriority()
                // Take a job only for a free thread, so that an urgent one never waits behind a prefetched one.
                .pollUsingLockAndFetch(0.999, 1.0)
                .pollingInterval(Duration.ofMillis(500))
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .build();
        events.subscribe(event -> {
            if (event.equals(LiveEvent.JOB_QUEUED)) {
                running.triggerCheckForDueExecutions();
            }
        });
        scheduler = running;
        running.start();
    }

    /** While held, the workers finish what they have and take nothing new. */
    public void hold(boolean held) {
        Scheduler running = scheduler;
        if (running != null && held) {
            running.pause();
        } else if (running != null) {
            running.resume();
        }
    }

    void stop(@Observes ShutdownEvent stopping) {
        jobs.markStopping();
        if (scheduler != null) {
            scheduler.stop();
        }
    }

    private boolean isAbandoned(Execution late) {
        if (presence.name().equals(late.pickedBy)) {
            return Objects.requireNonNull(scheduler).getCurrentlyExecuting().stream()
                    .noneMatch(running -> running.getTaskInstance().getId().equals(late.getId()));
        }
        return presence.isGone(late.pickedBy)
                || late.lastHeartbeat.isBefore(Instant.now().minus(FROZEN));
    }

    private Task<Void> task(JobHandler handler) {
        return Tasks.oneTime(handler.kind())
                .onDeadExecution((late, operations) -> {
                    if (isAbandoned(late.getExecution())) {
                        operations.reschedule(late, Instant.now());
                    }
                })
                .onFailure((failed, operations) -> {
                    long seconds =
                            Math.min(MAX_RETRY_SECONDS, 1L << Math.min(failed.getExecution().consecutiveFailures, 10));
                    operations.reschedule(failed, Instant.now().plusSeconds(seconds));
                })
                .execute((instance, context) -> handler.run(Jobs.idOf(instance.getId())));
    }
}
