package org.arcwise.portal.archive;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.export.CsvExport;
import org.jspecify.annotations.Nullable;

/** The CSV tables of what is stored, for readers who have no Arcwise. Each column is described in archive/columns.csv. */
final class PlainTables {
    private static final int ROWS_AT_ONCE = 2000;
    private static final String PRESENT = " m.deleted_at is null and m.stack_id = ";

    private PlainTables() {}

    /** By their paths in the archive. Each is read when it is written. */
    static Map<String, CsvExport> of(Connection connection, long stackId, List<ArchiveManifest.FileEntry> files)
            throws SQLException {
        Map<Long, String> paths = files.stream()
                .collect(Collectors.toMap(ArchiveManifest.FileEntry::id, ArchiveManifest.FileEntry::path));
        Map<String, String> queries = Map.of(
                "stack.csv",
                "select name, notes, cells, active_area_cm2, started_at as started_utc from stack where id = "
                        + stackId,
                "measurements.csv",
                """
                select id as measurement_id, name, file_id as file, sweep + 1 as sweep, channel, measured_at as date_utc,
                       operating_hours, current_a, voltage_v, temperature_c, fuel_utilisation_percent,
                       array_to_string(warnings, ' ') as warnings, uploaded_at as uploaded_utc, uploaded_by,
                       (select cause from measurement_cause where measurement_id = m.id) as cause
                from measurement m where""" + PRESENT + stackId + " order by id",
                "spectra.csv",
                """
                select id as measurement_id, p.frequency_hz, p.z_real_ohm, p.z_imag_ohm, p.sd_ohm,
                       p.number - 1 = any (excluded_points) as excluded
                from measurement m, unnest(m.frequency_hz, m.z_real_ohm, m.z_imag_ohm, m.sd_ohm)
                     with ordinality p (frequency_hz, z_real_ohm, z_imag_ohm, sd_ohm, number)
                where""" + PRESENT + stackId + " order by id, number",
                "events.csv",
                """
                select lower(replace(kind, '_', '-')) as kind, note, channel, occurred_at as date_utc, operating_hours,
                       renews_baseline, created_by
                from stack_event m where""" + PRESENT + stackId + " order by id",
                "results/fits.csv",
                """
                select measurement_id, f.id as fit_id, lower(replace(request ->> 'method', '_', '-')) as method,
                       answer, reliable, p.key as parameter, p.value ->> 'unit' as unit,
                       (p.value ->> 'median')::float8 as median, (p.value ->> 'q025')::float8 as q025,
                       (p.value ->> 'q975')::float8 as q975
                from fit f join measurement m on m.id = measurement_id, json_each(parameters) with ordinality p
                where status = 'DONE' and not superseded and""" + PRESENT + stackId + " order by 1, 2, ordinality");
        var tables = new HashMap<String, CsvExport>();
        for (var query : queries.entrySet()) {
            tables.put(query.getKey(), table(connection, query.getValue(), paths));
        }
        return tables;
    }

    /** The statement ends with the connection. */
    private static CsvExport table(Connection connection, String query, Map<Long, String> paths) throws SQLException {
        Statement statement = connection.createStatement();
        statement.setFetchSize(ROWS_AT_ONCE);
        ResultSet rows = statement.executeQuery(query);
        var header = new ArrayList<String>();
        for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
            header.add(rows.getMetaData().getColumnLabel(column));
        }
        return CsvExport.of(
                header, Stream.generate(() -> next(rows, header, paths)).takeWhile(cells -> !cells.isEmpty()));
    }

    /** Empty past the last row. */
    private static List<@Nullable Object> next(ResultSet rows, List<String> header, Map<Long, String> paths) {
        List<@Nullable Object> cells = new ArrayList<>();
        try {
            for (String column : rows.next() ? header : List.<String>of()) {
                if (column.equals("file")) {
                    cells.add(paths.get(rows.getLong(column)));
                } else {
                    cells.add(column.endsWith("_utc") ? Sql.instant(rows, column) : rows.getObject(column));
                }
            }
            return cells;
        } catch (SQLException e) {
            throw new IllegalStateException("A query failed", e);
        }
    }
}
