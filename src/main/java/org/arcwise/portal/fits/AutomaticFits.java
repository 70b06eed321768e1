package org.arcwise.portal.fits;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arcwise.circuit.Diagnostics;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.portal.http.Author;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.JobStatus;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.MeasurementFits;
import org.jspecify.annotations.Nullable;

/** The VB fit and the MCMC check that every measurement gets, and which of them is its answer. */
@ApplicationScoped
@Transactional
public class AutomaticFits implements MeasurementFits {
    private static final String CURRENT = "role <> REQUESTED and not superseded";

    private final FitQueue queue;
    private final Event<AutomaticFitsQueued> queued;
    private final Author author;

    AutomaticFits(FitQueue queue, Event<AutomaticFitsQueued> queued, Author author) {
        this.queue = queue;
        this.queued = queued;
        this.author = author;
    }

    /** Replaces the measurement's automatic fits. Without a number of arcs, the stack or the series decides. */
    public long refit(long measurementId, @Nullable Integer arcs, JobPriority priority) {
        return queue(Measurement.findById(measurementId, LockModeType.PESSIMISTIC_WRITE), arcs, priority);
    }

    /** As {@link #refit}, for a measurement that the caller has locked or just stored. Returns the VB fit's id. */
    public long queue(Measurement measurement, @Nullable Integer arcs, JobPriority priority) {
        // A superseded VB fit still runs, since a script may be waiting for the id that its upload returned.
        for (Fit old : current(measurement.id)) {
            old.superseded = true;
            old.answer = false;
            if (old.role == FitRole.CHECK && !old.status.ended()) {
                old.status = JobStatus.CANCELLED;
                old.finishedAt = Instant.now();
                queue.announce(old, measurement);
            }
        }
        Fit first =
                Fit.queued(measurement.id, FitRole.AUTOMATIC, FitRequests.automatic(FitMethod.VB, arcs), author.name());
        Fit check =
                Fit.queued(measurement.id, FitRole.CHECK, FitRequests.automatic(FitMethod.MCMC, arcs), author.name());
        queue.enqueue(first, measurement, priority);
        Fit.flush();
        Fit.getEntityManager().detach(first);
        Fit.getEntityManager().detach(check);
        queued.fire(new AutomaticFitsQueued(measurement.stackId, measurement.id));
        return first.id;
    }

    @Override
    public long start(Measurement measurement) {
        return queue(measurement, null, JobPriority.UPLOAD);
    }

    @Override
    public void discardAll(Measurement measurement) {
        for (Fit fit : Fit.<Fit>list("measurementId", measurement.id)) {
            fit.status = JobStatus.CANCELLED;
            queue.announce(fit, measurement);
            fit.delete();
        }
    }

    @Override
    public @Nullable Long first(long measurementId) {
        return idWhere("role = AUTOMATIC", measurementId);
    }

    public @Nullable Long answerOf(long measurementId) {
        return idWhere("answer", measurementId);
    }

    public Map<Long, FitHeadline> headlines(List<Long> measurementIds) {
        return Fit.<Fit>list("measurementId in ?1 and " + CURRENT + " order by id", measurementIds).stream()
                .collect(Collectors.groupingBy(
                        fit -> fit.measurementId, Collectors.collectingAndThen(Collectors.toList(), FitHeadline::of)));
    }

    /** The VB fit and its check, in that order; empty for a measurement that was stored without fitting. */
    public List<Fit> current(long measurementId) {
        return Fit.list("measurementId = ?1 and " + CURRENT + " order by id", measurementId);
    }

    /** Follows up on a fit that has ended: the check is released with VB's model, and the answer is chosen again. */
    void ended(Fit fit, Measurement measurement) {
        if (fit.role == FitRole.REQUESTED || fit.superseded) {
            return;
        }
        List<Fit> pair = current(measurement.id);
        Fit first = pair.get(0);
        Fit check = pair.get(1);
        if (fit.role == FitRole.AUTOMATIC && check.status == JobStatus.QUEUED) {
            FitRequest.Builder request = first.request().toBuilder().method(FitMethod.MCMC);
            check.assign((first.status == JobStatus.DONE ? request.model(first.model()) : request).build());
            queue.enqueue(
                    check,
                    measurement,
                    Boolean.TRUE.equals(first.reliable) ? JobPriority.BULK : JobPriority.URGENT_CHECK);
        }
        Diagnostics checked = check.diagnostics();
        check.answer = checked != null && (checked.converged() || first.status != JobStatus.DONE);
        first.answer = first.status == JobStatus.DONE && !check.answer;
    }

    private static @Nullable Long idWhere(String condition, long measurementId) {
        return Fit.getEntityManager()
                .createQuery("select min(id) from Fit where measurementId = ?1 and " + condition, Long.class)
                .setParameter(1, measurementId)
                .getSingleResult();
    }
}
