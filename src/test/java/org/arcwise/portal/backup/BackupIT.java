package org.arcwise.portal.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.arcwise.portal.database.Credentials;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedSpectra;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The external databases are further ones on the shared portal's server, owned by a user who is no superuser. */
class BackupIT {
    private static final Portal SERVER = Portal.shared();
    private static final String PASSWORD = "pa${ss}$$word\\$";
    private static final Path FIXTURE = ReleaseFixture.RELEASES.resolve("0.1.0").resolve(ReleaseFixture.BACKUP);

    @TempDir
    Path folder;

    @BeforeAll
    static void createUser() {
        SERVER.sql("create user lab password '" + PASSWORD + "'");
    }

    @Test
    void aRoundTripKeepsEveryRowSequenceAndConstraint() throws Exception {
        Credentials source = newDatabase("source");
        Restore.read(FIXTURE, source);
        Portal original = at(source);
        Map<String, List<String>> before = everything(original);
        Path file = folder.resolve("round trip.zip");

        Backup.write(source, file);
        Credentials target = newDatabase("target");
        Restore.read(file, target);

        assertThat(before.get("fit_draws")).isNotEmpty();
        assertThat(everything(at(target))).isEqualTo(before);
        assertThat(before.get("constraints")).isEqualTo(everything(SERVER).get("constraints"));
        assertThatThrownBy(() -> Restore.read(file, target)).hasMessageContaining("not empty");
        assertThatThrownBy(() -> Backup.write(source, file)).hasMessageContaining("already exists");
    }

    @Test
    void aBackupTakenAmidUploadsIsOneInstantAndRunsElsewhere() throws Exception {
        var api = new Api(SERVER);
        long stack = api.createStack(Map.of("name", "backed up while busy"));
        String uploaded = "select id from measurement where stack_id = " + stack;
        var done = new AtomicBoolean();
        var uploads = CompletableFuture.runAsync(() -> {
            for (long seed = 7_000_000; !done.get(); seed++) {
                api.upload(stack, SimulatedSpectra.field(SimulatedSpectra.STACK, seed), Map.of("fit", false));
            }
        });
        List<String> acknowledged =
                await().atMost(Portal.PATIENCE).until(() -> SERVER.sql(uploaded), ids -> !ids.isEmpty());
        Path file = folder.resolve("busy.zip");

        Portal.Outcome backup = SERVER.command("backup", file.toString());
        done.set(true);
        uploads.join();

        assertThat(backup.exitCode()).as(backup.output()).isZero();
        Credentials target = newDatabase("busy");
        Restore.read(file, target);
        var settings = Portal.using(target);
        settings.put("ARCWISE_WORKERS", "0");
        try (Portal copy = Portal.start(settings)) {
            assertThat(copy.sql(uploaded))
                    .containsAll(acknowledged)
                    .hasSizeLessThan(SERVER.sql(uploaded).size());
            // The audit log is copied first and the measurements later, so only a snapshot makes them agree.
            assertThat(copy.sql(uploaded
                            + " and id not in (select subject_id from audit_entry where kind = 'measurement')"))
                    .isEmpty();
            String route = "/api/measurements/" + acknowledged.get(0) + "/file";
            assertThat(copy.request()
                            .get(route)
                            .then()
                            .statusCode(200)
                            .extract()
                            .asByteArray())
                    .isEqualTo(SERVER.request().get(route).asByteArray());
        }
    }

    @Test
    void aBackupOfAnOlderSchemaIsLoadedAndThenMigrated() throws Exception {
        Credentials old = newDatabase("older");
        Flyway.configure().dataSource(old.dataSource()).target("1").load().migrate();
        at(old).sql("insert into stack (name) values ('from before accounts')");
        Backup.write(old, folder.resolve("old.zip"));

        Credentials target = newDatabase("upgraded");
        Restore.read(folder.resolve("old.zip"), target);

        assertThat(at(target).sql("select name from stack")).containsExactly("from before accounts");
        assertThat(at(target).sql("select version from flyway_schema_history"))
                .isEqualTo(SERVER.sql("select version from flyway_schema_history"));
    }

    @Test
    void aBadBackupIsRefusedAndLeavesTheDatabaseReadyForAGoodOne() throws Exception {
        Credentials target = newDatabase("refusals");
        byte[] bytes = Files.readAllBytes(FIXTURE);
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));
        bytes[bytes.length / 2] ^= 1;
        Path flipped = Files.write(folder.resolve("flipped.zip"), bytes);
        Path later = edited("later.zip", Manifest.ENTRY, "(\"schemaVersion\" : \")", "$1999");
        Path shortened = edited("shortened.zip", Manifest.entryOf("stored_file"), "^.*\n", "");

        assertThatThrownBy(() -> Restore.read(cut, target)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> Restore.read(flipped, target)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> Restore.read(later, target)).hasMessageContaining("later release");
        assertThatThrownBy(() -> Restore.read(shortened, target)).hasMessageContaining("wrong number of rows");

        assertThat(Restore.read(FIXTURE, target)).isPositive();
    }

    @Test
    void anUpgradeChangesNothingUntilItHasABackup() throws Exception {
        Credentials old = newDatabase("released");
        Flyway.configure().dataSource(old.dataSource()).target("7").load().migrate();
        var settings = Portal.using(old);
        Path backups = Files.createFile(folder.resolve("backups"));
        settings.putAll(Map.of("ARCWISE_BACKUP_DIR", backups.toString(), "ARCWISE_WORKERS", "0"));
        try (Portal portal = Portal.prepare(settings)) {
            portal.sql("insert into stack (name) values ('from the release')");

            assertThat(portal.command().output()).contains("could not start: The backup before the upgrade failed");
            assertThat(portal.sql("select max(version::int) from flyway_schema_history"))
                    .containsExactly("7");

            Files.delete(backups);
            portal.restart();
            String[] made = backups.toFile().list();
            assertThat(made).singleElement().asString().endsWith("-before-upgrade.zip");
            try (BackupFile backup = BackupFile.open(backups.resolve(made[0]))) {
                assertThat(backup.manifest().schemaVersion()).isEqualTo("7");
                assertThat(backup.manifest().rows()).isEqualTo(1);
            }
        }
    }

    private Path edited(String name, String entry, String pattern, String replacement) throws IOException {
        Path copy = Files.copy(FIXTURE, folder.resolve(name));
        try (var zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(
                    zip.getPath(entry), Files.readString(zip.getPath(entry)).replaceFirst(pattern, replacement));
        }
        return copy;
    }

    private static Credentials newDatabase(String name) {
        SERVER.sql("create database " + name + " owner lab");
        return new Credentials(SERVER.credentials().url().replaceFirst("\\w+$", name), "lab", PASSWORD);
    }

    private static Portal at(Credentials database) {
        return Portal.prepare(Portal.using(database));
    }

    private static Map<String, List<String>> everything(Portal portal) {
        var contents = new TreeMap<String, List<String>>();
        for (String table : portal.sql(
                "select tablename from pg_tables where schemaname = 'public' and tablename not like 'flyway%'")) {
            contents.put(table, portal.sql("select md5(t::text) from " + table + " t order by 1"));
        }
        contents.put(
                "sequences", portal.sql("select concat(sequencename, ' ', last_value) from pg_sequences order by 1"));
        contents.put(
                "constraints",
                portal.sql(
                        "select conname || pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace order by 1"));
        return contents;
    }
}
