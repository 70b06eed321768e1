package org.arcwise.portal.database;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Asks PostgreSQL what the schema holds, so that a table added by a later migration is never left out. */
public final class Catalog {
    private final Connection connection;

    public Catalog(Connection connection) {
        this.connection = connection;
    }

    public List<String> tables() throws SQLException {
        return strings("""
                select tablename from pg_tables
                where schemaname = current_schema() and tablename <> 'flyway_schema_history' order by 1""");
    }

    /** Without generated columns, which PostgreSQL computes again. */
    public List<String> columns(String table) throws SQLException {
        return strings("""
                select attname from pg_attribute
                where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
                order by attnum""", quote(table));
    }

    public Map<String, Long> sequences() throws SQLException {
        var values = new TreeMap<String, Long>();
        try (var statement = connection.createStatement();
                var rows = statement.executeQuery("""
                        select sequencename, last_value from pg_sequences
                        where schemaname = current_schema() and last_value is not null""")) {
            while (rows.next()) {
                values.put(rows.getString(1), rows.getLong(2));
            }
        }
        return values;
    }

    /** Empty where no migration has run. */
    public Optional<String> schemaVersion() throws SQLException {
        if (strings("select 1 where to_regclass('flyway_schema_history') is not null")
                .isEmpty()) {
            return Optional.empty();
        }
        return strings("""
                select version from flyway_schema_history
                where success and version is not null order by installed_rank desc""").stream().findFirst();
    }

    /** Whether its column id is drawn from a sequence. */
    public boolean isNumbered(String table) throws SQLException {
        return !strings(
                        "select 1 from pg_attribute where attrelid = ?::regclass and attname = 'id' and attidentity <> ''",
                        quote(table))
                .isEmpty();
    }

    public boolean hasRows(String table) throws SQLException {
        return !strings("select 1 from " + quote(table) + " limit 1").isEmpty();
    }

    public List<String> statementsThatDropForeignKeys() throws SQLException {
        return foreignKeys("format('alter table %s drop constraint %I', conrelid::regclass, conname)");
    }

    public List<String> statementsThatAddForeignKeys() throws SQLException {
        return foreignKeys(
                "format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))");
    }

    public static String quote(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    public static String quote(List<String> identifiers) {
        return identifiers.stream().map(Catalog::quote).collect(joining(", "));
    }

    private List<String> foreignKeys(String expression) throws SQLException {
        return strings("select " + expression + " from pg_constraint where contype = 'f'"
                + " and connamespace = (select oid from pg_namespace where nspname = current_schema())");
    }

    private List<String> strings(String sql, String... parameters) throws SQLException {
        try (var statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.setString(i + 1, parameters[i]);
            }
            var values = new ArrayList<String>();
            try (var rows = statement.executeQuery()) {
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        }
    }
}
