package org.arcwise.portal.records;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arcwise.formats.conditions.ChannelNames;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.http.Author;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.http.Versions;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.JobStatus;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.measurements.Measurement;
import org.arcwise.portal.records.RecordUploads.AcceptedRecord;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.signal.RecordEstimate;
import org.arcwise.signal.RecordEstimator;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What users do with time records. Within a stack and channel, a file is in one record at a time. */
@ApplicationScoped
@Transactional
class Records {
    private final Stacks stacks;
    private final RecordLifecycle lifecycle;
    private final RecordSpectra spectra;
    private final Event<UserAction> actions;
    private final Author author;

    Records(Stacks stacks, RecordLifecycle lifecycle, RecordSpectra spectra, Event<UserAction> actions, Author author) {
        this.stacks = stacks;
        this.lifecycle = lifecycle;
        this.spectra = spectra;
        this.actions = actions;
        this.author = author;
    }

    RecordView view(long id) {
        return RecordView.of(find(id, LockModeType.NONE));
    }

    RecordPart part(long id, int position) {
        List<RecordPart> parts = find(id, LockModeType.NONE).parts();
        if (position < 0 || position >= parts.size()) {
            throw new ProblemException(404, "This record's files are numbered 0 to " + (parts.size() - 1) + ".");
        }
        return parts.get(position);
    }

    Page<RecordRow> list(long stackId, @Nullable Long measurementId, Paging paging) {
        stacks.get(stackId);
        PanacheQuery<StoredRecord> query = measurementId != null
                ? StoredRecord.find(
                        "from StoredRecord r where stackId = ?1 and ?2 in elements(r.measurementIds) order by id desc",
                        stackId,
                        measurementId)
                : StoredRecord.find(
                        "from StoredRecord r where stackId = ?1 and (status in ?2 or " + StoredRecord.HAS_SPECTRUM
                                + ") order by id desc",
                        stackId,
                        List.of(JobStatus.QUEUED, JobStatus.RUNNING, JobStatus.FAILED));
        return new Page<>(paging.slice(query).stream().map(RecordRow::of).toList(), query.count());
    }

    /** @param estimate of exactly these parts, where the caller has made it */
    AcceptedRecord add(
            long stackId,
            List<RecordPart> parts,
            Conditions conditions,
            boolean inAnyChannel,
            boolean fit,
            @Nullable RecordEstimate estimate) {
        stacks.get(stackId);
        List<StoredRecord> holders = RecordLifecycle.holders(stackId, conditions.channelName(), parts);
        for (StoredRecord earlier :
                inAnyChannel && holders.isEmpty() ? RecordLifecycle.holders(stackId, null, parts) : holders) {
            if (parts.stream().allMatch(earlier::holds)) {
                return new AcceptedRecord(RecordRow.of(earlier), spectra.report(earlier, fit, true));
            }
        }
        List<RecordPart> all =
                distinct(Stream.concat(parts.stream(), holders.stream().flatMap(holder -> holder.parts().stream())));
        StoredRecord record = create(stackId, all, conditions, fit, "uploaded");
        if (estimate != null && all.equals(parts)) {
            lifecycle.complete(record, estimate);
        } else {
            lifecycle.queue(record, JobPriority.UPLOAD);
        }
        return new AcceptedRecord(RecordRow.of(record), spectra.report(record, fit, false));
    }

    /** The joined spectra take the conditions of the first record's. */
    RecordRow join(long stackId, List<Long> ids) {
        Checks.between("The number of recordIds", ids.size(), 2, RecordEstimator.MAX_JOINED);
        List<StoredRecord> sources =
                ids.stream().map(id -> find(id, LockModeType.NONE)).toList();
        Conditions given = sources.get(0).conditions();
        for (StoredRecord source : sources) {
            if (source.stackId != stackId
                    || !ChannelNames.areSame(source.conditions().channelName(), given.channelName())) {
                throw new InvalidInputException("Only records of one stack and channel can be joined, and “"
                        + source.name() + "” belongs to another.");
            }
        }
        List<RecordPart> parts = distinct(sources.stream().flatMap(source -> source.parts().stream()));
        for (StoredRecord holder : RecordLifecycle.holders(stackId, given.channelName(), parts)) {
            if (!ids.contains(holder.id) || parts.stream().allMatch(holder::holds)) {
                throw ProblemException.conflict("Some of these files are joined already, in “" + holder.name()
                        + "”. Join that record with the others instead.");
            }
        }
        Conditions conditions = sources.get(0).measurements().stream()
                .findFirst()
                .map(measurement -> sharedConditions(measurement, given))
                .orElse(given);
        StoredRecord record = create(stackId, parts, conditions, sources.get(0).fit, "joined");
        lifecycle.queue(record, JobPriority.REQUESTED);
        return RecordRow.of(record);
    }

    private static Conditions sharedConditions(Measurement edited, Conditions given) {
        return new Conditions(
                given.channel(),
                edited.measuredAt,
                edited.operatingHours,
                edited.currentA,
                null,
                edited.temperatureC,
                edited.fuelUtilisationPercent,
                edited.conditions().own());
    }

    void estimateAgain(long id, @Nullable Integer version, WaveletSettings settings) {
        StoredRecord record = find(id, LockModeType.PESSIMISTIC_WRITE);
        if (version != null) {
            Versions.requireSame("record", version, record.version);
        }
        if (!record.status.ended()) {
            throw ProblemException.conflict("This record is being processed. Wait for that to end, or cancel it.");
        }
        record.settingsJson = StoredJson.write(settings);
        record.version++;
        actions.fire(new UserAction("changed", "record", record.id, record.name()));
        lifecycle.queue(record, JobPriority.REQUESTED);
    }

    void cancel(long id) {
        lifecycle.cancel(find(id, LockModeType.PESSIMISTIC_WRITE));
    }

    private StoredRecord create(long stackId, List<RecordPart> parts, Conditions conditions, boolean fit, String verb) {
        Checks.between("The number of files in a record", parts.size(), 1, RecordEstimator.MAX_JOINED);
        StoredRecord record = new StoredRecord();
        record.stackId = stackId;
        record.partsJson = StoredJson.write(parts);
        record.conditionsJson = StoredJson.write(conditions);
        record.settingsJson = StoredJson.write(WaveletSettings.DEFAULT);
        record.fit = fit;
        record.status = JobStatus.QUEUED;
        record.uploadedAt = Instant.now();
        record.uploadedBy = author.name();
        record.persist();
        actions.fire(new UserAction(verb, "record", record.id, record.name()));
        return record;
    }

    private static List<RecordPart> distinct(Stream<RecordPart> parts) {
        Map<Long, RecordPart> byFile = new LinkedHashMap<>();
        parts.forEach(part -> byFile.putIfAbsent(part.fileId(), part));
        return List.copyOf(byFile.values());
    }

    private StoredRecord find(@Nullable Long id, LockModeType lock) {
        StoredRecord record = id == null ? null : StoredRecord.findById(id, lock);
        if (record == null) {
            throw ProblemException.notFound("time record", id == null ? 0 : id);
        }
        stacks.get(record.stackId);
        return record;
    }
}
