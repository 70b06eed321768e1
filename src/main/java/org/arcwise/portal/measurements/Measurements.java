package org.arcwise.portal.measurements;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.arcwise.circuit.FitMethod;
import org.arcwise.circuit.FitRequest;
import org.arcwise.circuit.Fitter;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.http.Author;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.http.Versions;
import org.arcwise.portal.measurements.MeasurementChanged.Change;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.Spectrum;
import org.jspecify.annotations.Nullable;

/** Stores and changes measurements. Every change goes through here, so that fits, histories and pages follow it. */
@ApplicationScoped
@Transactional
public class Measurements {
    private static final int MAX_NAME_LENGTH = 500;

    private final Stacks stacks;
    private final Channels channels;
    private final MeasurementFits fits;
    private final Event<MeasurementChanged> changes;
    private final Event<UserAction> actions;
    private final LiveEvents live;
    private final Author author;

    Measurements(
            Stacks stacks,
            Channels channels,
            MeasurementFits fits,
            Event<MeasurementChanged> changes,
            Event<UserAction> actions,
            LiveEvents live,
            Author author) {
        this.stacks = stacks;
        this.channels = channels;
        this.fits = fits;
        this.changes = changes;
        this.actions = actions;
        this.live = live;
        this.author = author;
    }

    /** The measurement, unless it or its stack is in the bin. */
    public Measurement get(long id) {
        return present(Measurement.findById(id), id);
    }

    /** As {@link #get}, and held against other changes until the transaction ends. */
    public Measurement lock(long id) {
        return present(Measurement.findById(id, LockModeType.PESSIMISTIC_WRITE), id);
    }

    /** The same sweep of the same file, in the same stack and channel, is not stored again. */
    public StoredMeasurement store(NewMeasurement incoming) {
        stacks.get(incoming.stackId());
        channels.lock(incoming.stackId());
        Conditions conditions = channels.resolve(incoming.stackId(), incoming.conditions());
        Optional<Measurement> earlier =
                copyOf(incoming.fileId(), incoming.sweep(), incoming.stackId(), conditions.channelName());
        return report(earlier.orElseGet(() -> insert(incoming, conditions)), earlier.isPresent(), incoming.fit());
    }

    /** What an upload reports of a measurement that it found stored. Its automatic fit is queued if that is still owed. */
    public StoredMeasurement reportAgain(long id, boolean fit) {
        return report(get(id), true, fit);
    }

    private StoredMeasurement report(Measurement measurement, boolean duplicate, boolean fit) {
        Long fitId = duplicate ? fits.first(measurement.id) : null;
        if (fitId == null && fit) {
            fitId = fits.start(measurement);
        }
        if (!duplicate) {
            announce(measurement, Change.CREATED, "uploaded");
        }
        // A file can hold thousands of sweeps, and every flush would look through all that were kept.
        Measurement.getEntityManager().detach(measurement);
        return new StoredMeasurement(
                measurement.id,
                measurement.name,
                measurement.channel,
                measurement.spectrum().size(),
                measurement.measuredAt,
                duplicate,
                measurement.warnings(),
                fitId);
    }

    /** Replaces the name and all the conditions. */
    public void edit(long id, int version, String name, Conditions conditions) {
        Measurement measurement = lock(id);
        Versions.requireSame("measurement", version, measurement.version);
        measurement.name = Checks.name("name", name, MAX_NAME_LENGTH);
        measurement.assign(channels.resolve(measurement.stackId, conditions));
        measurement.version++;
        announce(measurement, Change.EDITED, "changed");
    }

    /** Leaves points out of fits; the stored data stay as they are. */
    public void exclude(long id, int version, List<Integer> points) {
        Measurement measurement = lock(id);
        Versions.requireSame("measurement", version, measurement.version);
        Fitter.validate(
                measurement.spectrum(),
                FitRequest.builder(FitMethod.VB).excludedPoints(points).build());
        int[] excluded =
                points.stream().mapToInt(Integer::intValue).distinct().sorted().toArray();
        if (!Arrays.equals(excluded, measurement.excluded)) {
            measurement.excluded = excluded;
            refit(measurement, "excluded points of");
        }
    }

