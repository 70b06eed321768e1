package org.arcwise.portal.fits;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.events.ThrottledProgress;
import org.arcwise.portal.fits.FitLifecycle.Run;
import org.arcwise.portal.jobs.JobHandler;
import org.arcwise.portal.jobs.Jobs;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Progress;
import org.jboss.logging.Logger;

/** The job that computes a fit. */
@ApplicationScoped
public class FitRunner implements JobHandler {
    private static final Logger LOG = Logger.getLogger(FitRunner.class);

    private final FitLifecycle lifecycle;
    private final LiveEvents live;
    private final Jobs jobs;

    FitRunner(FitLifecycle lifecycle, LiveEvents live, Jobs jobs) {
        this.lifecycle = lifecycle;
        this.live = live;
        this.jobs = jobs;
    }

    /** The vector kernel is slow until the JIT has compiled it, and the first upload should not pay for that. */
    void warmUp(@Observes StartupEvent started) {
        Thread thread = new Thread(Fitter::warmUp, "arcwise-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public String kind() {
        return FitQueue.JOB;
    }

    @Override
    public void run(long fitId) {
        AtomicBoolean cancelled = new AtomicBoolean();
        Runnable unsubscribe = live.subscribe(event -> {
            if (event.kind().equals("fit")
                    && Objects.equals(event.fitId(), fitId)
                    && "cancelled".equals(event.status())) {
                cancelled.set(true);
            }
        });
        try {
            lifecycle.start(fitId).ifPresent(run -> compute(run, cancelled));
        } finally {
            unsubscribe.run();
        }
    }

    private void compute(Run run, AtomicBoolean cancelled) {
        Progress.Listener listener = new ThrottledProgress(
                progress -> live.publish(LiveEvent.progress(run.stackId(), run.measurementId(), run.fitId(), progress)),
                () -> cancelled.get() || jobs.stopping());
        FitResult result;
        try {
            result = Fitter.fit(run.spectrum(), run.request(), listener);
        } catch (CancellationException e) {
            lifecycle.release(run);
            return;
        } catch (InvalidInputException e) {
            lifecycle.fail(run, String.valueOf(e.getMessage()));
            return;
        } catch (OutOfMemoryError e) {
            lifecycle.fail(run, "The server ran out of memory. Retry with fewer draws or chains.");
            return;
        } catch (RuntimeException e) {
            LOG.errorf(e, "Fit %d failed", run.fitId());
            lifecycle.fail(
                    run,
                    "The computation broke down (" + e
                            + "). Try another number of arcs or a narrower frequency range.");
            return;
        }
        lifecycle.succeed(run, result);
    }
}
