package org.arcwise.portal.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.arcwise.portal.database.Catalog;
import org.arcwise.portal.database.Credentials;
import org.arcwise.portal.database.OperatorException;
import org.arcwise.portal.disk.Disk;
import org.postgresql.PGConnection;

/** Streams every table, as it stood at one instant, into one file while the portal keeps working. */
public final class Backup {
    static final String DRAFT_SUFFIX = ".partial";

    private Backup() {}

    /** The file appears only once it is whole and on disk. Returns the number of rows. */
    public static long write(Credentials database, Path file) throws IOException, SQLException {
        // Somebody who rescues data from a full disk may take all but the last of the room.
        return write(database, file, bytes -> {
            Disk disk = Disk.of("the backup", file);
            return disk.totalBytes() == 0 || disk.freeBytes() > bytes;
        });
    }

    static long write(Credentials database, Path file, LongPredicate hasRoomFor) throws IOException, SQLException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) && !(Files.isRegularFile(file) && Files.size(file) == 0)) {
            throw new OperatorException(file + " already exists. Give the backup a new file name.");
        }
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new OperatorException("Cannot write to " + folder + ". Choose a folder that you may write to.");
        }
        Path draft =
                Files.createTempFile(folder, StringUtils.left(file.getFileName().toString(), 60), DRAFT_SUFFIX);
        try (Connection connection = database.connect();
                FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
                var zip = new ZipOutputStream(new BufferedOutputStream(
                        new RoomCheckingStream(Channels.newOutputStream(channel), folder, hasRoomFor), 1 << 16))) {
            zip.setLevel(Deflater.BEST_SPEED);
            Manifest manifest = writeSnapshot(connection, zip);
            zip.finish();
            zip.flush();
            channel.force(true);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return manifest.rows();
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Manifest writeSnapshot(Connection connection, ZipOutputStream zip) throws IOException, SQLException {
        connection.setAutoCommit(false);
        connection.setReadOnly(true);
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        var catalog = new Catalog(connection);
        String schemaVersion = catalog.schemaVersion()
                .orElseThrow(() -> new OperatorException(
                        "This database holds no Arcwise data. Check ARCWISE_DATA_DIR or ARCWISE_DB_URL."));
        List<String> names = catalog.tables();
        try (var statement = connection.createStatement()) {
            statement.execute("set local statement_timeout = 0");
            // Holds back migrations, which a snapshot does not hide; ordinary writes go on.
            statement.execute("lock table " + Catalog.quote(names) + " in access share mode");
        }
        var copier = connection.unwrap(PGConnection.class).getCopyAPI();
        var tables = new ArrayList<Manifest.Table>();
        for (String name : names) {
            List<String> columns = catalog.columns(name);
            zip.putNextEntry(new ZipEntry(Manifest.entryOf(name)));
            String sql = "copy %s (%s) to stdout".formatted(Catalog.quote(name), Catalog.quote(columns));
            tables.add(new Manifest.Table(name, columns, copier.copyOut(sql, zip)));
        }
        var manifest =
                new Manifest(Manifest.FORMAT, Instant.now().toString(), schemaVersion, tables, catalog.sequences());
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        return manifest;
    }
}
