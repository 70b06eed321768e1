package org.arcwise.portal.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arcwise.portal.database.EmbeddedPostgres;
import org.arcwise.testing.Api;
import org.arcwise.testing.Person;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Real processes in trouble. Each kill -9 comes with an upload under way, two fits running and one waiting. */
class CrashIT {
    private static Portal portal;
    private static Api api;
    private static FitWatch fits;

    @BeforeAll
    static void start() {
        portal = Portal.start(Map.of("ARCWISE_WORKERS", "2"));
        api = new Api(portal);
        fits = new FitWatch(portal);
    }

    @AfterAll
    static void sigtermLeavesNothingBehind() throws Exception {
        portal.stop();
        var left = EmbeddedPostgres.postmaster(portal.dataDirectory());
        List<Path> scratch = portal.scratchFolders();
        portal.close();
        assertThat(left).isEmpty();
        assertThat(scratch).isEmpty();
    }

    /** Two running fits and a queued one, with the hold that keeps them so. */
    private record Work(Connection hold, List<Long> fitIds, BusyBench bench) {
        static Work begin() throws Exception {
            long stack = api.createStack(Map.of("name", "crash " + System.nanoTime(), "arcs", 3));
            List<Long> measurements = Stream.of(1, 2, 3)
                    .map(seed -> api.upload(
                                    stack, SimulatedSpectra.field(SimulatedSpectra.STACK, seed), Map.of("fit", false))
                            .id())
                    .toList();
            Connection hold = fits.holdBackResults();
            List<Long> ids = measurements.stream()
                    .map(id -> api.requestFit(id, Map.of("method", "vb")))
                    .toList();
            fits.awaitRunning(ids.subList(0, 2));
            return new Work(hold, ids, new BusyBench(api));
        }

        void end() throws Exception {
            hold.close();
            bench.stop();
        }
    }

    @Test
    void theJvmIsKilled() throws Exception {
        Person person = Person.invite(portal, "viewer");
        Work work = Work.begin();
        long killer = work.fitIds.get(0);

        portal.kill();
        work.end();
        // As if it had taken two workers down before. That each crash is counted shows on the second fit.
        portal.sql("update fit set interruptions = 2 where id = " + killer);
        List<Path> leftByTheKill = portal.scratchFolders();
        portal.restart();

        assertThat(portal.scratchFolders()).hasSize(1).doesNotContainAnyElementsOf(leftByTheKill);

        fits.assertEachFinishesOnce(work.fitIds.subList(1, 3));
        work.bench.assertNothingIsLost();
        assertThat(fits.column("interruptions", work.fitIds.get(1))).isEqualTo("1");
        assertThat(api.read("/api/fits/" + killer).getMap(""))
                .containsEntry("status", "failed")
                .hasEntrySatisfying(
                        "error", error -> assertThat(error.toString()).contains("stopped 3 times"));
        person.request().get("/api/stacks").then().statusCode(200);
    }

    @Test
    void bothAreKilled() throws Exception {
        Work work = Work.begin();

        portal.killDatabase();
        portal.kill();
        work.end();
        portal.restart();

        fits.assertEachFinishesOnce(work.fitIds);
        work.bench.assertNothingIsLost();
    }

    @Test
    void postgresIsKilledAndStaysAwayForAWhile() throws Exception {
        Person person = Person.invite(portal, "viewer");
        Work work = Work.begin();
        // Without this file PostgreSQL cannot start, which keeps the watchdog from ending the outage too soon.
        Path needed = portal.dataDirectory().cluster().resolve("pg_hba.conf");
        Path aside = Files.move(needed, needed.resolveSibling("aside"));

        try (Stream<Api.Sent> before = api.events("/api/events")) {
            portal.killDatabase();
            work.end();
            for (var request : List.of(portal.request(), person.request())) {
                request.get("/api/stacks")
                        .then()
                        .statusCode(503)
                        .contentType("application/problem+json")
                        .body("detail", containsString("database"));
            }
            portal.anonymous().get("/q/health/ready").then().statusCode(503);
            portal.anonymous().get("/q/health/live").then().statusCode(200);
            Files.move(aside, needed);
            // The stream ends, which is how a page learns to reconnect and read again.
            await().atMost(Portal.PATIENCE)
                    .until(() -> before.noneMatch(event -> event.name().equals("no such event")));
        }

        fits.assertEachFinishesOnce(work.fitIds);
        work.bench.assertNothingIsLost();
        person.request().get("/api/stacks").then().statusCode(200);
        try (Stream<Api.Sent> after = api.events("/api/events")) {
            api.createStack(Map.of("name", "after the outage"));
            await().atMost(Portal.PATIENCE)
                    .until(() -> after.anyMatch(event -> event.name().equals("stack")));
        }
    }

    @Test
    void onePersonsBulkImportDoesNotStarveAnother() throws Exception {
        Person other = Person.invite(portal, "member");
        long stack = api.createStack(Map.of("name", "bulk", "arcs", 3));
        List<Long> bulk;
        long single;
        // Results are held back, so the queue stands still while both people add to it.
        try (Connection hold = fits.holdBackResults()) {
            bulk = IntStream.range(0, 8)
                    .mapToObj(seed -> api.upload(stack, SimulatedSpectra.field(SimulatedSpectra.STACK, seed), Map.of())
                            .fitId())
                    .toList();
            // Fits give way to a stream of uploads, so the threads are not yet taken when the last one is answered.
            fits.awaitRunning(bulk.subList(0, 2));
            single = portal.anonymous()
                    .cookie(Person.COOKIE, other.login())
                    .multiPart("file", "single.csv", Api.csv(SimulatedSpectra.field(SimulatedSpectra.STACK, 9)))
                    .post("/api/stacks/" + stack + "/measurements")
                    .jsonPath()
                    .getLong("measurements[0].fitId");
            portal.sql("update fit set status = 'CANCELLED' where role = 'CHECK' and status = 'QUEUED'");
        }

        fits.assertEachFinishesOnce(List.of(single));
        assertThat(portal.sql("select id from fit where id >= " + bulk.get(0)
                                + " and started_at is not null order by started_at")
                        .indexOf("" + single))
                .as("its place among nine, with two threads")
                .isBetween(2, 4);
    }
}
