package org.arcwise.portal.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.arcwise.formats.conditions.ChannelNames;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.portal.jobs.JobPriority;
import org.arcwise.portal.jobs.JobStatus;
import org.arcwise.portal.jobs.Jobs;
import org.arcwise.portal.stacks.Stack;
import org.arcwise.signal.RecordEstimate;
import org.arcwise.signal.wavelet.WaveletSettings;
import org.jspecify.annotations.Nullable;

/** Every change of a record's status, each under the record's lock. */
@ApplicationScoped
@Transactional
class RecordLifecycle {
    static final String JOB = "time-record";
    private static final int MAX_INTERRUPTIONS = 3;

    /** One attempt at an estimate. */
    record Attempt(long recordId, int number, long stackId, List<RecordPart> parts, WaveletSettings settings) {}

    private final RecordSpectra spectra;
    private final Jobs jobs;
    private final LiveEvents live;

    RecordLifecycle(RecordSpectra spectra, Jobs jobs, LiveEvents live) {
        this.spectra = spectra;
        this.jobs = jobs;
        this.live = live;
    }

    /** The records of the same stack and channel, or of any, that hold any of these files and are in use. */
    static List<StoredRecord> holders(long stackId, @Nullable String channel, List<RecordPart> parts) {
        return StoredRecord.<StoredRecord>list(
                        "from StoredRecord r where stackId = ?1 and (status in ?2 or " + StoredRecord.HAS_SPECTRUM
                                + ") order by id",
                        stackId,
                        List.of(JobStatus.QUEUED, JobStatus.RUNNING))
                .stream()
                .filter(record -> parts.stream().anyMatch(record::holds))
                .filter(record -> channel == null
                        || ChannelNames.areSame(record.conditions().channelName(), channel))
                .toList();
    }

    void queue(StoredRecord record, JobPriority priority) {
        record.interruptions = 0;
        jobs.enqueue(JOB, record.id, priority);
        move(record, JobStatus.QUEUED, null);
    }

    /** Empty when there is nothing left to do. */
    Optional<Attempt> start(long id) {
        StoredRecord record = StoredRecord.findById(id, LockModeType.PESSIMISTIC_WRITE);
        if (record == null || record.status.ended()) {
            return Optional.empty();
        }
        if (record.status == JobStatus.RUNNING && ++record.interruptions >= MAX_INTERRUPTIONS) {
            move(
                    record,
                    JobStatus.FAILED,
                    "The server stopped " + MAX_INTERRUPTIONS
                            + " times while processing this record, so it was given up. Try again.");
            return Optional.empty();
        }
        record.run++;
        move(record, JobStatus.RUNNING, null);
        return Optional.of(new Attempt(id, record.run, record.stackId, record.parts(), record.settings()));
    }

    void succeed(Attempt attempt, RecordEstimate estimate) {
        stillWanted(attempt).ifPresent(record -> {
            if (Stack.<Stack>findById(record.stackId).deletedAt == null) {
                complete(record, estimate);
            } else {
                move(record, JobStatus.FAILED, "The stack went to the bin meanwhile. Try again.");
            }
        });
    }

    /** A joined record takes the place of those that it was made from, or a history would count the data twice. */
    void complete(StoredRecord record, RecordEstimate estimate) {
        for (StoredRecord other : holders(record.stackId, record.conditions().channelName(), record.parts())) {
            if (other.id < record.id && record.measurementIds.isEmpty()) {
                StoredRecord.getEntityManager().refresh(other, LockModeType.PESSIMISTIC_WRITE);
                spectra.moveToBin(other);
                cancel(other);
            }
        }
        spectra.store(record, estimate);
        move(record, JobStatus.DONE, null);
    }

    void fail(Attempt attempt, String reason) {
        stillWanted(attempt).ifPresent(record -> move(record, JobStatus.FAILED, reason.replace("\0", "")));
    }

    /** Hands a record back at an orderly shutdown, which does not count against it. */
    void release(Attempt attempt) {
        stillWanted(attempt).ifPresent(record -> queue(record, JobPriority.UPLOAD));
    }

    /** Stops an estimate or forgets its failure. An earlier estimate stays in force. */
    void cancel(StoredRecord record) {
        jobs.withdraw(JOB, record.id);
        boolean estimated = StoredEstimate.count("recordId", record.id) > 0;
        move(record, estimated ? JobStatus.DONE : JobStatus.CANCELLED, null);
    }

    private void move(StoredRecord record, JobStatus status, @Nullable String error) {
        record.status = status;
        record.error = error;
        live.publish(LiveEvent.record(record.stackId, record.id, ApiNames.of(status), null));
    }

    private static Optional<StoredRecord> stillWanted(Attempt attempt) {
        return StoredRecord.<StoredRecord>findByIdOptional(attempt.recordId(), LockModeType.PESSIMISTIC_WRITE)
                .filter(record -> record.status == JobStatus.RUNNING && record.run == attempt.number());
    }
}
