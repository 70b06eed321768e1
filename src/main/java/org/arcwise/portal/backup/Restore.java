package org.arcwise.portal.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.arcwise.portal.database.Catalog;
import org.arcwise.portal.database.Credentials;
import org.arcwise.portal.database.OperatorException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.postgresql.PGConnection;

/**
 * Loads a backup into an empty database. The schema is built as it stood when the backup was made, so the rows fit
 * whatever came later; the remaining migrations then treat them as they would in any upgrade.
 */
public final class Restore {
    /** A portal that was started but never used has rows in these alone. */
    private static final Set<String> HOUSEKEEPING =
            Set.of("account_link", "sign_in_attempt", "scheduled_tasks", "alert", "backup_failure");

    private Restore() {}

    /** Loads all rows or none, and returns their number. Needs no superuser. */
    public static long read(Path file, Credentials database) throws IOException, SQLException {
        try (BackupFile backup = BackupFile.open(file);
                Connection connection = database.connect()) {
            var version = MigrationVersion.fromVersion(backup.manifest().schemaVersion());
            Flyway toLatest = flyway(database, MigrationVersion.LATEST);
            if (Arrays.stream(toLatest.info().all()).noneMatch(known -> version.equals(known.getVersion()))) {
                throw BackupFile.fromLaterRelease();
            }
            requireEmpty(new Catalog(connection), version);
            flyway(database, version).migrate();
            connection.setAutoCommit(false);
            load(backup, connection);
            connection.commit();
            toLatest.migrate();
            return backup.manifest().rows();
        }
    }

    private static Flyway flyway(Credentials database, MigrationVersion target) {
        return Flyway.configure()
                .dataSource(database.dataSource())
                .target(target)
                .load();
    }

    private static void requireEmpty(Catalog catalog, MigrationVersion version) throws SQLException {
        String remedy = " Restore into a new ARCWISE_DATA_DIR or a new database.";
        for (String table : catalog.tables()) {
            if (!HOUSEKEEPING.contains(table) && catalog.hasRows(table)) {
                throw new OperatorException("The database is not empty: table " + table + " has rows." + remedy);
            }
        }
        if (catalog.schemaVersion()
                .filter(found -> MigrationVersion.fromVersion(found).compareTo(version) > 0)
                .isPresent()) {
            throw new OperatorException("The database already has newer tables than the backup." + remedy);
        }
    }

    private static void load(BackupFile backup, Connection connection) throws IOException, SQLException {
        var catalog = new Catalog(connection);
        List<String> tables = catalog.tables();
        // Tables may refer to each other in a circle; the keys are checked when they are added again.
        List<String> addForeignKeys = catalog.statementsThatAddForeignKeys();
        execute(connection, List.of("set local statement_timeout = 0", "set constraints all immediate"));
        execute(connection, catalog.statementsThatDropForeignKeys());
        execute(connection, forEach(tables, "alter table %s disable trigger user"));
        execute(connection, forEach(tables, "truncate %s"));
        var copier = connection.unwrap(PGConnection.class).getCopyAPI();
        for (Manifest.Table table : backup.manifest().tables()) {
            String sql =
                    "copy %s (%s) from stdin".formatted(Catalog.quote(table.name()), Catalog.quote(table.columns()));
            try (InputStream rows = backup.rowsOf(table)) {
                if (copier.copyIn(sql, rows) != table.rows()) {
                    throw new OperatorException(
                            "The backup has the wrong number of rows for " + table.name() + ". Use another copy.");
                }
            }
        }
        execute(connection, forEach(tables, "alter table %s enable trigger user"));
        execute(connection, addForeignKeys);
        setSequences(connection, backup.manifest().sequences());
        execute(connection, forEach(tables, "analyze %s"));
    }

    private static void setSequences(Connection connection, Map<String, Long> lastValues) throws SQLException {
        try (var statement = connection.prepareStatement("select setval(?::regclass, ?)")) {
            for (var sequence : lastValues.entrySet()) {
                statement.setString(1, Catalog.quote(sequence.getKey()));
                statement.setLong(2, sequence.getValue());
                statement.execute();
            }
        }
    }

    private static List<String> forEach(List<String> tables, String template) {
        return tables.stream().map(Catalog::quote).map(template::formatted).toList();
    }

    private static void execute(Connection connection, List<String> statements) throws SQLException {
        try (var statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }
}
