package org.arcwise.portal.backup;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.alerts.Alerts;
import org.arcwise.portal.alerts.Message;
import org.arcwise.portal.database.Credentials;
import org.arcwise.portal.database.Database;
import org.arcwise.portal.database.OperatorException;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.database.Turns;
import org.arcwise.portal.disk.Disk;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.jobs.Chores;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Makes a backup whenever the latest in the folder is a day old. The folder is asked, since only it knows what is still there. */
@ApplicationScoped
public class DailyBackups {
    private static final Logger LOG = Logger.getLogger(DailyBackups.class);
    private static final Duration DAY = Duration.ofDays(1);
    private static final Duration AFTER_START = Duration.ofSeconds(1);
    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final Duration LOOK_EVERY = Duration.ofMinutes(1);
    private static final Duration AFTER_FAILURE = Duration.ofHours(1);

    /**
     * @param keep how many are kept; 0 when automatic backups are off
     * @param sameDisk whether a failure of the database's disk would take the backups too
     * @param failure why the latest attempt failed, if it did
     */
    public record BackupStatus(
            Disk disk,
            int keep,
            boolean sameDisk,
            boolean running,
            List<BackupFolder.StoredBackup> backups,
            @Nullable BackupFailure failure) {}

    public record BackupFailure(Instant failedAt, String reason) {}

    private final BackupFolder folder = BackupFolder.from(System.getenv());
    private final Sql sql;
    private final Alerts alerts;
    private final Chores chores;
    private volatile boolean wanted;
    private Instant nextLook = Instant.MIN;

    DailyBackups(Sql sql, Alerts alerts, Chores chores) {
        this.sql = sql;
        this.alerts = alerts;
        this.chores = chores;
    }

    void start(@Observes StartupEvent started, AccessSettings access) {
        if (folder.keep() > 0 && !access.workerOnly()) {
            chores.repeat("backup", AFTER_START, PAUSE, this::backUpIfDue);
        }
    }

    /** The backup starts in the background. */
    public void request() {
        if (folder.keep() == 0) {
            throw ProblemException.conflict(
                    "Automatic backups are off. Unset ARCWISE_BACKUP_KEEP, or run bin/arcwise backup.");
        }
        wanted = true;
    }

    public BackupStatus status() {
        boolean running = wanted;
        List<BackupFailure> failure = sql.query(
                "select failed_at, reason from backup_failure",
                row -> new BackupFailure(Objects.requireNonNull(Sql.instant(row, "failed_at")), row.getString(2)));
        return new BackupStatus(
                folder.disk(),
                folder.keep(),
                Database.embeddedIn(System.getenv())
                        .filter(data -> Disk.areSame(data.root(), folder.folder()))
                        .isPresent(),
                running,
                folder.list(),
                failure.isEmpty() ? null : failure.get(0));
    }

    private void backUpIfDue() {
        if (wanted || Instant.now().isAfter(nextLook)) {
            Turns.ifFree("backup", () -> {
                nextLook = Instant.now().plus(LOOK_EVERY);
                // One dated ahead, by a clock that was wrong, must not stop all others.
                wanted |= folder.list().stream()
                        .noneMatch(backup -> Duration.between(backup.madeAt(), Instant.now())
                                        .abs()
                                        .compareTo(DAY)
                                < 0);
                if (wanted) {
                    backUp();
                }
            });
        }
    }

    private void backUp() {
        try {
            folder.add(Credentials.ofPortal(), false);
            sql.update("delete from backup_failure");
        } catch (IOException | SQLException | RuntimeException e) {
            if (!chores.stopping()) {
                report(e instanceof OperatorException ? String.valueOf(e.getMessage()) : "The cause was " + e + ".");
                nextLook = Instant.now().plus(AFTER_FAILURE);
            }
        } finally {
            wanted = false;
        }
    }

    private void report(String reason) {
        LOG.error("The backup failed. " + reason);
        sql.update(
                "with earlier as (delete from backup_failure) insert into backup_failure (reason) values (?)", reason);
        String last = folder.list().stream()
                .findFirst()
                .map(backup -> "The last good one is " + backup.name() + ".")
                .orElse("There is no earlier one in " + folder.folder() + ".");
        alerts.raise(
                "backup failed on " + LocalDate.now(ZoneOffset.UTC) + ". " + last,
                Message.of(
                        Message.AlertType.BACKUP_FAILED,
                        "The backup failed",
                        List.of(reason, last + " It is tried again every hour."),
                        "/admin",
                        null));
    }
}
