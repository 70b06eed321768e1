package org.arcwise.portal.backup;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.arcwise.testing.Receiver;

/** Makes the fixture of the packaged version: a backup of a {@link SimulatedLab}, and what the API said of it. */
public final class ReleaseFixture {
    static final Path RELEASES = Path.of("src/test/resources/releases");
    static final String BACKUP = "backup.zip";
    static final String ANSWERS = "answers.json.gz";
    static final String OPENAPI = "openapi.json.gz";
    static final String TOKEN = "token.txt";

    /** These are empty in a portal that is idle and well. */
    private static final List<String> PASSING = List.of("scheduled_tasks", "history_change", "backup_failure");

    private ReleaseFixture() {}

    public static void main(String[] args) throws IOException {
        Path bench = Files.createTempDirectory("bench");
        try (Receiver receiver = new Receiver();
                Portal portal = Portal.start(Map.of(
                        "ARCWISE_TIME_ZONE",
                        "UTC",
                        "ARCWISE_WATCH_ROOTS",
                        bench.toString(),
                        "ARCWISE_QUIET_SECONDS",
                        "1"))) {
            String token = new SimulatedLab(new Api(portal), bench, receiver).fill();
            awaitIdle(portal);
            List<String> empty = portal.sql("select tablename from pg_tables where schemaname = 'public'").stream()
                    .filter(table -> !PASSING.contains(table))
                    .filter(table ->
                            portal.sql("select 1 from " + table + " limit 1").isEmpty())
                    .toList();
            if (!empty.isEmpty()) {
                throw new IllegalStateException("Make SimulatedLab fill these tables too: " + empty);
            }
            String version = portal.request()
                    .accept("application/json")
                    .get("/q/openapi")
                    .path("info.version");
            Path folder = Files.createDirectories(RELEASES.resolve(version));
            RecordedAnswers.record(portal).write(folder.resolve(ANSWERS));
            try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(OPENAPI)))) {
                Files.copy(ReleasedApiIT.CURRENT, out);
            }
            Files.writeString(folder.resolve(TOKEN), token + "\n");
            Files.deleteIfExists(folder.resolve(BACKUP));
            Portal.Outcome backup =
                    portal.command("backup", folder.resolve(BACKUP).toString());
            if (backup.exitCode() != 0) {
                throw new IllegalStateException(backup.output());
            }
            System.out.print(backup.output());
        }
    }

    static void awaitIdle(Portal portal) {
        await().atMost(Portal.PATIENCE)
                .until(
                        () -> portal.sql("select 1 from scheduled_tasks union all select 1 from history_change"
                                + " where stack_id in (select id from stack where deleted_at is null)"),
                        List::isEmpty);
    }
}
