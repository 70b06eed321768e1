package org.arcwise.portal.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import org.arcwise.formats.Limits;
import org.arcwise.formats.workbook.Zips;

/** Lets large files be read only one at a time, so that uploads side by side cannot exhaust the heap. */
@ApplicationScoped
class ReadingRoom {
    private static final int SMALL_BYTES = Limits.MEGABYTE;

    private final Semaphore large = new Semaphore(1, true);

    /** A workbook counts as large whatever its size, because it expands. */
    <T> T read(IncomingFile file, Function<byte[], T> reader) {
        Limits.checkFileSize(file.size());
        return read(file.size(), file.head(4), () -> reader.apply(file.head((int) file.size())));
    }

    <T> T read(long size, byte[] head, Supplier<T> reader) {
        if (size <= SMALL_BYTES && !Zips.isZip(head)) {
            return reader.get();
        }
        large.acquireUninterruptibly();
        try {
            return reader.get();
        } finally {
            large.release();
        }
    }
}
