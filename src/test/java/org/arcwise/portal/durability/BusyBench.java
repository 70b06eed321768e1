package org.arcwise.portal.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedSpectra;

/** A test bench that uploads without a pause until the portal first fails it, and remembers what was acknowledged. */
final class BusyBench {
    private final Api api;
    private final long stackId;
    private final Map<Long, byte[]> acknowledged = new ConcurrentHashMap<>();
    private final Thread thread = new Thread(this::uploadUntilRefused);
    private volatile boolean stopped;

    BusyBench(Api api) {
        this.api = api;
        stackId = api.createStack(Map.of("name", "busy bench " + System.nanoTime()));
        thread.start();
        await().atMost(Portal.PATIENCE).until(() -> acknowledged.size() >= 3);
    }

    private void uploadUntilRefused() {
        try {
            for (long seed = stackId * 100_000; !stopped; seed++) {
                byte[] file = Api.csv(SimulatedSpectra.field(SimulatedSpectra.STACK, seed));
                acknowledged.put(
                        api.upload(stackId, seed + ".csv", file, Map.of("fit", false))
                                .id(),
                        file);
            }
        } catch (Exception | AssertionError crash) {
            stopped = true;
        }
    }

    void stop() throws InterruptedException {
        stopped = true;
        thread.join();
    }

    /** The upload that was under way may be there or not, but never in part. */
    void assertNothingIsLost() {
        acknowledged.forEach((id, file) -> assertThat(api.get("/api/measurements/" + id + "/file")
                        .statusCode(200)
                        .extract()
                        .asByteArray())
                .isEqualTo(file));
        assertThat(api.read("/api/stacks/" + stackId + "/measurements").getInt("total"))
                .isBetween(acknowledged.size(), acknowledged.size() + 1);
        assertThat(api.portal().sql("""
                select id from stored_file f
                where size_bytes is distinct from (select sum(length(content)) from stored_file_chunk where file_id = f.id)
                   or not exists (select from measurement where file_id = f.id)""")).isEmpty();
    }
}
