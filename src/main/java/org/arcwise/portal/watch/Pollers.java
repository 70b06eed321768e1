package org.arcwise.portal.watch;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.database.Turns;
import org.arcwise.portal.disk.Disks;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.jobs.Chores;
import org.arcwise.portal.jobs.QuietTime;
import org.jspecify.annotations.Nullable;

/** Keeps a poller running for each watched folder: a thread of its own, since a share that is gone can hang it. */
@ApplicationScoped
class Pollers {
    private static final int POLLS_IN_QUIET_TIME = 4;
    static final Duration REPORT_EVERY = Duration.ofSeconds(30);

    private record Watch(long stackId, String folder, int generation) {}

    private final WatchRoots roots = WatchRoots.from(System.getenv());
    private final Duration quiet = QuietTime.from(System.getenv());
    private final Duration pause = quiet.dividedBy(POLLS_IN_QUIET_TIME);
    private final Map<Watch, Runnable> running = new ConcurrentHashMap<>();
    private final Sql sql;
    private final Chores chores;
    private final Intake intake;
    private final Ledger ledger;
    private final Disks disks;
    private final LiveEvents live;

    Pollers(Sql sql, Chores chores, Intake intake, Ledger ledger, Disks disks, LiveEvents live) {
        this.sql = sql;
        this.chores = chores;
        this.intake = intake;
        this.ledger = ledger;
        this.disks = disks;
        this.live = live;
    }

    void start(@Observes StartupEvent started) {
        if (!roots.roots().isEmpty()) {
            chores.repeat("folders", Duration.ZERO, pause, this::followSettings);
        }
    }

    private void followSettings() {
        List<Watch> wanted = sql.query("""
                select id, folder, generation from folder_watch join stack on id = stack_id
                where deleted_at is null and watch_folder is not null""", row -> new Watch(row.getLong(1), row.getString(2), row.getInt(3)));
        running.forEach((watch, stop) -> {
            if (!wanted.contains(watch)) {
                running.remove(watch);
                stop.run();
            }
        });
        for (Watch watch : wanted) {
            running.computeIfAbsent(
                    watch, added -> chores.repeat("folder-" + added.stackId, pause, pause, new Poller(added)::poll));
        }
    }

    private final class Poller {
        private final Watch watch;
        private final Path folder;
        private final FolderScan scan;
        private final FolderReader reader;
        private Instant reportedAt = Instant.MIN;
        private String reported = "";

        Poller(Watch watch) {
            this.watch = watch;
            folder = Path.of(watch.folder);
            scan = new FolderScan(folder, roots, quiet, ledger.finished(watch.stackId));
            reader = new FolderReader(watch.stackId, scan, roots, quiet, intake, ledger, disks);
        }

        void poll() {
            // Another instance may have this share. If none has, the page says that nobody looks.
            if (!roots.hold(folder)) {
                return;
            }
            try {
                List<FolderScan.Found> ready = scan.poll(Instant.now());
                if (!ready.isEmpty()) {
                    Turns.ifFree("folder of stack " + watch.stackId, () -> read(ready));
                }
                report(
                        scan.hasEmptied()
                                ? "The folder is empty, though it held files before. Check that its share is mounted."
                                : null);
            } catch (AccessDeniedException e) {
                report("The portal's user may not read the folder.");
            } catch (NoSuchFileException | NotDirectoryException e) {
                report("The folder is not there. Check its name, and that its share is mounted.");
            } catch (IOException e) {
                report("The folder cannot be read, so its share may have gone away: " + e.getMessage());
            } catch (ProblemException e) {
                report(e.status() == 507 ? "The portal's disk is full. The files wait until there is room." : null);
            }
        }

        private void read(List<FolderScan.Found> ready) {
            try {
                reader.read(ready, () -> {
                    report(null);
                    return running.containsKey(watch) && !chores.stopping();
                });
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            live.publish(LiveEvent.stack(watch.stackId));
        }

        private void report(@Nullable String problem) {
            int waiting = scan.waiting();
            String state = waiting + " " + problem;
            if (state.equals(reported) && Instant.now().isBefore(reportedAt.plus(REPORT_EVERY))) {
                return;
            }
            sql.update(
                    "update folder_watch set polled_at = now(), waiting = ?, problem = ? where stack_id = ? and generation = ?",
                    waiting,
                    problem,
                    watch.stackId,
                    watch.generation);
            if (!state.equals(reported)) {
                live.publish(LiveEvent.stack(watch.stackId));
            }
            reported = state;
            reportedAt = Instant.now();
        }
    }
}
