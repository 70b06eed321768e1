package org.arcwise.portal.curves;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.jobs.JobHandler;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.Jobs;
import org.arcwise.portal.stacks.StackChanged;

/** Computes the curves that a stack lacks after an upgrade, a restore, an import or a change of its frequency range. */
@ApplicationScoped
public class CurveBackfill implements JobHandler {
    private static final String LACKING =
            " from measurement m join stack s on s.id = m.stack_id where not exists (select from measurement_curve c where "
                    + StoredCurves.CURRENT + ")";
    /** A second or two of work, after which other jobs get their turn. */
    private static final int BATCH = 100;

    private final Sql sql;
    private final Jobs jobs;
    private final StoredCurves curves;

    CurveBackfill(Sql sql, Jobs jobs, StoredCurves curves) {
        this.sql = sql;
        this.jobs = jobs;
        this.curves = curves;
    }

    void onStart(@Observes StartupEvent started) {
        sql.query("select distinct s.id" + LACKING, row -> row.getLong(1)).forEach(this::queue);
    }

    void onChange(@Observes StackChanged changed) {
        if (changed.change() == StackChanged.Change.MODEL_EDITED) {
            queue(changed.stackId());
        }
    }

    public void queue(long stackId) {
        jobs.withdraw(kind(), stackId);
        jobs.enqueue(kind(), stackId, JobPriority.UPKEEP, 1);
    }

    @Override
    public String kind() {
        return "curves";
    }

    @Override
    public void run(long stackId) {
        List<Long> lacking = sql.query(
                "select m.id" + LACKING + " and s.id = ? order by m.id limit ?", row -> row.getLong(1), stackId, BATCH);
        for (long measurementId : lacking) {
            jobs.throwIfStopping();
            curves.refresh(measurementId);
        }
        if (lacking.size() == BATCH) {
            queue(stackId);
        }
    }
}
