package org.arcwise.portal.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.commons.io.FileUtils;
import org.arcwise.formats.companions.ConditionTable;
import org.arcwise.formats.records.RecordFormats;
import org.arcwise.portal.disk.Disks;
import org.arcwise.portal.files.Scratch;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.watch.FolderScan.Found;
import org.arcwise.spectrum.InvalidInputException;

/** One stack's folder, as this instance polls it. Used by one thread. */
final class FolderReader {
    /** So many go into one upload, which reads the tables of conditions once for all. */
    private static final int BATCH_FILES = 25;

    private static final long BATCH_BYTES = 20_000_000;

    private final long stackId;
    private final WatchRoots roots;
    private final Duration quiet;
    private final FolderScan scan;
    private final Intake intake;
    private final Ledger ledger;
    private final Disks disks;
    private int copies;

    FolderReader(
            long stackId,
            FolderScan scan,
            WatchRoots roots,
            Duration quiet,
            Intake intake,
            Ledger ledger,
            Disks disks) {
        this.stackId = stackId;
        this.scan = scan;
        this.roots = roots;
        this.quiet = quiet;
        this.intake = intake;
        this.ledger = ledger;
        this.disks = disks;
    }

    /**
     * The caller has the stack's turn. Tables go first, so that the spectra beside them get their conditions.
     *
     * @param goOn asked between files
     */
    void read(List<Found> ready, BooleanSupplier goOn) throws IOException {
        disks.requireRoom(0);
        Path scratch = Files.createTempDirectory(Scratch.folder(), "watched");
        try {
            var spectra = new ArrayDeque<Found>();
            for (Found found : ready) {
                if (goOn.getAsBoolean() && !settleWithoutUpload(found, scratch)) {
                    spectra.add(found);
                }
            }
            var tables = new ArrayList<Snapshot>();
            for (String name : spectra.isEmpty() ? List.<String>of() : ledger.tables(stackId)) {
                scan.find(name).flatMap(table -> copy(table, scratch)).ifPresent(tables::add);
            }
            while (!spectra.isEmpty() && goOn.getAsBoolean()) {
                uploadSome(spectra, tables, scratch);
            }
        } finally {
            FileUtils.deleteQuietly(scratch.toFile());
        }
    }

    /** True for a file that another instance has read, and for a table. */
    private boolean settleWithoutUpload(Found found, Path scratch) throws IOException {
        boolean settled = finished(found)
                .filter(line -> line.version().equals(found.version()))
                .isPresent();
        if (!settled && found.version().sizeBytes() <= ConditionTable.MAX_BYTES) {
            Optional<Snapshot> file = copy(found, scratch);
            if (file.isEmpty()) {
                return true;
            }
            settled = intake.takeIfTable(stackId, file.get());
            Files.delete(file.get().copy());
        }
        if (settled) {
            scan.done(found, Instant.now());
        }
        return settled;
    }

    private void uploadSome(Deque<Found> spectra, List<Snapshot> tables, Path scratch) throws IOException {
        var batch = new ArrayList<Snapshot>();
        for (long bytes = 0; !spectra.isEmpty() && batch.size() < BATCH_FILES && bytes < BATCH_BYTES; ) {
            Found found = spectra.remove();
            bytes += found.version().sizeBytes();
            Optional<Snapshot> file = copy(found, scratch);
            if (file.isPresent() && isNews(file.get())) {
                batch.add(file.get());
            } else if (file.isPresent()) {
                Files.delete(file.get().copy());
            }
        }
        for (Intake.Taken taken : batch.isEmpty() ? List.<Intake.Taken>of() : intake.take(stackId, batch, tables)) {
            Instant now = Instant.now();
            if (taken.heldFor().isZero()) {
                scan.done(taken.file().found(), now);
            } else {
                scan.postpone(taken.file().found(), now, now.plus(taken.heldFor()));
            }
            Files.delete(taken.file().copy());
        }
    }

    private boolean isNews(Snapshot file) {
        Found found = file.found();
        Instant now = Instant.now();
        if (finished(found).filter(line -> line.sha256().equals(file.sha256())).isPresent()) {
            ledger.restamp(stackId, found);
            scan.done(found, now);
            return false;
        }
        // A file that never rests gives its finished sweeps, but a time record has no such parts.
        boolean usable = found.still().compareTo(quiet) < 0 ? !RecordFormats.recognises(file.copy()) : file.unchanged();
        if (!usable) {
            scan.postpone(found, now, now);
        }
        return usable;
    }

    private Optional<Ledger.Line> finished(Found found) {
        return ledger.find(stackId, found.name()).filter(line -> line.outcome() != Ledger.Outcome.UNFINISHED);
    }

    /** Empty for a file that is refused, or that must be tried again; the ledger then has the reason. */
    private Optional<Snapshot> copy(Found found, Path scratch) {
        Instant now = Instant.now();
        try {
            disks.requireRoom(found.version().sizeBytes());
            return Optional.of(Snapshot.take(found, roots, scratch.resolve(String.valueOf(copies++))));
        } catch (InvalidInputException refusal) {
            ledger.refuse(stackId, found, Ledger.Outcome.REFUSED, String.valueOf(refusal.getMessage()));
            scan.done(found, now);
        } catch (NoSuchFileException gone) {
            scan.postpone(found, now, now.plus(quiet));
        } catch (IOException | ProblemException passing) {
            // A table must stay one while it is locked.
            if (!ledger.tables(stackId).contains(found.name())) {
                ledger.refuse(
                        stackId,
                        found,
                        Ledger.Outcome.UNFINISHED,
                        passing instanceof IOException
                                ? "The file cannot be read just now, and will be tried again: " + passing.getMessage()
                                : "The portal's disk is too full for this file. It will be tried again.");
            }
            scan.postpone(found, now, now.plus(quiet));
        }
        return Optional.empty();
    }
}
