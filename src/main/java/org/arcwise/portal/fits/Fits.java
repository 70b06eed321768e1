package org.arcwise.portal.fits;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.arcwise.circuit.Diagnostics;
import org.arcwise.circuit.FitDetails;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.FitResult;
import org.arcwise.circuit.Fitter;
import org.arcwise.circuit.ParameterSummary;
import org.arcwise.circuit.model.Model;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.portal.http.Author;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.measurements.Measurements;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.Spectrum;

/** Fits as users ask for them and read them. */
@ApplicationScoped
@Transactional
public class Fits {
    private static final int MAX_WAITING_PER_PERSON = 1_000;

    /** A finished fit with all that was stored of it, and the spectrum that it describes. */
    public record Posterior(FitView fit, Spectrum spectrum, FitResult result) {}

    private final Stacks stacks;
    private final Measurements measurements;
    private final FitQueue queue;
    private final FitLifecycle lifecycle;
    private final Event<UserAction> actions;
    private final Author author;

    Fits(
            Stacks stacks,
            Measurements measurements,
            FitQueue queue,
            FitLifecycle lifecycle,
            Event<UserAction> actions,
            Author author) {
        this.stacks = stacks;
        this.measurements = measurements;
        this.queue = queue;
        this.lifecycle = lifecycle;
        this.actions = actions;
        this.author = author;
    }

    public FitView request(long measurementId, FitRequest request) {
        Measurement measurement = measurements.lock(measurementId);
        FitRequest complete = FitRequests.complete(request, stacks.get(measurement.stackId), measurement);
        Fitter.validate(measurement.spectrum(), complete);
        if (queue.backlog(author.name(), FitRole.REQUESTED) >= MAX_WAITING_PER_PERSON) {
            throw new ProblemException(
                    429, "You have " + MAX_WAITING_PER_PERSON + " fits waiting. Let some end, or cancel them.");
        }
        Fit fit = Fit.queued(measurementId, FitRole.REQUESTED, complete, author.name());
        queue.enqueue(fit, measurement, JobPriority.REQUESTED);
        return recorded("requested", fit.id);
    }

    FitView cancel(long id) {
        lifecycle.cancel(id);
        return recorded("cancelled", id);
    }

    FitView retry(long id) {
        lifecycle.retry(id);
        return recorded("retried", id);
    }

    // Fails for a fit in the bin, which rolls the change back.
    private FitView recorded(String action, long id) {
        FitView fit = view(id);
        actions.fire(new UserAction(
                action,
                "fit",
                id,
                ApiNames.of(fit.method()) + " fit of " + measurements.get(fit.measurementId()).name));
        return fit;
    }

    public FitView view(long id) {
        Fit fit = Fit.<Fit>findByIdOptional(id).orElseThrow(() -> ProblemException.notFound("fit", id));
        measurements.get(fit.measurementId);
        return FitView.of(fit);
    }

    /** Oldest first, without the automatic fits that were replaced before they had a result. */
    public List<FitView> of(long measurementId) {
        measurements.get(measurementId);
        return Fit.<Fit>list("measurementId = ?1 and (not superseded or status = DONE) order by id", measurementId)
                .stream()
                .map(FitView::of)
                .toList();
    }

    /** The measurement's answer; without one, the last fit that someone made of it. */
    public Optional<FitView> standingFor(long measurementId) {
        return Fit.<Fit>find(
                        "measurementId = ?1 and status = DONE and not superseded order by answer desc, id desc",
                        measurementId)
                .firstResultOptional()
                .map(FitView::of);
    }

    public Posterior posterior(long id) {
        FitView fit = view(id);
        Map<String, ParameterSummary> parameters = fit.parameters();
        Diagnostics diagnostics = fit.diagnostics();
        if (parameters == null || diagnostics == null) {
            throw ProblemException.conflict("Fit " + id + " has no result: it is " + ApiNames.of(fit.status()) + ".");
        }
        FitDraws stored = FitDraws.findById(id);
        FitDraws.getEntityManager().detach(stored);
        FitResult result = new FitResult(
                Model.of(fit.arcs(), fit.extras(), fit.circuit()),
                parameters,
                diagnostics,
                StoredJson.read(stored.details, FitDetails.class),
                DrawsCodec.decode(stored.draws));
        return new Posterior(fit, measurements.get(fit.measurementId()).spectrum(), result);
    }
}
