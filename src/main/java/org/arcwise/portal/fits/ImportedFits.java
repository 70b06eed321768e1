package org.arcwise.portal.fits;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.Jobs;
import org.arcwise.portal.stacks.StackImported;

/** Finishes here the fits that were unfinished when their stack was exported. */
@ApplicationScoped
class ImportedFits {
    void resume(@Observes StackImported imported, Sql sql, Jobs jobs) {
        // A check waits for its VB fit, whose end queues it.
        List<Long> ready = sql.query("""
                update fit f set status = 'QUEUED' from measurement m
                where m.id = f.measurement_id and m.stack_id = ? and f.status in ('QUEUED', 'RUNNING')
                  and not (f.role = 'CHECK' and exists (
                      select from fit vb where vb.measurement_id = m.id and vb.role = 'AUTOMATIC' and not vb.superseded
                                           and vb.status in ('QUEUED', 'RUNNING')))
                returning f.id""", row -> row.getLong(1), imported.stackId());
        ready.forEach(id -> jobs.enqueue(FitQueue.JOB, id, JobPriority.BULK));
    }
}
