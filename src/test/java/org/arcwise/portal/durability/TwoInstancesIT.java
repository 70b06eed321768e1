package org.arcwise.portal.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.Test;

class TwoInstancesIT {
    /** The portal's one thread is kept busy, so the worker must take what comes next. */
    @Test
    void aWorkerSharesTheQueueAndThePortalTakesOverWhenItDies() throws Exception {
        try (Portal portal = Portal.start(Map.of("ARCWISE_WORKERS", "1"))) {
            var settings = Portal.using(portal.credentials());
            settings.putAll(Map.of("ARCWISE_WORKER_ONLY", "true", "ARCWISE_WORKERS", "1"));
            var api = new Api(portal);
            var fits = new FitWatch(portal);
            long stack = api.createStack(Map.of("name", "two instances", "arcs", 3));
            long held = upload(api, stack, 51);
            long dense = upload(api, stack, 5000);
            long orphaned = upload(api, stack, 52);

            Connection hold = fits.holdBackResults();
            long onPortal = api.requestFit(held, Map.of("method", "vb"));
            fits.awaitRunning(List.of(onPortal));
            try (Portal worker = Portal.start(settings)) {
                worker.anonymous().get("/q/health/ready").then().statusCode(200);
                worker.request().get("/api/stacks").then().statusCode(404);

                long endless = api.requestFit(dense, Map.of("method", "mcmc", "draws", 10_000));
                try (Stream<Api.Sent> events = api.events("/api/fits/" + endless + "/events")) {
                    await("progress from the worker")
                            .atMost(Portal.PATIENCE)
                            .until(() -> events.anyMatch(event -> event.name().equals("progress")
                                    && !List.of("queued", "running")
                                            .contains(event.data().getString("phase"))));
                }
                long onWorker = api.requestFit(orphaned, Map.of("method", "vb"));
                assertThat(metric(worker, "arcwise_fits_queued")).isEqualTo(1);
                assertThat(metric(portal, "arcwise_fits_running")).isEqualTo(2);
                assertThat(metric(portal, "arcwise_queue_depth")).isPositive();

                // The next fit can only start if the cancellation reached the worker.
                api.post("/api/fits/" + endless + "/cancel").statusCode(200);
                fits.awaitRunning(List.of(onWorker));
                worker.kill();
                hold.close();

                fits.assertEachFinishesOnce(List.of(onPortal, onWorker));
                assertThat(fits.column("run", onPortal)).isEqualTo("1");
                assertThat(fits.column("run", onWorker)).isEqualTo("2");
                assertThat(metric(portal, "arcwise_fit_duration_seconds_count{method=\"vb\",status=\"done\""))
                        .isEqualTo(2);
            }
        }
    }

    private static long upload(Api api, long stack, int points) {
        var spectrum = SimulatedSpectra.withNoise(
                SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, points), 0.002, points);
        return api.upload(stack, spectrum, Map.of("fit", false)).id();
    }

    private static double metric(Portal portal, String name) {
        String line = portal.request()
                .accept("text/plain")
                .get("/q/metrics")
                .asString()
                .lines()
                .filter(candidate -> candidate.startsWith(name))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(line.substring(line.lastIndexOf(' ')));
    }
}
