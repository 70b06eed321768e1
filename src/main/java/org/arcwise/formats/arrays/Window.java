package org.arcwise.formats.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;

/** A reader's own buffered view of a file that several readers share. */
final class Window {
    static final int BYTES = 1 << 15;

    private final SeekableByteChannel file;
    private final ByteBuffer buffer = ByteBuffer.allocate(BYTES).limit(0);
    private long start;

    Window(SeekableByteChannel file) {
        this.file = file;
    }

    /** The buffer, set to this place and with at least so many bytes after it. */
    ByteBuffer at(long offset, int bytes, ByteOrder order) throws IOException {
        if (offset < start || offset + bytes > start + buffer.limit()) {
            if (offset < 0 || offset > file.size() - bytes) {
                throw new EOFException();
            }
            file.position(offset);
            buffer.clear();
            while (buffer.position() < bytes) {
                if (file.read(buffer) <= 0) {
                    throw new EOFException();
                }
            }
            buffer.flip();
            start = offset;
        }
        return buffer.position((int) (offset - start)).order(order);
    }

    /** The bytes from this place to the end of the file. */
    InputStream from(long offset) throws IOException {
        long size = file.size();
        return new InputStream() {
            private long position = offset;

            @Override
            public int read() throws IOException {
                return position >= size
                        ? -1
                        : Byte.toUnsignedInt(
                                at(position++, 1, ByteOrder.BIG_ENDIAN).get());
            }

            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                if (position >= size) {
                    return length == 0 ? 0 : -1;
                }
                ByteBuffer source = at(position, 1, ByteOrder.BIG_ENDIAN);
                int count = Math.min(length, source.remaining());
                source.get(target, from, count);
                position += count;
                return count;
            }

            @Override
            public long skip(long bytes) {
                long count = Math.max(0, Math.min(bytes, size - position));
                position += count;
                return count;
            }
        };
    }
}
