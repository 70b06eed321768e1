package org.arcwise.portal.jobs;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.spectrum.Progress;

/** Publishes a job's progress a few times a second, and stops the job when it is no longer wanted. */
public final class JobProgress implements AutoCloseable {
    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(150);
    private static final long BACK_OFF_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Jobs jobs;
    private final LiveEvents live;
    private final Runnable unsubscribe;
    private volatile boolean cancelled;
    private long dueNanos = System.nanoTime();

    /** Make it before the job is marked as running, so that no cancellation is missed. */
    public JobProgress(Jobs jobs, LiveEvents live, Predicate<LiveEvent> cancels) {
        this.jobs = jobs;
        this.live = live;
        unsubscribe = live.subscribe(event -> {
            if (cancels.test(event)) {
                cancelled = true;
            }
        });
    }

    public Progress.Listener publishedAs(Function<Progress, LiveEvent> event) {
        return progress -> {
            jobs.throwIfStopping();
            if (cancelled) {
                throw new CancellationException();
            }
            if (System.nanoTime() - dueNanos >= 0) {
                publish(event.apply(progress));
            }
        };
    }

    private void publish(LiveEvent event) {
        try {
            live.publish(event);
            dueNanos = System.nanoTime() + INTERVAL_NANOS;
        } catch (IllegalStateException databaseIsAway) {
            // The work is still good, and the database may be back by its end.
            dueNanos = System.nanoTime() + BACK_OFF_NANOS;
        }
    }

    @Override
    public void close() {
        unsubscribe.run();
    }
}
