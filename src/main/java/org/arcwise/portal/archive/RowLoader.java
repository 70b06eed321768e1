package org.arcwise.portal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.arcwise.portal.database.Catalog;
import org.arcwise.portal.database.ForeignKey;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;
import org.postgresql.PGConnection;

/**
 * Loads an archive's rows under new ids, in their old order. Every reference goes through a table of old and new ids,
 * so no row can attach itself to anything that the portal already had.
 */
final class RowLoader {
    /** No row has this id, so a reference that leads out of the archive breaks its foreign key. */
    private static final long NOWHERE = -1;

    private final Connection connection;
    private final Map<String, ArchivedTable> tables;

    RowLoader(Connection connection, List<ForeignKey> keys) throws SQLException {
        this.connection = connection;
        tables = ArchivedTable.all(connection, keys);
    }

    /** Refuses what a later release wrote. What an earlier one lacks takes its default. */
    void requireKnown(ArchiveManifest manifest) throws SQLException {
        int ownSchema = Integer.parseInt(new Catalog(connection).schemaVersion().orElseThrow());
        if (manifest.archiveFormat() != ArchiveManifest.FORMAT
                || Integer.parseInt(manifest.schemaVersion()) > ownSchema) {
            throw new InvalidInputException("This archive comes from a later release of Arcwise ("
                    + Checks.label(manifest.productVersion(), 40) + "). Upgrade this portal, then import it.");
        }
        for (ArchiveManifest.TableEntry entry : manifest.tables()) {
            ArchivedTable table = tables.get(entry.name());
            if (table == null
                    ? !ArchivedTable.DERIVED.contains(entry.name())
                    : !table.columns().containsAll(entry.columns())) {
                throw ArchiveFile.damaged("this portal has no place for its table " + Checks.label(entry.name(), 60));
            }
        }
    }

    /**
     * Returns the new stack's id.
     *
     * @param fileIds this portal's, by the archive's
     */
    long load(ArchiveFile archive, Map<Long, Long> fileIds) throws IOException, SQLException {
        createIdTable("stored_file");
        try (var insert = connection.prepareStatement("insert into ids_stored_file select * from unnest(?, ?)")) {
            insert.setObject(
                    1, fileIds.keySet().stream().mapToLong(Long::longValue).toArray());
            insert.setObject(
                    2, fileIds.values().stream().mapToLong(Long::longValue).toArray());
            insert.execute();
        }
        for (ArchivedTable table : tables.values()) {
            createIdTable(table.name());
            for (ArchiveManifest.TableEntry entry : archive.manifest().tables()) {
                if (entry.name().equals(table.name())) {
                    try (InputStream rows = archive.open(ArchiveManifest.pathOf(table.name()))) {
                        load(table, entry.columns(), rows);
                    }
                }
            }
        }
        try (var statement = connection.createStatement();
                var row = statement.executeQuery("select min(new_id), count(*) from ids_stack")) {
            if (!row.next() || row.getLong(2) != 1) {
                throw ArchiveFile.damaged("it does not hold one stack");
            }
            return row.getLong(1);
        }
    }

    private void load(ArchivedTable table, List<String> columns, InputStream rows) throws IOException, SQLException {
        String name = table.name();
        String list = Catalog.quote(columns);
        execute("create temp table incoming as select %s from %s with no data".formatted(list, name));
        connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy incoming from stdin", rows);
        if (table.numbered()) {
            execute(
                    "insert into ids_%1$s select id, nextval(pg_get_serial_sequence('%1$s', 'id')) from incoming order by id"
                            .formatted(name));
        }
        String values = columns.stream().map(column -> valueOf(table, column)).collect(Collectors.joining(", "));
        execute("insert into %s (%s) overriding system value select %s from incoming".formatted(name, list, values));
        execute("drop table incoming");
    }

    private String valueOf(ArchivedTable table, String column) {
        String old = "incoming." + Catalog.quote(column);
        if (table.name().equals("time_record") && column.equals("parts")) {
            return """
                    (select json_agg(jsonb_set(part::jsonb, '{fileId}', to_jsonb(%s)) order by number)
                     from json_array_elements(%s) with ordinality parts (part, number))""".formatted(newId("stored_file", "(part ->> 'fileId')::bigint"), old);
        }
        return numberedBy(table, column).map(owner -> newId(owner, old)).orElse(old);
    }

    /** The table whose ids the column holds, through however many references. */
    private Optional<String> numberedBy(ArchivedTable table, String column) {
        if (table.numbered() && column.equals("id")) {
            return Optional.of(table.name());
        }
        return table.keyOf(column).flatMap(key -> {
            ArchivedTable parent = tables.get(key.parent());
            return parent == null ? Optional.of(key.parent()) : numberedBy(parent, key.parentColumn());
        });
    }

    private static String newId(String table, String old) {
        return "case when %2$s is not null then coalesce((select new_id from ids_%1$s where old_id = %2$s), %3$d) end"
                .formatted(table, old, NOWHERE);
    }

    private void createIdTable(String table) throws SQLException {
        execute("create temp table ids_" + table
                + " (old_id bigint primary key, new_id bigint not null) on commit drop");
    }

    private void execute(String sql) throws SQLException {
        try (var statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
