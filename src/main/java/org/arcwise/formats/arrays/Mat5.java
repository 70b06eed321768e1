package org.arcwise.formats.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.text.Row;
import org.arcwise.formats.text.TextDecoding;
import org.jspecify.annotations.Nullable;

/**
 * MATLAB 5 to 7: tagged elements, of which each variable may be compressed. Libraries for it load a variable whole, at
 * the size that it claims; this notes where each array lies, so that a long record can be streamed.
 */
final class Mat5 {
    static final int MAX_DEPTH = 16;
    static final int MAX_TEXT = 200;

    private static final int HEADER_BYTES = 128;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int UTF8 = 16;
    private static final int CELL_CLASS = 1;
    private static final int STRUCT_CLASS = 2;
    private static final int CHAR_CLASS = 4;
    private static final int OPAQUE_CLASS = 17;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int MAX_NAMES_BYTES = 1 << 18;
    private static final Map<Integer, NumberType> TYPES = Map.of(
            1,
            NumberType.INT8,
            2,
            NumberType.UINT8,
            3,
            NumberType.INT16,
            4,
            NumberType.UINT16,
            5,
            NumberType.INT32,
            6,
            NumberType.UINT32,
            7,
            NumberType.FLOAT32,
            9,
            NumberType.FLOAT64,
            12,
            NumberType.INT64,
            13,
            NumberType.UINT64);

    private final SeekableByteChannel file;
    private final ArrayFile into;
    private final ByteOrder order;
    private int keptValues;
    private long unpacked;

    /** @param end where the next element begins, counted like {@code start} from the beginning of the variable */
    private record Tag(int type, long start, long bytes, long end) {}

    private Mat5(SeekableByteChannel file, ArrayFile into, ByteOrder order, int keptValues) {
        this.file = file;
        this.into = into;
        this.order = order;
        this.keptValues = keptValues;
    }

    static boolean recognises(byte[] head) {
        return TextDecoding.startsWith(head, "MATLAB ".chars().toArray())
                && (head.length < HEADER_BYTES
                        ? TextDecoding.decode(head).contains("MAT-file")
                        : head[126] + head[127] == 'I' + 'M');
    }

    static boolean isHdf(byte[] head) {
        return head.length >= HEADER_BYTES && head[124] + head[125] == 2;
    }

    static void list(SeekableByteChannel file, ArrayFile into, int keptValues) throws IOException {
        Window window = new Window(file);
        ByteOrder order =
                window.at(126, 2, ByteOrder.BIG_ENDIAN).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        Mat5 reader = new Mat5(file, into, order, keptValues);
        for (long offset = HEADER_BYTES; offset < file.size(); ) {
            ByteBuffer tag = window.at(offset, 8, order);
            boolean compressed = tag.getInt() == COMPRESSED;
            long end = offset + 8 + Integer.toUnsignedLong(tag.getInt());
            if (end > file.size()) {
                throw new EOFException();
            }
            reader.new Variable(offset, compressed).list();
            offset = end;
        }
    }

    /** One element at the top of the file, read from its beginning. */
    private final class Variable {
        private final long offset;
        private final boolean compressed;
        private InputStream in = InputStream.nullInputStream();
        private long position;

        Variable(long offset, boolean compressed) {
            this.offset = offset;
            this.compressed = compressed;
        }

        void list() throws IOException {
            try (InputStream opened = open(0)) {
                in = opened;
                Tag tag = tag();
                unpacked += tag.bytes;
                Limits.checkRecordSize((double) unpacked);
                matrix(tag, "", null, 0);
            } finally {
                in = InputStream.nullInputStream();
            }
        }

        private InputStream open(long at) throws IOException {
            InputStream raw = new Window(file).from(offset + (compressed ? 8 : 0));
            InputStream opened = compressed ? new InflaterInputStream(raw) : raw;
            opened.skipNBytes(at);
            return opened;
        }

        /** @param given the name of a field or a cell; a variable has its own */
        private void matrix(Tag whole, String group, @Nullable String given, int depth) throws IOException {
            into.count();
            if (whole.type != MATRIX || depth > MAX_DEPTH) {
                throw new IOException("No matrix, or one nested too deeply");
            }
            if (whole.bytes == 0) {
                return;
            }
            int flags = small(tag(), 4).getInt();
            int kind = flags & 0xFF;
            long[] shape = kind == OPAQUE_CLASS ? new long[0] : shape();
            String own = StandardCharsets.ISO_8859_1.decode(small(tag(), 0)).toString();
            String name = given != null ? given : Row.shorten(own, 64);
            double count = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
            if (name.isEmpty()) {
                // The workspace of the file's objects.
                return;
            }
            if (kind == CELL_CLASS) {
                for (long i = 1; i <= count; i++) {
                    child(group, name + "{" + i + "}", depth);
                }
            } else if (kind == STRUCT_CLASS) {
                List<String> fields = fields();
                for (long i = 1; i <= count && !fields.isEmpty(); i++) {
                    for (String field : fields) {
                        child(ArrayFile.path(group, count == 1 ? name : name + "(" + i + ")"), field, depth);
                    }
                }
            } else if (kind == CHAR_CLASS && count <= MAX_TEXT) {
                into.addText(group, name, count == 0 ? "" : text(tag()));
            } else if (kind >= 6 && kind <= 15) {
                numbers(group, name, shape, (flags & COMPLEX_FLAG) != 0, count);
            } else {
                into.addUnreadable(group, name, kind == CHAR_CLASS ? "text" : "a table, an object or a sparse matrix");
            }
        }