    /** Takes another reading of the same file. Fits of the earlier values describe nothing stored, so they go. */
    public void replaceSpectrum(long id, Spectrum spectrum, List<String> warnings) {
        Measurement measurement = lock(id);
        Spectrum before = measurement.spectrum();
        measurement.assign(spectrum, warnings);
        if (Arrays.equals(before.frequencyHz(), spectrum.frequencyHz())
                && Arrays.equals(before.zRealOhm(), spectrum.zRealOhm())
                && Arrays.equals(before.zImagOhm(), spectrum.zImagOhm())
                && Arrays.equals(before.sdOhm(), spectrum.sdOhm())) {
            measurement.version++;
            announce(measurement, Change.EDITED, "read again");
            return;
        }
        fits.discardAll(measurement);
        refit(measurement, "read again");
    }

    public void delete(long id) {
        Measurement measurement = lock(id);
        measurement.deletedAt = Instant.now();
        measurement.deletedBy = author.name();
        announce(measurement, Change.DELETED, "deleted");
    }

    public void restore(long id) {
        Measurement measurement = Measurement.<Measurement>findByIdOptional(id, LockModeType.PESSIMISTIC_WRITE)
                .orElseThrow(() -> ProblemException.notFound("measurement", id));
        if (stackIsInBin(measurement)) {
            throw ProblemException.conflict("This measurement's stack is in the bin. Restore the stack first.");
        }
        if (measurement.deletedAt != null) {
            Optional<Measurement> copy =
                    copyOf(measurement.fileId, measurement.sweep, measurement.stackId, measurement.channel);
            if (copy.isPresent()) {
                throw ProblemException.conflict("This spectrum was uploaded again, as measurement " + copy.get().id
                        + ", and would count twice in the history. Delete that one first.");
            }
            measurement.deletedAt = null;
            measurement.deletedBy = null;
            announce(measurement, Change.RESTORED, "restored");
        }
    }

    private static Optional<Measurement> copyOf(long fileId, int sweep, long stackId, String channel) {
        return Measurement.<Measurement>find(
                        "fileId = ?1 and sweep = ?2 and stackId = ?3 and channel = ?4 and deletedAt is null order by id",
                        fileId,
                        sweep,
                        stackId,
                        channel)
                .firstResultOptional();
    }

    private Measurement insert(NewMeasurement incoming, Conditions conditions) {
        Measurement measurement = new Measurement();
        measurement.stackId = incoming.stackId();
        measurement.fileId = incoming.fileId();
        measurement.fileName = Checks.label(incoming.fileName(), MAX_NAME_LENGTH);
        measurement.sweep = incoming.sweep();
        measurement.format = incoming.format();
        measurement.name = Checks.label(incoming.name(), MAX_NAME_LENGTH);
        measurement.assign(incoming.spectrum(), incoming.warnings());
        measurement.assign(conditions);
        measurement.uploadedAt = Instant.now();
        measurement.uploadedBy = author.name();
        measurement.persist();
        return measurement;
    }

    private void refit(Measurement measurement, String action) {
        measurement.version++;
        fits.start(measurement);
        announce(measurement, Change.SPECTRUM_EDITED, action);
    }

    private static Measurement present(@Nullable Measurement measurement, long id) {
        if (measurement == null || measurement.deletedAt != null || stackIsInBin(measurement)) {
            throw ProblemException.notFound("measurement", id);
        }
        return measurement;
    }

    private static boolean stackIsInBin(Measurement measurement) {
        return Stack.<Stack>findById(measurement.stackId).deletedAt != null;
    }

    private void announce(Measurement measurement, Change change, String action) {
        Measurement.flush();
        changes.fire(new MeasurementChanged(measurement.stackId, measurement.id, change));
        actions.fire(new UserAction(action, "measurement", measurement.id, measurement.name));
        live.publish(LiveEvent.measurement(measurement.stackId, measurement.id));
    }
}
