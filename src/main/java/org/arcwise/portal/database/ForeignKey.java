package org.arcwise.portal.database;

import java.util.List;

/** A column that holds the key of a row in another table, as PostgreSQL's catalogue has it. */
public record ForeignKey(String table, String column, String parent, String parentColumn) {
    public static List<ForeignKey> all(Sql sql) {
        return sql.query(
                """
                select c.conrelid::regclass::text, own.attname, c.confrelid::regclass::text, other.attname
                from pg_constraint c
                join pg_attribute own on (own.attrelid, own.attnum) = (c.conrelid, c.conkey[1])
                join pg_attribute other on (other.attrelid, other.attnum) = (c.confrelid, c.confkey[1])
                where c.contype = 'f' and c.connamespace = current_schema()::regnamespace
                order by 1, own.attnum""", row -> new ForeignKey(row.getString(1), row.getString(2), row.getString(3), row.getString(4)));
    }

    /** A condition on {@link #table} for the rows whose parents meet the given one. */
    public String whereParent(String condition) {
        return "%s in (select %s from %s where %s)".formatted(column, parentColumn, parent, condition);
    }
}
