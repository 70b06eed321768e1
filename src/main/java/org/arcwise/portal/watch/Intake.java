package org.arcwise.portal.watch;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.arcwise.formats.reading.Sweep;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.http.ProblemMappers;
import org.arcwise.portal.jobs.QuietTime;
import org.arcwise.portal.measurements.Conditions;
import org.arcwise.portal.stacks.Stacks;
import org.arcwise.portal.uploads.Uploads;
import org.arcwise.portal.uploads.form.UploadResult;
import org.arcwise.portal.uploads.form.UploadSettings;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Hands files of a watched folder to the ordinary upload. The ledger is written afterwards: a crash in between has the
 * file uploaded again, which stores nothing twice.
 */
@ApplicationScoped
class Intake {
    private static final Logger LOG = Logger.getLogger(Intake.class);

    /** Older than any error of a share's clock, so it has been at rest for long. */
    private static final Duration OLD = Duration.ofDays(2);

    /** @param heldFor zero unless a sweep was held back */
    record Taken(Snapshot file, Duration heldFor) {}

    private final Duration quiet = QuietTime.from(System.getenv());
    private final Uploads uploads;
    private final Stacks stacks;
    private final Ledger ledger;
    private final EarlierVersions earlier;
    private final Sql sql;

    Intake(Uploads uploads, Stacks stacks, Ledger ledger, EarlierVersions earlier, Sql sql) {
        this.uploads = uploads;
        this.stacks = stacks;
        this.ledger = ledger;
        this.earlier = earlier;
        this.sql = sql;
    }

    /** If the file is a table of conditions, fills in what stored measurements lack and notes it for later ones. */
    boolean takeIfTable(long stackId, Snapshot file) {
        if (!uploads.isConditionTable(file.incoming())) {
            return false;
        }
        UploadResult result = uploads.upload(stackId, List.of(file.incoming()), settings(stackId));
        ledger.write(stackId, line(file, Ledger.Outcome.TABLE, refusals(result, file), Set.of()));
        return true;
    }

    List<Taken> take(long stackId, List<Snapshot> files, List<Snapshot> tables) throws IOException {
        try {
            return upload(stackId, files, tables);
        } catch (RuntimeException e) {
            if (e instanceof ProblemException || ProblemMappers.databaseIsAway(e) || ProblemMappers.diskIsFull(e)) {
                throw e;
            }
            if (files.size() > 1) {
                var taken = new ArrayList<Taken>();
                for (Snapshot file : files) {
                    taken.addAll(take(stackId, List.of(file), tables));
                }
                return taken;
            }
            // One file must not stop the folder for good.
            FolderScan.Found found = files.get(0).found();
            LOG.errorf(e, "Cannot take %s", found.path());
            ledger.refuse(
                    stackId,
                    found,
                    Ledger.Outcome.REFUSED,
                    "Arcwise failed on this file. The server's log has the cause.");
            return List.of(new Taken(files.get(0), Duration.ZERO));
        }
    }

    private List<Taken> upload(long stackId, List<Snapshot> files, List<Snapshot> tables) throws IOException {
        Map<String, Reading> readings = new LinkedHashMap<>();
        for (Snapshot file : files) {
            readings.put(
                    file.found().name(),
                    new Reading(file, ledger.sweepsOf(stackId, file.found().name())));
        }
        var usualHz = new AtomicReference<>(latestFrequenciesHz(stackId));
        UploadResult result = uploads.upload(
                stackId,
                Stream.concat(tables.stream(), files.stream())
                        .map(Snapshot::incoming)
                        .toList(),
                settings(stackId).keeping((name, sweeps) -> {
                    Reading reading = readings.get(name);
                    // The members of a zip are whole.
                    return reading == null ? sweeps : reading.choose(sweeps, usualHz);
                }));
        var taken = new ArrayList<Taken>();
        for (Reading reading : readings.values()) {
            Snapshot file = reading.file;
            boolean accepted = result.accepted().stream().anyMatch(one -> isOf(one.file(), file));
            Ledger.Outcome outcome = Ledger.Outcome.REFUSED;
            Set<String> sweeps = new HashSet<>(reading.before);
            if (accepted) {
                earlier.replace(stackId, file, reading.sweeps);
                reading.choice.keep().forEach(sweep -> sweeps.add(SweepChoice.fingerprint(sweep)));
                outcome = reading.choice.heldFor().isZero() ? Ledger.Outcome.TAKEN : Ledger.Outcome.UNFINISHED;
            }
            ledger.write(stackId, line(file, outcome, refusals(result, file), sweeps));
            taken.add(new Taken(file, accepted ? reading.choice.heldFor() : Duration.ZERO));
        }
        return taken;
    }

    /** What the upload found in one file, and what was chosen of it. */
    private final class Reading {
        final Snapshot file;
        final Set<String> before;
        List<Sweep> sweeps = List.of();
        SweepChoice choice = new SweepChoice(List.of(), Duration.ZERO);

        Reading(Snapshot file, Set<String> before) {
            this.file = file;
            this.before = before;
        }

        List<Sweep> choose(List<Sweep> all, AtomicReference<double[]> usualHz) {
            Duration age = Duration.ofMillis(
                    System.currentTimeMillis() - file.found().version().modifiedMs());
            boolean growing = file.found().still().compareTo(quiet) < 0;
            Duration still =
                    !growing && age.compareTo(OLD) > 0 ? age : file.found().still();
            sweeps = all;
            choice = SweepChoice.of(
                    all, before, Objects.requireNonNull(usualHz.get()), growing || file.endsMidLine(), still, quiet);
            choice.keep().forEach(sweep -> usualHz.set(sweep.spectrum().frequencyHz()));
            return choice.keep();
        }
    }

    private UploadSettings settings(long stackId) {
        return UploadSettings.of(Conditions.NONE, true).withNamePattern(stacks.get(stackId).namePattern);
    }

    private double[] latestFrequenciesHz(long stackId) {
        return sql.query("""
                        select unnest(frequency_hz) from (
                            select frequency_hz from measurement where stack_id = ? order by id desc limit 1) latest""", row -> row.getDouble(1), stackId).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static Ledger.Line line(
            Snapshot file, Ledger.Outcome outcome, @Nullable String reason, Set<String> sweeps) {
        return new Ledger.Line(file.found().name(), file.found().version(), file.sha256(), outcome, reason, sweeps);
    }

    private static @Nullable String refusals(UploadResult result, Snapshot file) {
        String reasons = result.rejected().stream()
                .filter(one -> isOf(one.file(), file))
                .map(one -> (one.file().equals(file.found().name()) ? "" : one.file() + ": ") + one.reason())
                .collect(Collectors.joining(" "));
        return reasons.isEmpty() ? null : StringUtils.abbreviate(reasons, 2000);
    }

    /** The file itself, or a member of it as a zip. */
    private static boolean isOf(String uploadedName, Snapshot file) {
        return (uploadedName + "/").startsWith(file.found().name() + "/");
    }
}
