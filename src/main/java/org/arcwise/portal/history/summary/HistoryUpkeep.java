package org.arcwise.portal.history.summary;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import org.arcwise.portal.curves.CurveBackfill;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.fits.AutomaticFits;
import org.arcwise.portal.history.series.ArcRule;
import org.arcwise.portal.history.series.MeasurementState;
import org.arcwise.portal.history.series.SeriesMembers;
import org.arcwise.portal.history.series.StackSeries;
import org.arcwise.portal.history.settings.HistoryChanges;
import org.arcwise.portal.history.settings.StackRules;
import org.arcwise.portal.jobs.JobHandler;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.JobStatus;
import org.arcwise.portal.jobs.Jobs;
import org.arcwise.portal.stacks.Stack;

/** Follows up on a stack's changes: stores its summaries, asks for missing curves, and refits what is at odds with its series. */
@ApplicationScoped
public class HistoryUpkeep implements JobHandler {
    private final Sql sql;
    private final Jobs jobs;
    private final StackRules rules;
    private final Summaries summaries;
    private final CurveBackfill backfill;
    private final AutomaticFits fits;

    HistoryUpkeep(
            Sql sql, Jobs jobs, StackRules rules, Summaries summaries, CurveBackfill backfill, AutomaticFits fits) {
        this.sql = sql;
        this.jobs = jobs;
        this.rules = rules;
        this.summaries = summaries;
        this.backfill = backfill;
        this.fits = fits;
    }

    @Override
    public String kind() {
        return HistoryChanges.JOB;
    }

    @Override
    public void run(long stackId) {
        // This run takes in whatever the waiting ones were queued for.
        jobs.withdraw(kind(), stackId);
        for (long measurementId : QuarkusTransaction.requiringNew().call(() -> update(stackId))) {
            jobs.throwIfStopping();
            // Each in a transaction of its own, so that no measurement stays locked for long.
            QuarkusTransaction.requiringNew().run(() -> refit(measurementId));
        }
    }

    /** Returns the measurements to fit again. */
    private List<Long> update(long stackId) {
        Stack stack = Stack.findById(stackId);
        if (stack == null || stack.deletedAt != null) {
            return List.of();
        }
        summaries.catchUp(stack);
        StackSeries all = StackSeries.load(sql, stack, rules.of(stackId), null);
        if (all.series().stream().anyMatch(series -> series.awaitedCurves() > 0)) {
            backfill.queue(stackId);
        }
        List<Long> atOdds = new ArrayList<>();
        for (SeriesMembers series : all.series()) {
            ArcRule arcs = ArcRule.of(sql, all, series);
            for (MeasurementState state : series.states()) {
                // A stack that sets its model refits itself, but for a check that had no VB fit to take that model
                // from.
                MeasurementState.FitState fitted = state.fits();
                if (fitted != null && arcs.isAtOdds(state) && (!all.circuitIsSet() || fitted.vb() != JobStatus.DONE)) {
                    atOdds.add(state.id());
                }
            }
        }
        return atOdds;
    }

    private void refit(long measurementId) {
        // Someone else may have queued it meanwhile.
        if (fits.current(measurementId).stream().limit(1).anyMatch(fit -> fit.status.ended())) {
            fits.refit(measurementId, null, JobPriority.UPLOAD);
        }
    }
}
