package org.arcwise.portal.backup;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import java.util.List;
import java.util.Map;

/**
 * What a backup holds. A backup is a zip of this record as JSON and each table in PostgreSQL's COPY text format.
 *
 * @param schemaVersion the last migration that the tables had seen
 * @param sequences the last value that each sequence gave out
 */
@JsonIgnoreProperties(ignoreUnknown = true)
record Manifest(int format, String createdAt, String schemaVersion, List<Table> tables, Map<String, Long> sequences) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    record Table(String name, List<String> columns, long rows) {}

    static String entryOf(String table) {
        return "tables/" + table + ".tsv";
    }

    long rows() {
        return tables.stream().mapToLong(Table::rows).sum();
    }
}
