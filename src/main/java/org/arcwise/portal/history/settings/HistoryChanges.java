package org.arcwise.portal.history.settings;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.arcwise.health.Assessor;
import org.arcwise.portal.curves.CurveStored;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.fits.AutomaticFitsQueued;
import org.arcwise.portal.fits.FitFinished;
import org.arcwise.portal.fits.FitRole;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.Jobs;
import org.arcwise.portal.measurements.MeasurementChanged;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.portal.stacks.StackChanged;

/** Notes, in the transaction of each change, that a stack's history is behind, and queues the job that catches up. */
@ApplicationScoped
@Transactional
public class HistoryChanges {
    public static final String JOB = "history";

    /** Long enough to take in the many changes of a bulk upload together. */
    private static final Duration GATHERING = Duration.ofSeconds(1);

    private record Noted(long stackId) {}

    private final Sql sql;
    private final Jobs jobs;
    private final LiveEvents live;
    private final Event<UserAction> actions;
    private final TransactionSynchronizationRegistry transaction;

    HistoryChanges(
            Sql sql,
            Jobs jobs,
            LiveEvents live,
            Event<UserAction> actions,
            TransactionSynchronizationRegistry transaction) {
        this.sql = sql;
        this.jobs = jobs;
        this.live = live;
        this.actions = actions;
        this.transaction = transaction;
    }

    /** Another release may have judged or summarised differently. */
    void onStart(@Observes StartupEvent started) {
        sql.update("delete from stack_health where judged_by <> ?", Assessor.VERSION);
        sql.query(
                        "select id from stack where not exists (select from stack_health where stack_id = id)",
                        row -> row.getLong(1))
                .forEach(this::note);
    }

    void onFit(@Observes FitFinished fit) {
        if (fit.role() != FitRole.REQUESTED) {
            note(fit.stackId());
        }
    }

    void onQueued(@Observes AutomaticFitsQueued queued) {
        note(queued.stackId());
    }

    void onCurve(@Observes CurveStored stored) {
        note(stored.measured().stackId());
    }

    void onMeasurement(@Observes MeasurementChanged changed) {
        note(changed.stackId());
    }

    void onStack(@Observes StackChanged changed) {
        note(changed.stackId());
    }

    /** For a user's change to the history's own tables. */
    public void announce(Stack stack, String action, String summary) {
        note(stack.id);
        actions.fire(new UserAction(action, "stack", stack.id, stack.name + ": " + summary));
        live.publish(LiveEvent.history(stack.id));
    }

    public void note(long stackId) {
        if (transaction.getResource(new Noted(stackId)) == null) {
            transaction.putResource(new Noted(stackId), true);
            sql.update("insert into history_change values (?)", stackId);
            jobs.enqueueAt(JOB, stackId, JobPriority.UPKEEP, Instant.now().plus(GATHERING));
        }
    }

    /** The latest to have changed first. */
    public List<Long> stacksBehind() {
        return sql.query(
                "select id from stack s where deleted_at is null and exists (select from history_change where stack_id = s.id) order by id desc",
                row -> row.getLong(1));
    }

    /** Takes the stack's changes for this transaction, once whoever has them is done. False if there are none. */
    public boolean claim(long stackId) {
        if (sql.query("select from history_change where stack_id = ? limit 1", row -> true, stackId)
                .isEmpty()) {
            return false;
        }
        sql.query("select pg_advisory_xact_lock(hashtext('history'), ?::integer)", row -> true, stackId);
        return sql.update("delete from history_change where stack_id = ?", stackId) > 0;
    }
}
