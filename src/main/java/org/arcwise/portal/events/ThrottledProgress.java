package org.arcwise.portal.events;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.arcwise.spectrum.Progress;

/** Publishes a job's progress a few times a second, and stops the job when it is no longer wanted. */
public final class ThrottledProgress implements Progress.Listener {
    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(150);
    private static final long BACK_OFF_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Consumer<Progress> publisher;
    private final BooleanSupplier unwanted;
    private long dueNanos = System.nanoTime();

    public ThrottledProgress(Consumer<Progress> publisher, BooleanSupplier unwanted) {
        this.publisher = publisher;
        this.unwanted = unwanted;
    }

    @Override
    public void report(Progress progress) {
        if (unwanted.getAsBoolean()) {
            throw new CancellationException();
        }
        if (System.nanoTime() - dueNanos < 0) {
            return;
        }
        try {
            publisher.accept(progress);
            dueNanos = System.nanoTime() + INTERVAL_NANOS;
        } catch (IllegalStateException databaseIsAway) {
            // The work is still good, and the database may be back by its end.
            dueNanos = System.nanoTime() + BACK_OFF_NANOS;
        }
    }
}
