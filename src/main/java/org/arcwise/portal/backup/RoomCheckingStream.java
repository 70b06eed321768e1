package org.arcwise.portal.backup;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.LongPredicate;
import org.arcwise.portal.database.OperatorException;

/** Stops writing before the disk is full. */
final class RoomCheckingStream extends FilterOutputStream {
    private static final long STRETCH_BYTES = 1 << 20;

    private final LongPredicate hasRoomFor;
    private final Path folder;
    private long allowed;

    RoomCheckingStream(OutputStream out, Path folder, LongPredicate hasRoomFor) {
        super(out);
        this.folder = folder;
        this.hasRoomFor = hasRoomFor;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (length > allowed) {
            allowed = Math.max(length, STRETCH_BYTES);
            if (!hasRoomFor.test(allowed)) {
                allowed = 0;
                throw new OperatorException("The backup was given up, because it would fill the disk of " + folder
                        + ". Make room there, or choose a folder on another disk.");
            }
        }
        allowed -= length;
        out.write(bytes, offset, length);
    }
}
