package org.arcwise.portal.jobs;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.arcwise.portal.http.ProblemMappers;
import org.jboss.logging.Logger;

/** Small recurring work of this instance. Each chore has a thread, so that it waits neither for fits nor for another. */
@ApplicationScoped
public class Chores {
    private static final Logger LOG = Logger.getLogger(Chores.class);

    private final List<ScheduledExecutorService> timers = new CopyOnWriteArrayList<>();
    private volatile boolean stopping;

    /** Returns what ends the chore after its present round. */
    @SuppressWarnings("FutureReturnValueIgnored") // A round reports its own failure.
    public Runnable repeat(String name, Duration firstAfter, Duration pause, Runnable round) {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
            var thread = new Thread(task, "arcwise-" + name);
            thread.setDaemon(true);
            return thread;
        });
        timers.add(timer);
        var failing = new AtomicBoolean();
        Runnable guarded = () -> {
            try {
                round.run();
                failing.set(false);
            } catch (RuntimeException | OutOfMemoryError e) {
                // Once for a run of failures, or the log would fill the disk.
                if (!stopping && !ProblemMappers.databaseIsAway(e) && !failing.getAndSet(true)) {
                    LOG.errorf(e, "The chore %s failed, and will be tried again", name);
                }
            }
        };
        timer.scheduleWithFixedDelay(guarded, firstAfter.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
        return () -> {
            timer.shutdown();
            timers.remove(timer);
        };
    }

    /** What fails from now on fails because the portal stops. */
    public boolean stopping() {
        return stopping;
    }

    void stop(@Observes ShutdownEvent event) {
        stopping = true;
        timers.forEach(ScheduledExecutorService::shutdown);
    }
}
