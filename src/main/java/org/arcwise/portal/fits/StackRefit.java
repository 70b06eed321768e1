package org.arcwise.portal.fits;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import org.arcwise.portal.jobs.JobHandler;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.Jobs;
import org.arcwise.portal.stacks.StackChanged;

/** Fits a stack's measurements again after its model, priors or frequency range changed. */
@ApplicationScoped
public class StackRefit implements JobHandler {
    private final Jobs jobs;
    private final AutomaticFits fits;

    StackRefit(Jobs jobs, AutomaticFits fits) {
        this.jobs = jobs;
        this.fits = fits;
    }

    void onChange(@Observes StackChanged changed) {
        if (changed.change() == StackChanged.Change.MODEL_EDITED) {
            jobs.enqueue(kind(), changed.stackId(), JobPriority.UPKEEP);
        }
    }

    @Override
    public String kind() {
        return "refit-stack";
    }

    // Those in the bin too, so that they fit the series when they are restored.
    @Override
    public void run(long stackId) {
        List<Long> fitted = QuarkusTransaction.requiringNew()
                .call(() -> Fit.getEntityManager()
                        .createQuery("""
                select m.id from Measurement m join Fit f on f.measurementId = m.id
                where m.stackId = ?1 and f.role = AUTOMATIC and not f.superseded order by m.id""", Long.class)
                        .setParameter(1, stackId)
                        .getResultList());
        for (long measurementId : fitted) {
            jobs.throwIfStopping();
            fits.refit(measurementId, null, JobPriority.URGENT_CHECK);
        }
    }
}
