package org.arcwise.formats.records;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.arcwise.formats.records.NpyHeader.Field;

/**
 * A NumPy array of up to two dimensions, seen as columns along its longer one.
 *
 * @param entry its name in a .npz; empty for a .npy file
 */
record NpyArray(String entry, NpyHeader header) {
    interface Source {
        InputStream open(String entry) throws IOException;
    }

    String name() {
        return entry.replaceFirst("^.*/", "").replaceFirst("\\.npy$", "");
    }

    long rows() {
        long[] shape = header.shape();
        return shape.length == 0 ? 1 : Math.max(shape[0], shape[shape.length - 1]);
    }

    long width() {
        long[] shape = header.shape();
        return shape.length == 2
                ? Math.min(shape[0], shape[1])
                : header.fields().size();
    }

    boolean isTable() {
        return header.shape().length < 2 || (header.shape().length == 2 && !isStructured() && width() > 0);
    }

    private boolean isStructured() {
        return header.fields().size() > 1;
    }

    List<String> titles() {
        if (isStructured()) {
            return header.fields().stream().map(Field::name).toList();
        }
        if (width() == 1) {
            return List.of(name());
        }
        ColumnMeaning meaning = ColumnMeaning.of(name());
        String unit = meaning.unit().isEmpty() ? "" : " (" + meaning.unit() + ")";
        return IntStream.rangeClosed(1, (int) width())
                .mapToObj(column -> meaning.name() + " " + column + unit)
                .toList();
    }

    /** One cursor where rows are contiguous; otherwise one for each column, so that neither is held in memory. */
    List<Cursor> cursors(Source source) {
        long[] shape = header.shape();
        Field first = header.fields().get(0);
        if (shape.length < 2 || (shape[0] >= shape[1]) != header.fortranOrder()) {
            List<Field> row = isStructured() ? header.fields() : Collections.nCopies((int) width(), first);
            return List.of(new Cursor(source, entry, header.length(), row));
        }
        List<Cursor> cursors = new ArrayList<>();
        for (int column = 0; column < width(); column++) {
            cursors.add(new Cursor(source, entry, header.length() + column * rows() * first.bytes(), List.of(first)));
        }
        return cursors;
    }

    /** Reads some columns of each row in turn. It opens its stream at the first. */
    static final class Cursor implements Closeable {
        private final Source source;
        private final String entry;
        private final long offset;
        private final Field[] fields;
        private final int rowBytes;
        private final ByteBuffer buffer;
        private InputStream in = InputStream.nullInputStream();
        private boolean opened;

        private Cursor(Source source, String entry, long offset, List<Field> fields) {
            this.source = source;
            this.entry = entry;
            this.offset = offset;
            this.fields = fields.toArray(Field[]::new);
            rowBytes = fields.stream().mapToInt(Field::bytes).sum();
            buffer = ByteBuffer.allocate(rowBytes * 2048).limit(0);
        }

        /** Returns the position after the last value that it filled in. */
        int next(double[] row, int position) throws IOException {
            if (buffer.remaining() < rowBytes) {
                fill();
            }
            for (int i = 0; i < fields.length; i++) {
                row[position + i] = fields[i].read(buffer);
            }
            return position + fields.length;
        }

        private void fill() throws IOException {
            if (!opened) {
                opened = true;
                in = source.open(entry);
                in.skipNBytes(offset);
            }
            int read = in.readNBytes(buffer.array(), 0, buffer.capacity());
            if (read < rowBytes) {
                throw new EOFException();
            }
            buffer.position(0).limit(read);
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
