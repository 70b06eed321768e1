package org.arcwise.portal.admin;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.backup.DailyBackups;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.disk.Disk;
import org.arcwise.portal.disk.Disks;
import org.arcwise.portal.jobs.Presence;
import org.arcwise.portal.mail.Post;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/admin")
@Tag(name = "Administration")
public class SystemResource {
    /** @param failing jobs that wait to be tried again */
    public record QueueStatus(
            long waiting,
            long running,
            long failing,
            @Nullable Instant oldestQueuedAt) {}

    public record SystemStatus(
            String version,
            String databaseVersion,
            long databaseBytes,
            List<Disk> disks,
            DailyBackups.BackupStatus backup,
            QueueStatus queue,
            List<Presence.RunningInstance> instances,
            boolean mailSetUp,
            String linkAddress) {}

    private final String version;
    private final Sql sql;
    private final Disks disks;
    private final DailyBackups backups;
    private final Presence presence;
    private final Post post;
    private final AccessSettings access;

    SystemResource(
            @ConfigProperty(name = "quarkus.application.version") String version,
            Sql sql,
            Disks disks,
            DailyBackups backups,
            Presence presence,
            Post post,
            AccessSettings access) {
        this.version = version;
        this.sql = sql;
        this.disks = disks;
        this.backups = backups;
        this.presence = presence;
        this.post = post;
        this.access = access;
    }

    @GET
    @Path("/status")
    public SystemStatus readSystemStatus() {
        QueueStatus queue = sql.query(
                        """
                        select count(*) filter (where not picked), count(*) filter (where picked),
                               count(*) filter (where consecutive_failures > 0),
                               min(execution_time) filter (where not picked) as oldest
                        from scheduled_tasks""",
                        row -> new QueueStatus(
                                row.getLong(1), row.getLong(2), row.getLong(3), Sql.instant(row, "oldest")))
                .get(0);
        return new SystemStatus(
                version,
                sql.query("show server_version", row -> row.getString(1)).get(0),
                sql.query("select pg_database_size(current_database())", row -> row.getLong(1))
                        .get(0),
                disks.all(),
                backups.status(),
                queue,
                presence.instances(),
                post.isSetUp(),
                access.url());
    }

    @POST
    @Path("/backups")
    @Operation(summary = "Make a backup now", description = "It runs in the background; the status shows its end.")
    public void backUpNow() {
        backups.request();
    }
}
