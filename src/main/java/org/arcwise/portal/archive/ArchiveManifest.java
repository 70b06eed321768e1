package org.arcwise.portal.archive;

import java.time.Instant;
import java.util.List;

/**
 * What an import reads of an archive.
 *
 * @param schemaVersion the last migration that the tables had seen
 */
record ArchiveManifest(
        int archiveFormat,
        String productVersion,
        String schemaVersion,
        Instant createdAt,
        List<TableEntry> tables,
        List<FileEntry> files) {
    static final int FORMAT = 1;
    static final String ENTRY = "manifest.json";

    /** Rows in PostgreSQL's COPY text format. */
    record TableEntry(String name, List<String> columns, String sha256) {}

    /** @param id by which the tables know it */
    record FileEntry(long id, String path, String sha256) {}

    static String pathOf(String table) {
        return "tables/" + table + ".tsv";
    }
}
