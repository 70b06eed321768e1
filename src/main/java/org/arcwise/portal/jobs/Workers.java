package org.arcwise.portal.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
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
import org.arcwise.portal.database.OperatorException;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.jspecify.annotations.Nullable;

/** This instance's share of the queue. */
@ApplicationScoped
public class Workers {
    // Six missed beats: a dead worker's job is taken up again after about 20 s, and a long pause is not taken for
    // death.
    private static final Duration HEARTBEAT = Duration.ofMillis(2_500);
    private static final int MISSED_HEARTBEATS = 6;
    private static final int MAX_RETRY_SECONDS = 300;

    private final Jobs jobs;
    private final int threads;
    private @Nullable Scheduler scheduler;

    Workers(Jobs jobs) {
        this.jobs = jobs;
        this.threads = threadsOf(System.getenv());
    }

    public static int threadsOf(Map<String, String> environment) {
        String setting = environment.getOrDefault("ARCWISE_WORKERS", "").strip();
        if (!setting.matches("\\d{0,3}")) {
            throw new OperatorException("ARCWISE_WORKERS must be a number from 0 to 999, not \"" + setting + "\".");
        }
        return setting.isEmpty() ? Runtime.getRuntime().availableProcessors() : Integer.parseInt(setting);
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
                        database, handlers.stream().<Task<?>>map(Workers::task).toList())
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
        running.start();
        scheduler = running;
    }

    void stop(@Observes ShutdownEvent stopping) {
        jobs.markStopping();
        if (scheduler != null) {
            scheduler.stop();
        }
    }

    private static Task<Void> task(JobHandler handler) {
        return Tasks.oneTime(handler.kind())
                .onFailure((failed, operations) -> {
                    long seconds =
                            Math.min(MAX_RETRY_SECONDS, 1L << Math.min(failed.getExecution().consecutiveFailures, 10));
                    operations.reschedule(failed, Instant.now().plusSeconds(seconds));
                })
                .execute((instance, context) -> handler.run(Jobs.idOf(instance.getId())));
    }
}
