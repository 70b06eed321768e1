package org.arcwise.formats.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.arcwise.formats.text.Row;

/** MATLAB level 4, which oscilloscopes and loggers still write: five integers, a name and the values, for each matrix. */
final class Mat4 {
    private static final int HEADER_BYTES = 20;
    private static final List<NumberType> TYPES = List.of(
            NumberType.FLOAT64,
            NumberType.FLOAT32,
            NumberType.INT32,
            NumberType.INT16,
            NumberType.UINT16,
            NumberType.UINT8);

    private record Header(
            ByteOrder order, NumberType type, boolean numeric, int rows, int columns, boolean complex, int nameBytes) {
        /** The format has no signature, so every field must be in its range. */
        static Optional<Header> of(ByteBuffer bytes) {
            boolean little =
                    Integer.compareUnsigned(bytes.order(ByteOrder.LITTLE_ENDIAN).getInt(bytes.position()), 100) < 0;
            ByteOrder order = little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            int kind = bytes.order(order).getInt() - (little ? 0 : 1000);
            int rows = bytes.getInt();
            int columns = bytes.getInt();
            int imaginary = bytes.getInt();
            int nameBytes = bytes.getInt();
            return kind >= 0
                            && kind < 60
                            && kind % 10 < 3
                            && rows >= 0
                            && columns >= 0
                            && (imaginary & ~1) == 0
                            && nameBytes > 1
                            && nameBytes < 128
                    ? Optional.of(new Header(
                            order, TYPES.get(kind / 10), kind % 10 == 0, rows, columns, imaginary == 1, nameBytes))
                    : Optional.empty();
        }
    }

    private Mat4() {}

    static boolean recognises(byte[] head) {
        return head.length > HEADER_BYTES
                && Header.of(ByteBuffer.wrap(head)).isPresent()
                && Character.isLetter(head[HEADER_BYTES]);
    }

    static void list(SeekableByteChannel file, ArrayFile into) throws IOException {
        Window window = new Window(file);
        for (long offset = 0; offset < file.size(); ) {
            Header header = Header.of(window.at(offset, HEADER_BYTES, ByteOrder.LITTLE_ENDIAN))
                    .orElseThrow(() -> new IOException("No matrix header"));
            String name = new String(
                    window.from(offset + HEADER_BYTES).readNBytes(header.nameBytes - 1), StandardCharsets.ISO_8859_1);
            long start = offset + HEADER_BYTES + header.nameBytes;
            long count = (long) header.rows * header.columns;
            int valueBytes = header.type.bytes * (header.complex ? 2 : 1);
            if (count > (file.size() - start) / valueBytes) {
                throw new EOFException();
            }
            if (header.numeric) {
                into.add(new NumberArray(
                        "",
                        Row.shorten(name, 64).strip(),
                        "",
                        header.rows,
                        header.columns,
                        header.complex,
                        Double.NaN,
                        imaginary -> new StreamedValues(
                                new Window(file).from(start + (imaginary ? count * header.type.bytes : 0)),
                                header.type,
                                header.order,
                                count)));
            } else {
                into.addUnreadable("", name, "text or sparse");
            }
            offset = start + count * valueBytes;
        }
    }
}
