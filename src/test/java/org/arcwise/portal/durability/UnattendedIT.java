package org.arcwise.portal.durability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.restassured.path.json.JsonPath;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.arcwise.portal.backup.Restore;
import org.arcwise.portal.database.Credentials;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.Person;
import org.arcwise.testing.Portal;
import org.arcwise.testing.Receiver;
import org.arcwise.testing.SimulatedSpectra;
import org.arcwise.testing.SimulatedSpectra.Arc;
import org.arcwise.testing.SimulatedSpectra.Truth;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A portal that nobody touches: a bench writes into a folder, and mail and webhooks go to servers on loopback. */
class UnattendedIT {
    private static final String HEADER = "frequency_hz,z_real_ohm,z_imag_ohm\n";

    @TempDir
    static Path server;

    private static Path share;
    private static Path backups;
    private static GreenMail smtp;
    private static Receiver receiver;
    private static Portal portal;
    private static Api api;

    @BeforeAll
    static void start() throws IOException {
        share = Files.createDirectory(server.resolve("share"));
        backups = server.resolve("backups");
        ServerSetup loopback = new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        loopback.setServerStartupTimeout(Portal.PATIENCE.toMillis());
        smtp = new GreenMail(loopback);
        smtp.start();
        smtp.setUser("portal@example.org", "portal", "pa${ss}");
        receiver = new Receiver();
        portal = Portal.start(Map.of(
                "ARCWISE_WATCH_ROOTS", share.toString(),
                "ARCWISE_BACKUP_DIR", backups.toString(),
                "ARCWISE_QUIET_SECONDS", "1",
                "ARCWISE_SMTP_HOST", "127.0.0.1",
                "ARCWISE_SMTP_PORT", String.valueOf(smtp.getSmtp().getPort()),
                "ARCWISE_SMTP_SECURITY", "none",
                "ARCWISE_SMTP_FROM", "portal@example.org",
                "ARCWISE_SMTP_USER", "portal",
                "ARCWISE_SMTP_PASSWORD", "pa${ss}"));
        api = new Api(portal);
    }

    @AfterAll
    static void stop() {
        portal.close();
        receiver.close();
        smtp.stop();
    }

    @Test
    void aKillHalfwayEndsInEachSpectrumOnceOneAlertABackupAndAnArchive() throws Exception {
        Path bench = Files.createDirectory(share.resolve("bench"));
        api.post("/api/admin/webhooks", Map.of("url", receiver.url("/lab"))).statusCode(201);
        long stack = api.createStack(
                Map.of("name", "Night shift", "arcs", 1, "watchFolder", bench.toString(), "namePattern", "{hours}h"));
        Person follower = Person.invite(portal, "viewer");
        follower.request().put("/api/account/following/" + stack).then().statusCode(204);
        follower.request()
                .body(Map.of("email", "night@example.org"))
                .put("/api/account/email")
                .then()
                .statusCode(204);
        String first = api.awaitJson("/api/admin/status", status -> status.get("backup.backups[0]") != null)
                .getString("backup.backups[0].name");

        // The worst moment: the spectra are stored, and the portal has not yet noted that.
        try (Connection hold = portal.connect()) {
            hold.setAutoCommit(false);
            hold.createStatement().execute("lock table watched_file in exclusive mode");
            writeDays(bench, 0, 10);
            awaitCount(stack, count -> count > 0);
            portal.kill();
            portal.killDatabase();
        }
        writeDays(bench, 10, 16);
        Files.setLastModifiedTime(
                backups.resolve(first), FileTime.from(Instant.now().minus(Duration.ofHours(25))));
        portal.restart();

        Receiver.Call alert = receiver.awaitCalls("/lab", "finding", 1).get(0);
        assertThat(alert.json().getString("text")).contains("Night shift", "%", portal.url() + "/stacks/" + stack);
        assertThat(awaitMail("night@example.org").getSubject()).contains("Night shift");
        writeDays(bench, 16, 18);
        api.awaitJson("/api/stacks/" + stack + "/watch", watch -> watch.getInt("takenCount") == 18);
        Object history = settledHistory(api, stack);
        await().atMost(Portal.PATIENCE).until(() -> portal.sql("""
                select 1 from finding_news where known_through < (select max(id) from measurement where stack_id = %1$d)
                                             and stack_id = %1$d""".formatted(stack)), List::isEmpty);

        String stored = "select operating_hours from measurement where stack_id = " + stack + " order by 1";
        List<String> eachOnce =
                IntStream.range(0, 18).mapToObj(day -> String.valueOf(24 * day)).toList();
        assertThat(portal.sql(stored)).isEqualTo(eachOnce);
        assertThat(follower.request().get("/api/account/alerts").jsonPath().getList("items.message.id"))
                .containsExactly(alert.json().getString("id"));
        assertThat(receiver.calls("/lab", "finding")).hasSize(1);
        assertThat(bench.toFile().list()).hasSize(18);

        assertThat(backups.toFile().list())
                .as("the start found the last one a day old")
                .hasSize(2);
        api.post("/api/admin/backups").statusCode(204);
        String latest = api.awaitJson(
                        "/api/admin/status",
                        status -> status.getList("backup.backups").size() == 3)
                .getString("backup.backups[0].name");
        portal.sql("create database restored");
        Credentials own = portal.credentials();
        var restored = new Credentials(own.url().replaceFirst("\\w+$", "restored"), own.user(), own.password());
        Restore.read(backups.resolve(latest), restored);
        assertThat(Portal.prepare(Portal.using(restored)).sql(stored)).isEqualTo(eachOnce);

        byte[] archive = api.get("/api/stacks/" + stack + "/archive").extract().asByteArray();
        long copy = Portal.shared()
                .request()
                .multiPart("file", "stack.zip", archive)
                .post("/api/stacks/import")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath()
                .getLong("id");
        assertThat(settledHistory(Api.shared(), copy)).isEqualTo(history);
    }

