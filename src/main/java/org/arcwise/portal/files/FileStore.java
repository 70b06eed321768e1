package org.arcwise.portal.files;

import io.agroal.api.AgroalDataSource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Enumeration;
import java.util.HexFormat;
import org.arcwise.portal.http.Downloads;

/** Uploaded bytes in PostgreSQL, written and read a chunk at a time. Equal content is stored once. */
@ApplicationScoped
public class FileStore {
    private static final int CHUNK_BYTES = 1 << 20;

    private final AgroalDataSource database;

    FileStore(AgroalDataSource database) {
        this.database = database;
    }

    /** Content that can be read more than once. */
    @FunctionalInterface
    public interface Source {
        InputStream open() throws IOException;
    }

    public long store(Path file) {
        return store(() -> Files.newInputStream(file));
    }

    public long store(byte[] content) {
        return store(() -> new ByteArrayInputStream(content));
    }

    /** Holds the file's row until the transaction ends, so two uploads of one file take turns and see each other. */
    @Transactional
    public long store(Source source) {
        try (Connection connection = database.getConnection();
                PreparedStatement insert = connection.prepareStatement("""
                        insert into stored_file (sha256, size_bytes) values (?, ?)
                        on conflict (sha256) do update set size_bytes = excluded.size_bytes
                        returning id""")) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (InputStream in = new DigestInputStream(source.open(), digest)) {
                insert.setLong(2, in.transferTo(OutputStream.nullOutputStream()));
            }
            insert.setString(1, HexFormat.of().formatHex(digest.digest()));
            try (ResultSet row = insert.executeQuery()) {
                row.next();
                // Asked in a statement of its own, which sees what an upload that held the row before has committed.
                if (!hasChunks(connection, row.getLong(1))) {
                    writeChunks(connection, row.getLong(1), source);
                }
                return row.getLong(1);
            }
        } catch (SQLException | IOException | NoSuchAlgorithmException e) {
            throw new IllegalStateException("Cannot store the file", e);
        }
    }

    private static boolean hasChunks(Connection connection, long fileId) throws SQLException {
        try (PreparedStatement select =
                connection.prepareStatement("select 1 from stored_file_chunk where file_id = ? limit 1")) {
            select.setLong(1, fileId);
            try (ResultSet row = select.executeQuery()) {
                return row.next();
            }
        }
    }

    private static void writeChunks(Connection connection, long fileId, Source source)
            throws SQLException, IOException {
        try (InputStream in = source.open();
                PreparedStatement insert =
                        connection.prepareStatement("insert into stored_file_chunk values (?, ?, ?)")) {
            int position = 0;
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
                insert.setLong(1, fileId);
                insert.setInt(2, position++);
                insert.setBytes(3, chunk);
                insert.executeUpdate();
            }
        }
    }

    /** Holds no connection between chunks, so a slow reader keeps none from the pool. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else
    public InputStream open(long fileId) {
        return new SequenceInputStream(new Enumeration<InputStream>() {
            private int position;
            private byte[] next = chunk(fileId, 0);

            @Override
            public boolean hasMoreElements() {
                return next.length > 0;
            }

            @Override
            public InputStream nextElement() {
                InputStream current = new ByteArrayInputStream(next);
                next = chunk(fileId, ++position);
                return current;
            }
        });
    }

    public Response download(long fileId, String fileName) {
        return Downloads.attachment(fileName, MediaType.APPLICATION_OCTET_STREAM, out -> {
            try (InputStream in = open(fileId)) {
                in.transferTo(out);
            }
        });
    }

    private byte[] chunk(long fileId, int position) {
        try (Connection connection = database.getConnection();
                PreparedStatement select = connection.prepareStatement(
                        "select content from stored_file_chunk where file_id = ? and position = ?")) {
            select.setLong(1, fileId);
            select.setInt(2, position);
            try (ResultSet row = select.executeQuery()) {
                return row.next() ? row.getBytes(1) : new byte[0];
            }
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot read stored file " + fileId, e);
        }
    }
}
