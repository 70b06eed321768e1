package org.arcwise.portal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;
import org.arcwise.portal.database.Catalog;
import org.arcwise.portal.database.Credentials;
import org.arcwise.portal.database.ForeignKey;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.export.CsvExport;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.files.FileUses;
import org.arcwise.portal.http.StoredJson;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.postgresql.PGConnection;

/** Streams a stack, as it stood at one instant, into a zip. */
@ApplicationScoped
class ArchiveWriter {
    private static final int MAX_FILE_NAME = 120;

    private final FileStore store;
    private final Sql sql;
    private final String productVersion;

    ArchiveWriter(
            Sql sql, FileStore store, @ConfigProperty(name = "quarkus.application.version") String productVersion) {
        this.store = store;
        this.sql = sql;
        this.productVersion = productVersion;
    }

    /** On a connection outside the pool, since a slow download holds it. */
    void write(long stackId, Map<String, CsvExport> results, OutputStream out) throws IOException {
        try (Connection connection = Credentials.ofPortal().connect()) {
            connection.setAutoCommit(false);
            connection.setReadOnly(true);
            connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            // Not closed after a failure: an end would make what was sent look whole.
            var zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
            zip.setLevel(Deflater.BEST_SPEED);
            Map<String, ArchivedTable> tables = ArchivedTable.all(connection, ForeignKey.all(sql));
            List<ArchiveManifest.FileEntry> files = files(connection, stackId, tables);

            for (String description : List.of("README.txt", "columns.csv")) {
                zip.putNextEntry(new ZipEntry(description));
                try (InputStream text = ArchiveWriter.class.getResourceAsStream("/archive/" + description)) {
                    text.transferTo(zip);
                }
            }
            var sheets = new TreeMap<>(results);
            sheets.putAll(PlainTables.of(connection, stackId, files));
            for (var sheet : sheets.entrySet()) {
                zip.putNextEntry(new ZipEntry(sheet.getKey()));
                sheet.getValue().writeTo(zip);
            }
            for (ArchiveManifest.FileEntry file : files) {
                zip.putNextEntry(new ZipEntry(file.path()));
                store.copy(file.id(), zip);
            }
            var entries = new ArrayList<ArchiveManifest.TableEntry>();
            for (ArchivedTable table : tables.values()) {
                entries.add(copy(connection, table, table.rowsOf(stackId, tables), zip));
            }
            String schema = new Catalog(connection).schemaVersion().orElseThrow();
            var manifest =
                    new ArchiveManifest(ArchiveManifest.FORMAT, productVersion, schema, Instant.now(), entries, files);
            zip.putNextEntry(new ZipEntry(ArchiveManifest.ENTRY));
            zip.write(StoredJson.write(manifest).getBytes(UTF_8));
            zip.close();
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot read stack " + stackId, e);
        }
    }

    private static ArchiveManifest.TableEntry copy(
            Connection connection, ArchivedTable table, String condition, ZipOutputStream zip)
            throws IOException, SQLException {
        zip.putNextEntry(new ZipEntry(ArchiveManifest.pathOf(table.name())));
        MessageDigest digest = DigestUtils.getSha256Digest();
        String query = "copy (select %s from %s where %s order by 1) to stdout"
                .formatted(Catalog.quote(table.columns()), table.name(), condition);
        connection.unwrap(PGConnection.class).getCopyAPI().copyOut(query, new DigestOutputStream(zip, digest));
        return new ArchiveManifest.TableEntry(
                table.name(), table.columns(), HexFormat.of().formatHex(digest.digest()));
    }

    private static List<ArchiveManifest.FileEntry> files(
            Connection connection, long stackId, Map<String, ArchivedTable> tables) throws SQLException {
        var uses = new ArrayList<>(List.of(FileUses.ofTimeRecords("stack_id = " + stackId)));
        for (ArchivedTable table : tables.values()) {
            table.keys().stream()
                    .filter(FileUses::isUse)
                    .forEach(key -> uses.add("select %s, %s from %s where %s"
                            .formatted(
                                    key.column(),
                                    table.columns().contains("file_name") ? "file_name" : "null",
                                    table.name(),
                                    table.rowsOf(stackId, tables))));
        }
        var files = new ArrayList<ArchiveManifest.FileEntry>();
        var taken = new HashSet<String>();
        try (var statement = connection.createStatement();
                var rows = statement.executeQuery(
                        "select id, coalesce(min(file_name), 'file'), sha256 from stored_file join ("
                                + String.join(" union ", uses) + ") uses on file_id = id group by id order by id")) {
            while (rows.next()) {
                String name = portable(rows.getString(2));
                while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                    name = rows.getLong(1) + "-" + name;
                }
                files.add(new ArchiveManifest.FileEntry(rows.getLong(1), "files/" + name, rows.getString(3)));
            }
        }
        return files;
    }

    /** Without its folders, and fit to be unpacked on any system. */
    private static String portable(String uploadedName) {
        String name = uploadedName.substring(uploadedName.lastIndexOf('/') + 1);
        return StringUtils.right(name.isEmpty() ? "file" : name, MAX_FILE_NAME)
                .replaceAll("[\\\\:*?\"<>|\\p{Cntrl}\\p{Cs}]|[. ]$", "_");
    }
}
