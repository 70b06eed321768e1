package org.arcwise.portal.fits;

import jakarta.enterprise.context.ApplicationScoped;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.Jobs;
import org.arcwise.portal.measurements.Measurement;

/** Puts fits on the job queue, each behind the earlier ones of the same person. */
@ApplicationScoped
class FitQueue {
    static final String JOB = "fit";

    private final Jobs jobs;
    private final LiveEvents live;

    FitQueue(Jobs jobs, LiveEvents live) {
        this.jobs = jobs;
        this.live = live;
    }

    void enqueue(Fit fit, Measurement measurement, JobPriority priority) {
        jobs.enqueue(JOB, fit.id, priority, backlog(fit.createdBy, fit.role));
        announce(fit, measurement);
    }

    /** Ends a fit's wait. Its job must go too, or a retry would be taken up twice and count as interrupted. */
    void withdraw(Fit fit) {
        jobs.withdraw(JOB, fit.id);
    }

    long backlog(String author, FitRole role) {
        // The statuses are literals so that PostgreSQL can use the partial index.
        return Fit.count("createdBy = ?1 and role = ?2 and status in (QUEUED, RUNNING)", author, role);
    }

    void announce(Fit fit, Measurement measurement) {
        live.publish(LiveEvent.fit(measurement.stackId, measurement.id, fit.id, ApiNames.of(fit.status)));
    }
}
