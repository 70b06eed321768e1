package org.arcwise.portal.fits;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.fits.FitLifecycle.Run;
import org.arcwise.portal.jobs.JobHandler;
import org.arcwise.portal.jobs.JobProgress;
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
    private final CurvesFirst curvesFirst;

    FitRunner(FitLifecycle lifecycle, LiveEvents live, Jobs jobs, CurvesFirst curvesFirst) {
        this.lifecycle = lifecycle;
        this.live = live;
        this.jobs = jobs;
        this.curvesFirst = curvesFirst;
    }

    @Override
    public String kind() {
        return FitQueue.JOB;
    }

    @Override
    public void run(long fitId) {
        if (curvesFirst.isStreaming() && lifecycle.isAutomatic(fitId)) {
            curvesFirst.giveWay();
        }
        Predicate<LiveEvent> cancels =
                event -> Objects.equals(event.fitId(), fitId) && "cancelled".equals(event.status());
        try (JobProgress watch = new JobProgress(jobs, live, cancels)) {
            lifecycle.start(fitId).ifPresent(run -> compute(run, watch));
        }
    }

    private void compute(Run run, JobProgress watch) {
        Progress.Listener listener = watch.publishedAs(
                progress -> LiveEvent.progress(run.stackId(), run.measurementId(), run.fitId(), progress));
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