    @Test
    void aGrowingFileGivesEachSweepOnceAndWholeAndTheRestIsAccountedFor() throws IOException {
        Path bench = Files.createDirectory(share.resolve("growing"));
        Path outside = Files.writeString(server.resolve("private.csv"), HEADER + rows(1, 99));
        Files.createSymbolicLink(share.resolve("way out"), server);
        for (Path refused : List.of(server, share.resolve("../backups"), share.resolve("way out"), Path.of("share"))) {
            api.post("/api/stacks", Map.of("name", "refused", "watchFolder", refused.toString()))
                    .statusCode(422);
        }
        Files.createSymbolicLink(bench.resolve("link.csv"), outside);
        Files.writeString(bench.resolve("notes.txt"), "Started on Monday.\n");
        Files.writeString(bench.resolve("index.csv"), "file,current_A\nloops.csv,20\n");
        String third = rows(1, 103);
        int half = third.indexOf('\n', third.length() / 2) + 1;
        Path loops = Files.writeString(
                bench.resolve("loops.csv"), HEADER + rows(1, 101) + rows(1, 102) + third.substring(0, half));
        long stack = api.createStack(Map.of("name", "Growing", "arcs", 1, "watchFolder", bench.toString()));
        String watch = "/api/stacks/" + stack + "/watch";

        JsonPath status =
                api.awaitJson(watch, json -> json.getInt("takenCount") == 1 && json.getInt("refusedCount") == 2);
        assertThat(status.getString("lastFile.name")).isEqualTo("loops.csv");
        assertThat(status.getString("refused.find { it.name == 'link.csv' }.reason"))
                .contains("leads out");
        String sweeps = "select concat_ws(' ', cardinality(frequency_hz), current_a) from measurement where stack_id = "
                + stack;
        assertThat(portal.sql(sweeps)).containsExactly("26 20", "26 20");

        api.delete("/api/measurements/"
                + portal.sql("select min(id) from measurement where stack_id = " + stack)
                        .get(0));
        Files.writeString(loops, third.substring(half), StandardOpenOption.APPEND);
        api.awaitJson(watch, json -> json.getInt("waiting") == 0);
        assertThat(portal.sql(sweeps)).containsExactly("26 20", "26 20", "26 20");
        assertThat(portal.sql("select distinct file_id from measurement where stack_id = " + stack))
                .hasSize(1);
        assertThat(portal.sql("select id from stored_file except select file_id from measurement"))
                .isEmpty();

        api.put("/api/stacks/" + stack, Map.of("name", "Renamed by an old script", "arcs", 1, "version", 0))
                .body("watchFolder", equalTo(bench.toString()));
        Files.move(bench, share.resolve("unmounted"));
        assertThat(api.awaitJson(watch, json -> json.get("problem") != null).getString("problem"))
                .contains("not there");
        Files.move(share.resolve("unmounted"), bench);
        api.awaitJson(watch, json -> json.get("problem") == null);
        assertThat(portal.sql(sweeps)).hasSize(3);
    }

    @Test
    void aLogThatGrowsReachesASpectrumThatCameBeforeItsLines() throws IOException {
        Path bench = Files.createDirectory(share.resolve("logged"));
        Files.writeString(bench.resolve("sweep.csv"), HEADER + rows(1, 104));
        Files.writeString(bench.resolve("index.csv"), "file,measured_at\nsweep.csv,2025-03-01 10:30\n");
        Path log = Files.writeString(bench.resolve("log.csv"), "Time;T (°C)\n" + logLines(10, 20, 750));
        long stack = api.createStack(Map.of("name", "Logged", "arcs", 1, "watchFolder", bench.toString()));
        String list = "/api/stacks/" + stack + "/measurements";
        api.awaitJson("/api/stacks/" + stack + "/watch", watch -> watch.getInt("takenCount") == 2);
        api.get(list).body("total", equalTo(1), "items[0].temperatureC", nullValue());

        Files.writeString(log, logLines(20, 40, 770), StandardOpenOption.APPEND);

        assertThat(api.awaitJson(list, json -> json.get("items[0].temperatureC") != null)
                        .getDouble("items[0].temperatureC"))
                .isEqualTo(770);
    }

