package org.arcwise.portal.monitoring;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.LongStream;
import org.arcwise.portal.fits.Fit;
import org.arcwise.portal.fits.FitFinished;
import org.arcwise.portal.http.ApiNames;

/** How long the fits that ended on this instance waited and ran. */
@Singleton
class FitMetrics {
    private static final Duration[] BUCKETS = LongStream.of(100, 300, 1_000, 3_000, 10_000, 30_000, 100_000, 1_000_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;

    FitMetrics(MeterRegistry registry) {
        this.registry = registry;
    }

    void record(@Observes FitFinished finished) {
        Fit fit = Fit.findById(finished.fitId());
        Instant startedAt = fit.startedAt;
        if (startedAt != null) {
            timer("arcwise.fit.wait", "From queueing a fit to its start", fit)
                    .record(Duration.between(fit.createdAt, startedAt));
            timer("arcwise.fit.duration", "From the start of a fit to its end", fit)
                    .record(Duration.between(startedAt, Instant.now()));
        }
    }

    private Timer timer(String name, String description, Fit fit) {
        return Timer.builder(name)
                .description(description)
                .tags("method", ApiNames.of(fit.request().method()), "status", ApiNames.of(fit.status))
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }
}
