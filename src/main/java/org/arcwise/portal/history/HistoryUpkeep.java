package org.arcwise.portal.history;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.arcwise.health.ArcElection;
import org.arcwise.health.Series;
import org.arcwise.health.TrendSpan;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.fits.AutomaticFits;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.JobStatus;
import org.jboss.logging.Logger;

/**
 * Brings a stack up to date after changes: refits what does not match its series, computes band resistances for new
 * bands, and stores the summary for the home page. It has a thread of its own rather than jobs, so that the thousand
 * changes of a bulk upload are taken in a few at a time and never wait behind a fit.
 */
@ApplicationScoped
class HistoryUpkeep {
    private static final Logger LOG = Logger.getLogger(HistoryUpkeep.class);
    private static final long POLL_MS = 400;
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(5);
    private static final Duration LONGEST_REST = Duration.ofSeconds(10);

    /** A stack rests this many times as long as its last round took, which leaves the processor to the fits. */
    private static final int REST_FACTOR = 15;

    /** Repairs stop after this long, and go on in the next round. */
    private static final Duration ROUND = Duration.ofSeconds(5);

    private final HistoryChanges changes;
    private final Histories histories;
    private final Overview overview;
    private final AutomaticFits fits;
    private final FitIndicators indicators;
    private final LiveEvents live;
    private final Map<Long, Instant> restingUntil = new HashMap<>();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "arcwise-history"));

    HistoryUpkeep(
            HistoryChanges changes,
            Histories histories,
            Overview overview,
            AutomaticFits fits,
            FitIndicators indicators,
            LiveEvents live) {
        this.changes = changes;
        this.histories = histories;
        this.overview = overview;
        this.fits = fits;
        this.indicators = indicators;
        this.live = live;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own failures.
    void start(@Observes StartupEvent started) {
        thread.scheduleWithFixedDelay(this::catchUp, POLL_MS, POLL_MS, TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent stopping) throws InterruptedException {
        thread.shutdown();
        thread.awaitTermination(2, TimeUnit.SECONDS);
    }

    private void catchUp() {
        restingUntil.values().removeIf(Instant.now()::isAfter);
        List<Long> behind;
        try {
            behind = changes.stacksBehind();
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.debug("The database is away", e);
            return;
        }
        for (long stackId : behind) {
            if (!thread.isShutdown() && !restingUntil.containsKey(stackId)) {
                Duration rest = attempt(stackId);
                restingUntil.put(stackId, Instant.now().plus(rest));
            }
        }
    }

    /** Returns how long the stack should rest. A failure rolls the claim back, so that nothing is missed. */
    private Duration attempt(long stackId) {
        Instant start = Instant.now();
        try {
            QuarkusTransaction.requiringNew().run(() -> update(stackId));
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("The history of stack %d could not be brought up to date: %s", stackId, e);
            return PAUSE_AFTER_FAILURE;
        }
        return Collections.min(
                List.of(LONGEST_REST, Duration.between(start, Instant.now()).multipliedBy(REST_FACTOR)));
    }

    private void update(long stackId) {
        if (!changes.claim(stackId)) {
            return;
        }
        StackSnapshot snapshot = histories.snapshot(stackId);
        Instant deadline = Instant.now().plus(ROUND);
        List<Runnable> repairs = repairs(snapshot);
        repairs.stream()
                .takeWhile(repair -> !thread.isShutdown() && Instant.now().isBefore(deadline))
                .forEach(Runnable::run);
        if (!repairs.isEmpty()) {
            changes.note(stackId);
        }
        overview.store(stackId, StackHealth.of(snapshot.history(TrendSpan.WHOLE)));
        live.publish(LiveEvent.history(stackId));
    }

    /** Each runs in a transaction of its own, so that no measurement stays locked for the whole round. */
    private List<Runnable> repairs(StackSnapshot snapshot) {
        List<Runnable> repairs = new ArrayList<>();
        for (Series series : snapshot.grouped().series()) {
            ArcElection election = snapshot.grouped().election(series, snapshot.stack());
            for (FitOutcome outcome : snapshot.outcomesOf(series)) {
                FitOutcome.Answer answer = outcome.answer();
                // A stack that sets its model refits itself, but for a check that ran without a VB fit to take that
                // model from.
                boolean ours = StackSeries.electsArcs(snapshot.stack()) || outcome.first() != JobStatus.DONE;
                if (ours && outcome.needsRefit(election)) {
                    repairs.add(() -> QuarkusTransaction.requiringNew().run(() -> refit(outcome)));
                } else if (answer != null && answer.readings() == null) {
                    repairs.add(() -> indicators.recompute(
                            answer.fitId(), snapshot.rules().bands()));
                }
            }
        }
        return repairs;
    }

    private void refit(FitOutcome outcome) {
        // Someone else may have queued it since the snapshot was taken.
        if (fits.current(outcome.measurementId()).get(0).status.ended()) {
            fits.refit(outcome.measurementId(), null, JobPriority.UPLOAD);
        }
    }
}
