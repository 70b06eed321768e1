package org.arcwise.portal.files;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Enumeration;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.arcwise.portal.database.ForeignKey;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.Downloads;

/** Uploaded bytes in PostgreSQL, written and read a chunk at a time. Equal content is stored once. */
@ApplicationScoped
public class FileStore {
    private static final int CHUNK_BYTES = 1 << 20;

    private final Sql sql;
    private final Event<FileArriving> arrivals;

    FileStore(Sql sql, Event<FileArriving> arrivals) {
        this.arrivals = arrivals;
        this.sql = sql;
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
        try {
            long fileId = lockRowOf(source);
            // Asked in a statement of its own, which sees what an upload that held the row before has committed.
            if (sql.query("select 1 from stored_file_chunk where file_id = ? limit 1", row -> true, fileId)
                    .isEmpty()) {
                writeChunks(fileId, source);
            }
            return fileId;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long lockRowOf(Source source) throws IOException {
        MessageDigest digest = DigestUtils.getSha256Digest();
        try (InputStream in = new DigestInputStream(source.open(), digest)) {
            long bytes = in.transferTo(OutputStream.nullOutputStream());
            arrivals.fire(new FileArriving(bytes));
            return sql.query("""
                    insert into stored_file (sha256, size_bytes) values (?, ?)
                    on conflict (sha256) do update set size_bytes = excluded.size_bytes
                    returning id""", row -> row.getLong(1), HexFormat.of().formatHex(digest.digest()), bytes)
                    .get(0);
        }
    }

    private void writeChunks(long fileId, Source source) throws IOException {
        try (InputStream in = source.open()) {
            int position = 0;
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
                sql.update("insert into stored_file_chunk values (?, ?, ?)", fileId, position++, chunk);
            }
        }
    }

    @Transactional
    public void discardIfUnused(long fileId) {
        // An upload of the same bytes holds this row, and has committed its use by the next statement.
        sql.query("select 1 from stored_file where id = ? for update", row -> true, fileId);
        String inUse = FileUses.idsInUse(ForeignKey.all(sql));
        if (sql.query("select 1 where ? in (" + inUse + ")", row -> true, fileId)
                .isEmpty()) {
            sql.update("delete from stored_file_chunk where file_id = ?", fileId);
            sql.update("delete from stored_file where id = ?", fileId);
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

    public void copy(long fileId, OutputStream out) throws IOException {
        try (InputStream in = open(fileId)) {
            in.transferTo(out);
        }
    }

    /** @param fileName as it was uploaded; its folders are left out */
    public Response download(long fileId, String fileName) {
        return Downloads.attachment(
                fileName.substring(fileName.lastIndexOf('/') + 1),
                MediaType.APPLICATION_OCTET_STREAM,
                out -> copy(fileId, out));
    }

    /** Empty past the last. */
    private byte[] chunk(long fileId, int position) {
        List<byte[]> found = sql.query(
                "select content from stored_file_chunk where file_id = ? and position = ?",
                row -> row.getBytes(1),
                fileId,
                position);
        return found.isEmpty() ? new byte[0] : found.get(0);
    }
}
