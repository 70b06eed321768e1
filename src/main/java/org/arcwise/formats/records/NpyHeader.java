package org.arcwise.formats.records;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of an array in NumPy's .npy format, versions 1 to 3.
 *
 * @param fields one without a name for a plain array, or those of a structured one
 * @param length of the header in bytes
 */
record NpyHeader(List<Field> fields, long[] shape, boolean fortranOrder, int length) {
    static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int LONGEST = 1 << 16;
    private static final String TYPE = "'([<>|=])(f[48]|[iu][1248]|b1)'";
    private static final Pattern PLAIN = Pattern.compile("'descr':\\s*" + TYPE);
    private static final Pattern STRUCTURED = Pattern.compile("'descr':\\s*\\[(.*)]");
    private static final Pattern FIELD = Pattern.compile("\\G[,\\s]*\\('([^']*)',\\s*" + TYPE + "\\)");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([\\d,L ]{0,80})\\)");

    record Field(String name, ByteOrder order, char kind, int bytes) {
        double read(ByteBuffer buffer) {
            buffer.order(order);
            if (kind == 'f') {
                return bytes == 8 ? buffer.getDouble() : buffer.getFloat();
            }
            long value = switch (bytes) {
                case 1 -> buffer.get();
                case 2 -> buffer.getShort();
                case 4 -> buffer.getInt();
                default -> buffer.getLong();
            };
            return (double) (kind == 'u' && bytes < 8 ? value & ((1L << (8 * bytes)) - 1) : value);
        }
    }

    /** Empty for an array of anything but real numbers. Pickled objects are never unpacked. */
    static Optional<NpyHeader> read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
            throw new IOException("No .npy signature");
        }
        int version = in.readUnsignedByte();
        in.readUnsignedByte();
        int size = version == 1 ? Short.reverseBytes(in.readShort()) & 0xffff : Integer.reverseBytes(in.readInt());
        if (size < 0 || size > LONGEST) {
            throw new IOException("An .npy header of " + size + " bytes");
        }
        byte[] bytes = new byte[size];
        in.readFully(bytes);
        String text = new String(bytes, version < 3 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
        Matcher shape = SHAPE.matcher(text);
        if (!shape.find()) {
            throw new IOException("An .npy header without a shape");
        }
        long[] dimensions = Arrays.stream(shape.group(1).split("[,L ]+"))
                .filter(digits -> !digits.isEmpty())
                .mapToLong(digits -> (long) Double.parseDouble(digits))
                .toArray();
        List<Field> fields = fields(text);
        boolean fortranOrder = text.replace(" ", "").contains("'fortran_order':True");
        return fields.isEmpty()
                ? Optional.empty()
                : Optional.of(new NpyHeader(fields, dimensions, fortranOrder, size + (version == 1 ? 10 : 12)));
    }

    private static List<Field> fields(String text) {
        Matcher plain = PLAIN.matcher(text);
        if (plain.find()) {
            return List.of(field("", plain.group(1), plain.group(2)));
        }
        Matcher structured = STRUCTURED.matcher(text);
        if (!structured.find()) {
            return List.of();
        }
        List<Field> fields = new ArrayList<>();
        Matcher field = FIELD.matcher(structured.group(1));
        int end = 0;
        while (field.find()) {
            fields.add(field(field.group(1), field.group(2), field.group(3)));
            end = field.end();
        }
        return end == structured.group(1).length() ? fields : List.of();
    }

    private static Field field(String name, String order, String type) {
        return new Field(
                name,
                order.equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                type.charAt(0),
                type.charAt(1) - '0');
    }

    /** As a double, since a damaged shape can overflow a long. */
    double dataBytes() {
        return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b)
                * fields.stream().mapToInt(Field::bytes).sum();
    }
}
