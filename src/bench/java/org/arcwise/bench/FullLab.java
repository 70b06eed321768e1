package org.arcwise.bench;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.arcwise.testing.Api;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedSpectra;

/**
 * Fills a new portal with 600 simulated measurements a stack. Fitting them all would take days, so 20 are uploaded and
 * fitted, and their rows are copied in SQL.
 */
final class FullLab {
    private static final int ORIGINALS = 20;
    private static final int COPIES_PER_STACK = 30;
    private static final int HOURS_APART = 10;

    private final Api api;
    private final Portal portal;
    private final int stacks;

    FullLab(Api api, int stacks) {
        this.api = api;
        this.portal = api.portal();
        this.stacks = stacks;
        for (int stack = 1; stack <= stacks; stack++) {
            api.createStack(Map.of("name", "Simulated stack " + stack, "arcs", 3));
        }
    }

    /** Returns the bytes by which all tables and indexes grew for each, with no vacuum to flatter the figure. */
    double uploadOriginals() {
        double before = bytesStored();
        for (int i = 0; i < ORIGINALS; i++) {
            api.upload(1, SimulatedSpectra.field(SimulatedSpectra.STACK, i), Map.of("operatingHours", i * HOURS_APART));
        }
        awaitNoRows("fit where status <> 'DONE'");
        return (bytesStored() - before) / ORIGINALS;
    }

    void multiply() {
        MeasurementCopies.make(
                portal,
                stacks * COPIES_PER_STACK - 1,
                Map.of(
                        "stack_id",
                        "stack_id + copy / " + COPIES_PER_STACK,
                        "operating_hours",
                        "operating_hours + copy % " + COPIES_PER_STACK + " * " + ORIGINALS * HOURS_APART));
        for (int stack = 1; stack <= stacks; stack++) {
            api.get("/api/stacks/" + stack + "/history/summary").statusCode(200);
        }
    }

    /** Ids in a new database count from 1. */
    long anyStack(Random random) {
        return 1L + random.nextInt(stacks);
    }

    long anyMeasurement(Random random) {
        return 1L + random.nextInt(stacks * COPIES_PER_STACK * ORIGINALS);
    }

    private double bytesStored() {
        return Double.parseDouble(portal.sql("select sum(pg_total_relation_size(relid)) from pg_stat_user_tables")
                .get(0));
    }

    private void awaitNoRows(String source) {
        await().atMost(Duration.ofMinutes(15))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> portal.sql("select 1 from " + source + " limit 1"), List::isEmpty);
    }
}
