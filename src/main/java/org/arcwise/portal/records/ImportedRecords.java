package org.arcwise.portal.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.Jobs;
import org.arcwise.portal.stacks.StackImported;

/** Finishes here the estimates that were unfinished when their stack was exported. */
@ApplicationScoped
class ImportedRecords {
    void resume(@Observes StackImported imported, Sql sql, Jobs jobs) {
        sql.query(
                        "update time_record set status = 'QUEUED' where stack_id = ? and status in ('QUEUED', 'RUNNING') returning id",
                        row -> row.getLong(1),
                        imported.stackId())
                .forEach(id -> jobs.enqueue(RecordLifecycle.JOB, id, JobPriority.UPLOAD));
    }
}
