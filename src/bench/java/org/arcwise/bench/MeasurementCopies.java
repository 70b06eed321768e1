package org.arcwise.bench;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arcwise.testing.Portal;

/**
 * Multiplies all of a new portal's measurements in SQL, with their curves and fits, since fitting so many would take days.
 * The copies have no draws, which no list or history reads.
 */
final class MeasurementCopies {
    private MeasurementCopies() {}

    /** @param changes by column of the measurement, its value as SQL in terms of {@code copy}, which counts from 1 */
    static void make(Portal portal, int copies, Map<String, String> changes) {
        String measurement =
                " + copy * " + portal.sql("select max(id) from measurement").get(0);
        String fit = " + copy * "
                + portal.sql("select coalesce(max(id), 0) from fit").get(0);
        Map<String, String> own = new HashMap<>(changes);
        own.put("id", "id" + measurement);
        List<String> inserts = new ArrayList<>(List.of(copy(portal, "measurement", copies, own)));
        for (String table : List.of("measurement_validity", "measurement_reading", "measurement_curve")) {
            inserts.add(copy(portal, table, copies, Map.of("measurement_id", "measurement_id" + measurement)));
        }
        inserts.add(copy(
                portal, "fit", copies, Map.of("id", "id" + fit, "measurement_id", "measurement_id" + measurement)));
        inserts.add(copy(portal, "fit_indicators", copies, Map.of("fit_id", "fit_id" + fit)));
        // At once, or the portal would find measurements without curves and compute them.
        portal.sql("begin; " + String.join("; ", inserts) + "; commit");
        for (String table : List.of("measurement", "fit")) {
            portal.sql("select setval(pg_get_serial_sequence('%s', 'id'), max(id)) from %1$s".formatted(table));
        }
        portal.sql("vacuum analyze");
        portal.sql("insert into history_change select id from stack");
    }

    private static String copy(Portal portal, String table, int copies, Map<String, String> changes) {
        List<String> columns = portal.sql(
                "select column_name from information_schema.columns where is_generated = 'NEVER' and table_name = '"
                        + table + "'");
        return "insert into %s (%s) select %s from generate_series(1, %d) as copy, %1$s"
                .formatted(
                        table,
                        String.join(", ", columns),
                        columns.stream()
                                .map(column -> changes.getOrDefault(column, column))
                                .collect(joining(", ")),
                        copies);
    }
}
