package org.arcwise.portal.fits;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcwise.spectrum.Spectrum;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.Test;

class FitQueueIT {
    private static Spectrum spectrum(int points, long seed) {
        return SimulatedSpectra.withNoise(
                SimulatedSpectra.STACK, SimulatedSpectra.sweepHz(1e4, 0.1, points), 0.002, seed);
    }

    @Test
    void aRequestedFitGoesFirstAndChecksGoLast() {
        try (Portal portal = Portal.start(Map.of("ARCWISE_WORKERS", "1"))) {
            Api api = new Api(portal);
            long stack = api.createStack(Map.of("name", "queue", "arcs", 3));
            long dense =
                    api.upload(stack, spectrum(5000, 0), Map.of("fit", false)).id();
            long blocker = api.requestFit(dense, Map.of("method", "mcmc", "draws", 10_000));
            api.awaitJson("/api/fits/" + blocker, fit -> fit.getString("status").equals("running"));
            List<Long> bulk = IntStream.range(1, 4)
                    .mapToObj(seed ->
                            api.upload(stack, spectrum(51, seed), Map.of()).id())
                    .toList();
            long requested = api.requestFit(bulk.get(2), Map.of("method", "vb"));
            api.post("/api/fits/" + requested + "/cancel").statusCode(200);
            api.post("/api/fits/" + requested + "/retry").statusCode(202);
            assertThat(portal.sql("select 1 from scheduled_tasks where task_instance like '" + requested + ":%'"))
                    .as("the jobs of a fit that was cancelled while it waited, and retried")
                    .hasSize(1);

            api.post("/api/fits/" + blocker + "/cancel").statusCode(200);

            List<String> order = bulk.stream()
                    .flatMap(id -> api.awaitFitsOf(id).<Map<String, String>>getList("").stream())
                    .sorted(Comparator.comparing(fit -> Instant.parse(fit.get("startedAt"))))
                    .map(fit -> fit.get("role"))
                    .toList();
            assertThat(order)
                    .containsExactly("requested", "automatic", "automatic", "automatic", "check", "check", "check");
        }
    }
}
