package org.arcwise.bench;

import static java.util.stream.Collectors.joining;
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
 * fitted, and their rows are copied in SQL. The copies have no draws, which no list or measurement request reads.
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
        String measurementId = " + copy * " + ORIGINALS;
        String fitId = " + copy * " + portal.sql("select max(id) from fit").get(0);
        copy(
                "measurement",
                Map.of(
                        "id",
                        measurementId,
                        "stack_id",
                        " + copy / " + COPIES_PER_STACK,
                        "operating_hours",
                        " + copy % " + COPIES_PER_STACK + " * " + ORIGINALS * HOURS_APART));
        copy("measurement_validity", Map.of("measurement_id", measurementId));
        copy("measurement_reading", Map.of("measurement_id", measurementId));
        copy("fit", Map.of("id", fitId, "measurement_id", measurementId));
        copy("fit_indicators", Map.of("fit_id", fitId));
        for (String table : List.of("measurement", "fit")) {
            portal.sql("select setval(pg_get_serial_sequence('%s', 'id'), max(id)) from %1$s".formatted(table));
        }
        portal.sql("vacuum analyze");
        portal.sql("insert into history_change select id from stack");
        awaitNoRows("history_change");
    }

    /** Ids in a new database count from 1. */
    long anyStack(Random random) {
        return 1L + random.nextInt(stacks);
    }

    long anyMeasurement(Random random) {
        return 1L + random.nextInt(stacks * COPIES_PER_STACK * ORIGINALS);
    }

    private void copy(String table, Map<String, String> shifts) {
        List<String> columns = portal.sql(
                "select column_name from information_schema.columns where is_generated = 'NEVER' and table_name = '"
                        + table + "'");
        portal.sql("insert into %s (%s) select %s from generate_series(1, %d) as copy, %1$s"
                .formatted(
                        table,
                        String.join(", ", columns),
                        columns.stream()
                                .map(column -> column + shifts.getOrDefault(column, ""))
                                .collect(joining(", ")),
                        stacks * COPIES_PER_STACK - 1));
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
