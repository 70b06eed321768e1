package org.arcwise.portal.records;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.arcwise.formats.records.RecordFile;
import org.arcwise.formats.records.RecordFormats;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.files.Scratch;
import org.arcwise.portal.jobs.JobHandler;
import org.arcwise.portal.jobs.JobProgress;
import org.arcwise.portal.jobs.Jobs;
import org.arcwise.portal.records.RecordLifecycle.Attempt;
import org.arcwise.signal.RecordEstimate;
import org.arcwise.signal.RecordEstimator;
import org.arcwise.spectrum.InvalidInputException;
import org.arcwise.spectrum.Progress;
import org.jboss.logging.Logger;

/** The job that estimates a stored record's spectra. */
@ApplicationScoped
public class RecordRunner implements JobHandler {
    private static final Logger LOG = Logger.getLogger(RecordRunner.class);

    private final RecordLifecycle lifecycle;
    private final FileStore files;
    private final LiveEvents live;
    private final Jobs jobs;

    RecordRunner(RecordLifecycle lifecycle, FileStore files, LiveEvents live, Jobs jobs) {
        this.lifecycle = lifecycle;
        this.files = files;
        this.live = live;
        this.jobs = jobs;
    }

    @Override
    public String kind() {
        return RecordLifecycle.JOB;
    }

    @Override
    public void run(long recordId) {
        // Cancelling leaves a record done if it has an earlier estimate.
        Predicate<LiveEvent> cancels = event -> Objects.equals(event.recordId(), recordId)
                && ("cancelled".equals(event.status()) || "done".equals(event.status()));
        try (JobProgress watch = new JobProgress(jobs, live, cancels)) {
            lifecycle.start(recordId).ifPresent(attempt -> compute(attempt, watch));
        }
    }

    private void compute(Attempt attempt, JobProgress watch) {
        Progress.Listener listener = watch.publishedAs(
                progress -> LiveEvent.record(attempt.stackId(), attempt.recordId(), "running", progress));
        try {
            lifecycle.succeed(attempt, estimate(attempt, listener));
        } catch (CancellationException e) {
            lifecycle.release(attempt);
        } catch (InvalidInputException e) {
            lifecycle.fail(attempt, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            LOG.errorf(e, "Record %d could not be unpacked", attempt.recordId());
            lifecycle.fail(
                    attempt,
                    "The server has no room for a working copy of the record. Free some space in its"
                            + " temporary folder, and try again.");
        }
    }

    /** The readers move about in a file, so each part is first copied out of the database. */
    private RecordEstimate estimate(Attempt attempt, Progress.Listener listener) throws IOException {
        List<Path> copies = new ArrayList<>();
        try {
            List<RecordFile> records = new ArrayList<>();
            for (RecordPart part : attempt.parts()) {
                listener.report(new Progress("fetching the record", 0));
                Path copy = Files.createTempFile(Scratch.folder(), "record", null);
                copies.add(copy);
                try (OutputStream out = Files.newOutputStream(copy)) {
                    files.copy(part.fileId(), out);
                }
                records.add(RecordFormats.open(copy, part.name(), part.samplingRateHz(), part.signals()));
            }
            double totalBytes = records.stream().mapToLong(RecordFile::bytes).sum();
            long bytesBefore = 0;
            for (RecordFile record : records) {
                long before = bytesBefore;
                record.onProgress(fraction -> listener.report(
                        new Progress("wavelet transform", (before + fraction * record.bytes()) / totalBytes)));
                bytesBefore += record.bytes();
            }
            return RecordEstimator.estimate(records, attempt.settings());
        } finally {
            for (Path copy : copies) {
                Files.deleteIfExists(copy);
            }
        }
    }
}
