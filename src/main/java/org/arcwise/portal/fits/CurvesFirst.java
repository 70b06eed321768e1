package org.arcwise.portal.fits;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.arcwise.portal.curves.CurveStored;

/** While spectra stream in, automatic fits leave the processor to their curves, on which the verdicts wait. */
@Singleton
class CurvesFirst {
    /** Two curves within this time are a stream. A single upload delays nothing. */
    private static final Duration STREAM = Duration.ofSeconds(1);

    /** So that an endless stream slows the fits and does not stop them. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private static final Duration LOOK_EVERY = Duration.ofMillis(50);

    private long latestNanos = System.nanoTime() - STREAM.toNanos();
    private volatile long previousNanos = latestNanos;

    synchronized void onCurve(@Observes CurveStored stored) {
        previousNanos = latestNanos;
        latestNanos = System.nanoTime();
    }

    boolean isStreaming() {
        return System.nanoTime() - previousNanos < STREAM.toNanos();
    }

    void giveWay() {
        long start = System.nanoTime();
        while (isStreaming() && System.nanoTime() - start < LONGEST_WAIT.toNanos()) {
            LockSupport.parkNanos(LOOK_EVERY.toNanos());
        }
    }
}