    @Test
    void aSilenceIsSignedNotRedirectedAndRepeatedUnderItsId() throws Exception {
        api.post("/api/admin/webhooks", Map.of("url", "file:///hook")).statusCode(422);
        JsonPath webhook = api.post("/api/admin/webhooks", Map.of("url", receiver.url("/moved")))
                .extract()
                .jsonPath();
        receiver.answer("/moved", 307);
        api.createStack(Map.of("name", "<!channel> @all", "maxSilenceHours", 1e-6));

        JsonPath log = api.awaitJson("/api/admin/deliveries", json -> json.get("items.find { it.error }") != null);
        assertThat(log.getString("items.find { it.error }.error")).contains("307", "not followed");
        receiver.answer("/moved", 200);
        List<Receiver.Call> calls = receiver.awaitCalls("/moved", "silence", 2);

        Receiver.Call repeat = calls.get(1);
        assertThat(repeat.body()).isEqualTo(calls.get(0).body());
        assertThat(receiver.calls("/elsewhere", "silence")).isEmpty();
        assertThat(repeat.json().getString("text"))
                .contains("No spectrum has arrived")
                .doesNotContain("<!channel>", "@all");
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(
                Base64.getDecoder().decode(webhook.getString("secret").substring(6)), "HmacSHA256"));
        String signed = repeat.json().getString("id") + "." + repeat.headers().getFirst("webhook-timestamp") + "."
                + repeat.body();
        assertThat(repeat.headers().getFirst("webhook-signature"))
                .isEqualTo("v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8))));
        assertThat(portal.sql("select id from alert where message ->> 'type' = 'SILENCE'"))
                .hasSize(1);
        api.delete("/api/admin/webhooks/" + webhook.getLong("id")).statusCode(204);
    }

    @Test
    void anInvitationAndAResetAreMailed() throws Exception {
        JsonPath link = api.post(
                        "/api/admin/accounts",
                        Map.of("username", "mailed", "role", "member", "email", "new@example.org"))
                .body("mailError", nullValue())
                .extract()
                .jsonPath();

        assertThat((String) awaitMail("new@example.org").getContent()).contains(link.getString("url"));
        for (int resets = 0; resets < 5; resets++) {
            api.post("/api/admin/accounts/" + link.getLong("account.id") + "/reset")
                    .body("mailError", nullValue())
                    .body("mailed", equalTo(true));
        }
    }

    /** The ohmic resistance is 30 % higher from day 12 on. */
    private static void writeDays(Path bench, int from, int until) throws IOException {
        for (int day = from; day < until; day++) {
            Files.writeString(bench.resolve(24 * day + "h.csv"), HEADER + rows(day < 12 ? 1 : 1.3, day));
        }
    }

    private static String rows(double ohmicFactor, long seed) {
        var truth = new Truth(2e-3 * ohmicFactor, 2e-8, List.of(new Arc(3e-3, 0.015, 0.9)));
        Spectrum spectrum = SimulatedSpectra.withNoise(truth, SimulatedSpectra.sweepHz(1e4, 0.1, 26), 0.002, seed);
        return new String(Api.csv(spectrum), UTF_8).substring(HEADER.length());
    }

    private static String logLines(int fromMinute, int untilMinute, int celsius) {
        return IntStream.range(fromMinute, untilMinute)
                .mapToObj(minute -> "2025-03-01 10:" + minute + ":00;" + celsius + "\n")
                .collect(Collectors.joining());
    }

    private static void awaitCount(long stack, Predicate<Integer> condition) {
        api.awaitJson("/api/stacks/" + stack + "/measurements", list -> condition.test(list.getInt("total")));
    }

    private static MimeMessage awaitMail(String address) {
        return await().atMost(Portal.PATIENCE)
                .until(
                        () -> smtp.findReceivedMessages(user -> user.getEmail().equals(address), message -> true)
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    /** Without ids, which each portal gives out for itself. */
    private static String settledHistory(Api of, long stack) {
        String busy = """
                select 1 from fit join measurement m on m.id = measurement_id where stack_id = %1$d and status in ('QUEUED', 'RUNNING')
                union select 1 from history_change where stack_id = %1$d""".formatted(stack);
        await().atMost(Portal.PATIENCE).until(() -> of.portal().sql(busy), List::isEmpty);
        String path = "/api/stacks/" + stack + "/history";
        of.awaitJson(
                path, json -> !json.getList("series.points.status.flatten()").contains("pending"));
        return of.get(path).extract().asString().replaceAll("\"(id|\\w+Ids?)\":(\\d+|\\[[\\d,]*])", "\"$1\":0");
    }
}
