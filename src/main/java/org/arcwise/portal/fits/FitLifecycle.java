package org.arcwise.portal.fits;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.JobStatus;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.spectrum.Spectrum;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Every change of a fit's status, each in one transaction under its measurement's lock. */
@ApplicationScoped
@Transactional
class FitLifecycle {
    private static final int MAX_INTERRUPTIONS = 3;
    private static final int AUTOMATIC_DRAWS_KEPT = 1_000;
    private static final int REQUESTED_DRAWS_KEPT = 20_000;

    /** One attempt at a fit. */
    record Run(long fitId, int number, long stackId, long measurementId, Spectrum spectrum, FitRequest request) {}

    private record Locked(Fit fit, Measurement measurement) {}

    private final FitQueue queue;
    private final AutomaticFits automatic;
    private final ArcPolicy arcPolicy;
    private final Event<FitFinished> finished;
    private final Event<AutomaticFitsQueued> requeued;
    private final String productVersion;

    FitLifecycle(
            FitQueue queue,
            AutomaticFits automatic,
            ArcPolicy arcPolicy,
            Event<FitFinished> finished,
            Event<AutomaticFitsQueued> requeued,
            @ConfigProperty(name = "quarkus.application.version") String productVersion) {
        this.queue = queue;
        this.automatic = automatic;
        this.arcPolicy = arcPolicy;
        this.finished = finished;
        this.requeued = requeued;
        this.productVersion = productVersion;
    }

    boolean isAutomatic(long fitId) {
        return Fit.count("id = ?1 and role <> REQUESTED", fitId) > 0;
    }

    /** Empty when there is nothing left to do. */
    Optional<Run> start(long fitId) {
        return lock(fitId).filter(locked -> !locked.fit.status.ended()).flatMap(this::start);
    }

    private Optional<Run> start(Locked locked) {
        Fit fit = locked.fit;
        Measurement measurement = locked.measurement;
        if (fit.status == JobStatus.RUNNING && ++fit.interruptions >= MAX_INTERRUPTIONS) {
            fit.error =
                    "The server stopped " + MAX_INTERRUPTIONS + " times while running this fit, so it was given up. "
                            + "Retry it, with fewer draws or points if memory is short.";
            end(locked, JobStatus.FAILED, null);
            return Optional.empty();
        }
        if (fit.role != FitRole.REQUESTED) {
            fit.assign(withSeriesModel(fit.request(), measurement));
        }
        fit.status = JobStatus.RUNNING;
        fit.startedAt = Instant.now();
        fit.productVersion = productVersion;
        fit.run++;
        queue.announce(fit, measurement);
        return Optional.of(
                new Run(fit.id, fit.run, measurement.stackId, measurement.id, measurement.spectrum(), fit.request()));
    }

    // Settled as late as this, because a series often gets its number of arcs while the fit waits.
    private FitRequest withSeriesModel(FitRequest request, Measurement measurement) {
        Stack stack = Stack.findById(measurement.stackId);
        FitRequest complete = FitRequests.complete(request, stack, measurement);
        if (complete.arcs() != null || complete.circuit() != null) {
            return complete;
        }
        Integer arcs = arcPolicy.arcsFor(measurement);
        return arcs == null
                ? complete
                : complete.toBuilder().arcs(arcs).extend(true).build();
    }

    void succeed(Run run, FitResult result) {
        stillWanted(run).ifPresent(locked -> {
            Fit fit = locked.fit;
            fit.arcs = result.arcs();
            fit.extrasJson = StoredJson.write(result.extras());
            fit.reliable = result.diagnostics().reliable();
            fit.parametersJson = StoredJson.write(result.parameters());
            fit.diagnosticsJson = StoredJson.write(result.diagnostics());
            FitDraws stored = new FitDraws();
            stored.fitId = fit.id;
            stored.details = StoredJson.write(result.details());
            stored.draws = DrawsCodec.encode(result.draws()
                    .thinned(fit.role == FitRole.REQUESTED ? REQUESTED_DRAWS_KEPT : AUTOMATIC_DRAWS_KEPT));
            stored.persist();
            end(locked, JobStatus.DONE, result);
        });
    }

    void fail(Run run, String reason) {
        stillWanted(run).ifPresent(locked -> {
            locked.fit.error = reason;
            end(locked, JobStatus.FAILED, null);
        });
    }

    /** Hands a fit back at an orderly shutdown, which does not count against it. */
    void release(Run run) {
        stillWanted(run).ifPresent(locked -> {
            locked.fit.status = JobStatus.QUEUED;
            queue.enqueue(locked.fit, locked.measurement, priorityOf(locked.fit));
        });
    }

    void cancel(long fitId) {
        Locked locked = lock(fitId).orElseThrow(() -> ProblemException.notFound("fit", fitId));
        if (!locked.fit.status.ended()) {
            queue.withdraw(locked.fit);
            end(locked, JobStatus.CANCELLED, null);
        } else if (locked.fit.status != JobStatus.CANCELLED) {
            throw ProblemException.conflict("This fit has ended already, so there is nothing to cancel.");
        }
    }

    void retry(long fitId) {
        Locked locked = lock(fitId).orElseThrow(() -> ProblemException.notFound("fit", fitId));
        Fit fit = locked.fit;
        if (fit.status != JobStatus.FAILED && fit.status != JobStatus.CANCELLED) {
            throw ProblemException.conflict(
                    "Only a failed or cancelled fit can be retried, and this one is " + ApiNames.of(fit.status) + ".");
        }
        fit.status = JobStatus.QUEUED;
        fit.error = null;
        fit.finishedAt = null;
        fit.interruptions = 0;
        if (fit.role == FitRole.REQUESTED || fit.superseded) {
            queue.enqueue(fit, locked.measurement, JobPriority.REQUESTED);
            return;
        }
        // A check takes its model from the VB fit, whose end releases it.
        if (fit.role == FitRole.AUTOMATIC
                || automatic.current(fit.measurementId).get(0).status.ended()) {
            queue.enqueue(fit, locked.measurement, JobPriority.REQUESTED);
        }
        Fit.flush();
        requeued.fire(new AutomaticFitsQueued(locked.measurement.stackId, fit.measurementId));
    }

    private static JobPriority priorityOf(Fit fit) {
        return switch (fit.role) {
            case REQUESTED -> JobPriority.REQUESTED;
            case AUTOMATIC -> JobPriority.UPLOAD;
            case CHECK -> JobPriority.URGENT_CHECK;
        };
    }

    private void end(Locked locked, JobStatus status, @Nullable FitResult result) {
        Fit fit = locked.fit;
        fit.status = status;
        fit.finishedAt = Instant.now();
        automatic.ended(fit, locked.measurement);
        Fit.flush();
        finished.fire(new FitFinished(locked.measurement.stackId, fit.measurementId, fit.id, fit.role, status, result));
        queue.announce(fit, locked.measurement);
    }

    private Optional<Locked> stillWanted(Run run) {
        return lock(run.fitId())
                .filter(locked -> locked.fit.status == JobStatus.RUNNING && locked.fit.run == run.number());
    }

    // The fit is read only after the lock is held, so its state is the latest.
    private static Optional<Locked> lock(long fitId) {
        return Fit.getEntityManager()
                .createQuery("select measurementId from Fit where id = ?1", Long.class)
                .setParameter(1, fitId)
                .getResultList()
                .stream()
                .findFirst()
                .map(id -> Measurement.<Measurement>findById(id, LockModeType.PESSIMISTIC_WRITE))
                .flatMap(measurement -> Fit.<Fit>findByIdOptional(fitId).map(fit -> new Locked(fit, measurement)));
    }
}