        private void child(String group, String name, int depth) throws IOException {
            Tag tag = tag();
            matrix(tag, group, name, depth + 1);
            skipTo(tag.end);
        }

        private void numbers(String group, String name, long[] shape, boolean complex, double count)
                throws IOException {
            long[] sides = Arrays.stream(shape).filter(side -> side != 1).toArray();
            if (sides.length > 2 || count == 0) {
                into.addUnreadable(group, name, count == 0 ? "empty" : "more than two dimensions");
                return;
            }
            Tag realTag = tag();
            NumberArray.Source real = part(realTag, count);
            if (complex) {
                skipTo(realTag.end);
            }
            NumberArray.Source imag = complex ? part(tag(), count) : real;
            into.add(new NumberArray(
                    group,
                    name,
                    "",
                    sides.length > 0 ? sides[0] : 1,
                    sides.length > 1 ? sides[1] : 1,
                    complex,
                    Double.NaN,
                    imaginary -> (imaginary ? imag : real).open(imaginary)));
        }

        private NumberArray.Source part(Tag tag, double size) throws IOException {
            NumberType type = TYPES.get(tag.type);
            if (type == null || size * type.bytes != (double) tag.bytes) {
                throw new IOException("An array whose size is not that of its shape");
            }
            long count = tag.bytes / type.bytes;
            if (count > 1 && count > keptValues) {
                return imaginary -> new StreamedValues(open(tag.start), type, order, count);
            }
            keptValues -= (int) count;
            StreamedValues values = new StreamedValues(in, type, order, count);
            double[] kept = new double[(int) count];
            for (int i = 0; i < kept.length; i++) {
                kept[i] = values.at(i);
            }
            position += tag.bytes;
            return imaginary -> index -> kept[(int) index];
        }

        private long[] shape() throws IOException {
            ByteBuffer sides = small(tag(), 4);
            long[] shape = new long[sides.remaining() / 4];
            Arrays.setAll(shape, i -> Integer.toUnsignedLong(sides.getInt()));
            return shape;
        }

        private List<String> fields() throws IOException {
            int length = small(tag(), 4).getInt();
            String names = StandardCharsets.ISO_8859_1.decode(small(tag(), 0)).toString();
            return IntStream.range(0, length > 0 ? names.length() / length : 0)
                    .mapToObj(i -> Row.shorten(
                            names.substring(i * length, (i + 1) * length).split("\0", 2)[0], 64))
                    .toList();
        }

        private String text(Tag tag) throws IOException {
            boolean narrow = tag.type == UTF8 || tag.type <= 2;
            Charset wide = order == ByteOrder.LITTLE_ENDIAN ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
            return (narrow ? StandardCharsets.UTF_8 : wide)
                    .decode(small(tag, 0))
                    .toString();
        }

        /** Up to four bytes share eight with their tag. */
        private Tag tag() throws IOException {
            int first = take(4).getInt();
            if (first >>> 16 != 0) {
                return new Tag(first & 0xFFFF, position, first >>> 16, position + 4);
            }
            long bytes = Integer.toUnsignedLong(take(4).getInt());
            return new Tag(first, position, bytes, position + (bytes + 7) / 8 * 8);
        }

        private ByteBuffer small(Tag tag, int atLeast) throws IOException {
            if (tag.bytes < atLeast || tag.bytes > MAX_NAMES_BYTES) {
                throw new IOException("A header of " + tag.bytes + " bytes");
            }
            ByteBuffer content = take((int) tag.bytes);
            skipTo(tag.end);
            return content;
        }

        private ByteBuffer take(int bytes) throws IOException {
            byte[] taken = in.readNBytes(bytes);
            if (taken.length < bytes) {
                throw new EOFException();
            }
            position += bytes;
            return ByteBuffer.wrap(taken).order(order);
        }

        private void skipTo(long end) throws IOException {
            if (end < position || end > Limits.MAX_RECORD_BYTES) {
                throw new IOException("An element that does not fit in the one around it");
            }
            in.skipNBytes(end - position);
            position = end;
        }
    }
}
