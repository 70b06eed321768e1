package org.arcwise.portal.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.arcwise.testing.Api;
import org.arcwise.testing.Person;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedRecordFile;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A service user's data folder on a file system of its own, which really fills. Only root can set that up. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SmallDiskIT {
    private static final long MEGABYTE = 1_000_000;
    private static final int SERVICE_USER = 1;

    private static Path disk;
    private static Portal portal;
    private static boolean mounted;

    @BeforeAll
    static void start() throws Exception {
        disk = Files.createTempDirectory(Path.of("/tmp"), "arcwise-disk");
        mounted = run("mount", "-t", "tmpfs", "-o", "size=300m,mode=0700,uid=1,gid=1", "tmpfs", disk.toString());
        assumeTrue(mounted, "this user cannot mount a file system");
        portal = Portal.start(Map.of("ARCWISE_DATA_DIR", disk.toString(), "ARCWISE_WORKERS", "1"));
    }

    @AfterAll
    static void stop() throws Exception {
        if (portal != null) {
            portal.stop();
            portal.close();
        }
        if (mounted) {
            run("umount", "--lazy", disk.toString());
        }
        Files.delete(disk);
    }

    @Test
    @Order(1)
    void aFillingDiskIsWarnedOfThenRefusedByNameAndReadingGoesOn() throws Exception {
        var api = new Api(portal);
        Person administrator = Person.invite(portal, "administrator");
        long stack = api.createStack(Map.of("name", "On a small disk"));
        long stored = api.upload(stack, SimulatedSpectra.field(SimulatedSpectra.STACK, 1), Map.of("fit", false))
                .id();
        api.awaitJson(
                "/api/admin/status", status -> !status.getList("backup.backups").isEmpty());
        await().atMost(Portal.PATIENCE)
                .until(() -> disk.resolve("disk-reserve").toFile().length() >= 32 << 20);
        api.get("/api/admin/status").body("backup.sameDisk", equalTo(true));
        assertThat(api.read("/api/warnings").getList("")).isEmpty();

        fillUntilFree(60 * MEGABYTE);
        assertThat(api.read("/api/warnings").getString("[0]")).contains("nearly full");
        api.upload(stack, SimulatedSpectra.field(SimulatedSpectra.STACK, 2), Map.of("fit", false));
        upload(stack, SimulatedRecordFile.csv(500_000)).statusCode(507);
        api.post("/api/admin/backups").statusCode(204);
        JsonPath backup = api.awaitJson("/api/admin/status", status -> status.get("backup.failure") != null);
        assertThat(backup.getString("backup.failure.reason")).contains("would fill the disk");
        assertThat(disk.resolve("backups").toFile().list())
                .as("the last good one, and no draft")
                .hasSize(1);
        await().atMost(Portal.PATIENCE)
                .untilAsserted(() -> assertThat(administrator
                                .request()
                                .get("/api/account/alerts")
                                .jsonPath()
                                .getList("items.message.type"))
                        .containsExactlyInAnyOrder("disk-low", "backup-failed"));

        byte[] third = Api.csv(SimulatedSpectra.field(SimulatedSpectra.STACK, 3));
        fillUntilFree(0);
        upload(stack, third).statusCode(507).body("detail", containsString("disk for the database is too full"));
        portal.killDatabase();
        await().atMost(Portal.PATIENCE)
                .until(() -> api.get("/api/measurements/" + stored + "/file")
                                .extract()
                                .statusCode()
                        == 200);
        administrator.request().get("/api/stacks/" + stack + "/history").then().statusCode(200);
        assertThat(api.read("/api/warnings").getString("[0]")).contains("is full");

        Files.delete(disk.resolve("filler"));
        upload(stack, third).statusCode(201);
    }

    @Test
    @Order(2)
    void rootsCommandsLeaveTheFolderToItsOwner(@TempDir Path folder) throws Exception {
        portal.stop();

        Files.deleteIfExists(disk.resolve("filler"));
        Portal.Outcome backup =
                portal.command("backup", folder.resolve("by root.zip").toString());

        assertThat(backup.exitCode()).as(backup.output()).isZero();
        try (Stream<Path> paths = Files.walk(disk)) {
            assertThat(paths)
                    .allSatisfy(path -> assertThat(Files.getAttribute(path, "unix:uid"))
                            .as("%s", path)
                            .isEqualTo(SERVICE_USER));
        }
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(disk)))
                .isEqualTo("rwx------");
    }

    private static ValidatableResponse upload(long stack, byte[] content) {
        return portal.request()
                .multiPart("file", "sweep.csv", content)
                .multiPart("fit", "false")
                .post("/api/stacks/" + stack + "/measurements")
                .then();
    }

    private static void fillUntilFree(long bytes) throws IOException {
        try (var filler =
                Files.newOutputStream(disk.resolve("filler"), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            // Measured once, or the filler would also take what the portal frees.
            for (long left = disk.toFile().getUsableSpace() - bytes; left > 0; left -= 1 << 16) {
                filler.write(new byte[1 << 16]);
            }
        } catch (IOException full) {
            assertThat(full).hasMessageContaining("No space left");
        }
    }

    private static boolean run(String... command) throws Exception {
        return new ProcessBuilder(command).start().waitFor() == 0;
    }
}
