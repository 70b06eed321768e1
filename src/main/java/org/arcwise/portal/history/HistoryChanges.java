package org.arcwise.portal.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.fits.AutomaticFitsQueued;
import org.arcwise.portal.fits.FitFinished;
import org.arcwise.portal.fits.FitRole;
import org.arcwise.portal.measurements.MeasurementChanged;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.portal.stacks.StackChanged;

/** Notes, in the transaction of each change, that a stack's history needs its {@link HistoryUpkeep}. */
@ApplicationScoped
class HistoryChanges {
    private final Sql sql;
    private final LiveEvents live;
    private final Event<UserAction> actions;

    HistoryChanges(Sql sql, LiveEvents live, Event<UserAction> actions) {
        this.sql = sql;
        this.live = live;
        this.actions = actions;
    }

    void onFit(@Observes FitFinished fit) {
        if (fit.role() != FitRole.REQUESTED) {
            note(fit.stackId());
        }
    }

    void onQueued(@Observes AutomaticFitsQueued queued) {
        note(queued.stackId());
    }

    void onMeasurement(@Observes MeasurementChanged changed) {
        note(changed.stackId());
    }

    void onStack(@Observes StackChanged changed) {
        note(changed.stackId());
    }

    /** For a user's change to the history's own tables. */
    void announce(Stack stack, String action, String summary) {
        note(stack.id);
        actions.fire(new UserAction(action, "stack", stack.id, stack.name + ": " + summary));
        live.publish(LiveEvent.history(stack.id));
    }

    void note(long stackId) {
        sql.update("insert into history_change values (?)", stackId);
    }

    List<Long> stacksBehind() {
        return sql.query("""
                select id from stack s
                where deleted_at is null and (exists (select from history_change where stack_id = s.id)
                    or not exists (select from stack_health where stack_id = s.id))""", row -> row.getLong(1));
    }

    /** Takes the stack's changes for this transaction; false while another instance has them. */
    boolean claim(long stackId) {
        boolean locked = sql.query(
                        "select pg_try_advisory_xact_lock(hashtext('history'), ?::integer)",
                        row -> row.getBoolean(1),
                        stackId)
                .get(0);
        if (locked) {
            sql.update("delete from history_change where stack_id = ?", stackId);
        }
        return locked;
    }
}
