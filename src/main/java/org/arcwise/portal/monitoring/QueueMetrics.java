package org.arcwise.portal.monitoring;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.arcwise.portal.database.Sql;

/** The depth of the shared queue, read from the database at each scrape, so every instance reports the same. */
@Singleton
class QueueMetrics {
    private final Sql sql;

    QueueMetrics(Sql sql) {
        this.sql = sql;
    }

    void register(@Observes StartupEvent started, MeterRegistry registry) {
        Gauge.builder("arcwise.fits.queued", () -> number("select count(*) from fit where status = 'QUEUED'"))
                .description("Fits that wait for a worker")
                .register(registry);
        Gauge.builder("arcwise.fits.running", () -> number("select count(*) from fit where status = 'RUNNING'"))
                .description("Fits that a worker is computing")
                .register(registry);
        Gauge.builder("arcwise.queue.depth", () -> number("select count(*) from scheduled_tasks where not picked"))
                .description("Jobs of all kinds that wait for a worker")
                .register(registry);
        Gauge.builder("arcwise.queue.oldest", () -> number("""
                        select greatest(0, extract(epoch from now() - min(execution_time)))
                        from scheduled_tasks where not picked"""))
                .description("How long the oldest job has waited")
                .baseUnit("seconds")
                .register(registry);
    }

    /** NaN while the database is away. */
    private double number(String query) {
        try {
            return sql.query(query, row -> row.getDouble(1)).get(0);
        } catch (IllegalStateException databaseIsAway) {
            return Double.NaN;
        }
    }
}
