package org.arcwise.portal.fits;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.arcwise.circuit.Draws;

/**
 * The stored form of draws, big-endian: a format byte, the numbers of chains, columns and draws, and then for each
 * column its name and its values as 32-bit floats, whose seven digits are far finer than any posterior's width.
 */
final class DrawsCodec {
    private static final int FORMAT = 1;

    private DrawsCodec() {}

    static byte[] encode(Draws draws) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(FORMAT);
            out.writeInt(draws.chains());
            out.writeInt(draws.columns().size());
            out.writeInt(draws.size());
            for (Map.Entry<String, double[]> column : draws.columns().entrySet()) {
                out.writeUTF(column.getKey());
                ByteBuffer values = ByteBuffer.allocate(Float.BYTES * draws.size());
                Arrays.stream(column.getValue()).forEach(value -> values.putFloat((float) value));
                out.write(values.array());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Draws decode(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            int format = in.readByte();
            if (format != FORMAT) {
                throw new IllegalStateException("Draws of format " + format + " come from a later release");
            }
            int chains = in.readInt();
            int count = in.readInt();
            int size = in.readInt();
            Map<String, double[]> columns = new LinkedHashMap<>();
            for (int i = 0; i < count; i++) {
                String name = in.readUTF();
                ByteBuffer values = ByteBuffer.wrap(in.readNBytes(Float.BYTES * size));
                columns.put(
                        name,
                        IntStream.range(0, size)
                                .mapToDouble(draw -> values.getFloat(Float.BYTES * draw))
                                .toArray());
            }
            return new Draws(chains, columns);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
