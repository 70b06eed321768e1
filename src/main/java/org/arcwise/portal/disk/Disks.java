package org.arcwise.portal.disk;

import io.quarkus.runtime.StartupEvent;
import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.math.NumberUtils;
import org.arcwise.portal.alerts.Alerts;
import org.arcwise.portal.alerts.Message;
import org.arcwise.portal.database.DataDirectory;
import org.arcwise.portal.database.Database;
import org.arcwise.portal.database.DiskReserve;
import org.arcwise.portal.files.FileArriving;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.jobs.Chores;
import org.arcwise.portal.jobs.Workers;

/** The disks that this instance writes to. That of an external database cannot be seen from here. */
@ApplicationScoped
public class Disks {
    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final int AFTER_AUTHORISATION = -50;

    /** PostgreSQL writes all twice, but recycles its log at about this size. */
    private static final long MAX_LOG_BYTES = 1L << 30;

    private final Optional<DataDirectory> data = Database.embeddedIn(System.getenv());
    private final Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    private final Alerts alerts;
    private final Workers workers;
    private String lastTold = "";

    Disks(Alerts alerts, Workers workers) {
        this.alerts = alerts;
        this.workers = workers;
    }

    public List<Disk> all() {
        var disks = new ArrayList<Disk>();
        database().ifPresent(disks::add);
        if (!temporaryIsWithDatabase()) {
            disks.add(Disk.of("temporary files", temporary));
        }
        return disks;
    }

    /** A sentence for each disk that is low or full. */
    public List<String> warnings() {
        return all().stream()
                .filter(disk -> disk.state() != Disk.DiskState.OK)
                .map(disk -> disk.state() == Disk.DiskState.FULL
                        ? "The disk for %s is full (%s free). Uploads are refused until an administrator makes room; all that is stored can be read."
                                .formatted(disk.holds(), Disk.size(disk.freeBytes()))
                        : "The disk for %s is nearly full (%s of %s free). An administrator should make room before uploads are refused."
                                .formatted(disk.holds(), Disk.size(disk.freeBytes()), Disk.size(disk.totalBytes())))
                .toList();
    }

    /** Refuses with 507 unless so much can be received and stored. */
    public void requireRoom(long bytes) {
        database().ifPresent(disk -> require(disk, asStored(bytes) + (temporaryIsWithDatabase() ? bytes : 0)));
        require(Disk.of("temporary files", temporary), bytes);
    }

    /** A request need not state its length, and a zip holds more than its own. */
    void guardStore(@Observes FileArriving file) {
        database().ifPresent(disk -> require(disk, asStored(file.bytes())));
    }

    private static long asStored(long bytes) {
        return bytes + Math.min(bytes, MAX_LOG_BYTES);
    }

    void start(@Observes StartupEvent started, Chores chores) {
        // Apart, because telling needs the database, which may be what the reserve has to save.
        data.ifPresent(directory -> chores.repeat("disk-reserve", PAUSE, PAUSE, () -> protect(directory)));
        chores.repeat("disk-warning", PAUSE, PAUSE, this::warn);
    }

    /** Before the body is read, since that alone could fill the disk. */
    void guardUploads(@Observes Router router) {
        router.post("/api/*").order(AFTER_AUTHORISATION).handler(context -> {
            if (Strings.CI.startsWith(context.request().getHeader("Content-Type"), "multipart/form-data")) {
                requireRoom(NumberUtils.toLong(context.request().getHeader("Content-Length")));
            }
            context.next();
        });
    }

    private static void require(Disk disk, long bytes) {
        if (!disk.takes(bytes)) {
            throw new ProblemException(
                    507,
                    "The disk for %s is too full for this upload (%s free). Ask an administrator to make room, then send it again."
                            .formatted(disk.holds(), Disk.size(disk.freeBytes())));
        }
    }

    private void protect(DataDirectory directory) {
        Disk disk = database().orElseThrow();
        workers.hold(disk.state() == Disk.DiskState.FULL);
        try {
            var reserve = new DiskReserve(directory);
            reserve.giveUpIfNeeded();
            if (disk.spares((long) DiskReserve.MEBIBYTES << 20)) {
                reserve.keep();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Once a day while a disk is low, and once more when it is full. */
    private void warn() {
        Disk.DiskState worst =
                all().stream().map(Disk::state).max(Comparator.naturalOrder()).orElse(Disk.DiskState.OK);
        String occasion = "disk " + worst + " on " + LocalDate.now(ZoneOffset.UTC);
        if (worst != Disk.DiskState.OK && !occasion.equals(lastTold)) {
            String title =
                    worst == Disk.DiskState.FULL ? "The portal's disk is full" : "The portal's disk is filling up";
            alerts.raise(occasion, Message.of(Message.AlertType.DISK_LOW, title, warnings(), "/admin", null));
            lastTold = occasion;
        }
    }

    private Optional<Disk> database() {
        return data.map(directory -> Disk.of("the database", directory.root()));
    }

    private boolean temporaryIsWithDatabase() {
        return data.filter(directory -> Disk.areSame(directory.root(), temporary))
                .isPresent();
    }
}
