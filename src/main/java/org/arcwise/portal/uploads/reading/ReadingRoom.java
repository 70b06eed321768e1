package org.arcwise.portal.uploads.reading;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.workbook.Zips;
import org.arcwise.portal.files.FileStore;
import org.arcwise.portal.uploads.form.IncomingFile;

/** Lets large files be read only one at a time, so that uploads side by side cannot exhaust the heap. */
@ApplicationScoped
public class ReadingRoom {
    private static final int SMALL_BYTES = Limits.MEGABYTE;

    private final Semaphore large = new Semaphore(1, true);

    public <T> T read(IncomingFile file, Function<byte[], T> reader) {
        Limits.checkFileSize(file.size());
        return read(() -> Files.newInputStream(file.content()), reader);
    }

    /** A workbook counts as large whatever its size, because it expands. */
    public <T> T read(FileStore.Source source, Function<byte[], T> reader) {
        byte[] head = head(source, SMALL_BYTES);
        if (head.length < SMALL_BYTES && !Zips.isZip(head)) {
            return reader.apply(head);
        }
        large.acquireUninterruptibly();
        try {
            return reader.apply(head(source, Limits.MAX_FILE_BYTES + 1));
        } finally {
            large.release();
        }
    }

    public static byte[] head(FileStore.Source source, int bytes) {
        try (InputStream in = source.open()) {
            return in.readNBytes(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
