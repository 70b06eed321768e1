package org.arcwise.formats.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Numbers of one type, one after another in a stream that can only go forwards. */
final class StreamedValues implements NumberArray.Values {
    private final InputStream in;
    private final NumberType type;
    private final long count;
    private final ByteBuffer buffer;
    private long buffered;

    StreamedValues(InputStream in, NumberType type, ByteOrder order, long count) {
        this.in = in;
        this.type = type;
        this.count = count;
        buffer = ByteBuffer.allocate((int) Math.min(count * type.bytes, Window.BYTES))
                .order(order)
                .limit(0);
    }

    @Override
    public double at(long index) throws IOException {
        long end = buffered + buffer.limit() / type.bytes;
        if (index >= end) {
            in.skipNBytes((index - end) * type.bytes);
            int wanted = (int) Math.min(buffer.capacity(), (count - index) * type.bytes);
            if (in.readNBytes(buffer.array(), 0, wanted) < wanted) {
                throw new EOFException();
            }
            buffer.position(0).limit(wanted);
            buffered = index;
        }
        return type.read(buffer.position((int) (index - buffered) * type.bytes));
    }
}
