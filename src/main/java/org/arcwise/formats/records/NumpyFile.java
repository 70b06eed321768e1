package org.arcwise.formats.records;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** An open .npy file, or a .npz, which is a zip of them. */
final class NumpyFile implements Closeable, NpyArray.Source {
    private static final int MOST_ARRAYS = 1000;

    private final Path file;
    private final @Nullable ZipFile zip;

    NumpyFile(Path file) throws IOException {
        this.file = file;
        zip = isNpy(file) ? null : new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    static boolean recognises(Path file) throws IOException {
        if (isNpy(file)) {
            return true;
        }
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(file), StandardCharsets.ISO_8859_1)) {
            ZipEntry first = in.getNextEntry();
            return first != null
                    && Arrays.equals(in.readNBytes(NpyHeader.MAGIC.length), NpyHeader.MAGIC)
                    && !isFolder(file);
        } catch (IOException | IllegalArgumentException notAReadableZip) {
            return false;
        }
    }

    /** A zip of other files too, or of several arrays that are each a whole record, is a folder and not one .npz. */
    private static boolean isFolder(Path file) {
        try (NumpyFile numpy = new NumpyFile(file)) {
            List<NpyArray> tables =
                    numpy.arrays().stream().filter(array -> array.rows() > 1).toList();
            return Objects.requireNonNull(numpy.zip).stream()
                            .anyMatch(entry -> !entry.getName().endsWith(".npy"))
                    || (tables.size() > 1
                            && tables.stream()
                                    .allMatch(array -> array.width() > 1
                                            && ColumnMeaning.of(array.name()).is(ColumnMeaning.Quantity.OTHER)));
        } catch (IOException | IllegalArgumentException damaged) {
            return false;
        }
    }

    private static boolean isNpy(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(NpyHeader.MAGIC.length), NpyHeader.MAGIC);
        }
    }

    @Override
    public InputStream open(String entry) throws IOException {
        return zip == null ? Files.newInputStream(file) : zip.getInputStream(zip.getEntry(entry));
    }

    /** Those of real numbers and up to two dimensions. */
    List<NpyArray> arrays() throws IOException {
        List<String> entries = zip == null
                ? List.of("")
                : zip.stream()
                        .limit(MOST_ARRAYS)
                        .map(ZipEntry::getName)
                        .filter(name -> name.endsWith(".npy"))
                        .toList();
        List<NpyArray> arrays = new ArrayList<>();
        for (String entry : entries) {
            try (InputStream in = open(entry)) {
                NpyHeader.read(in)
                        .map(header -> new NpyArray(entry, header))
                        .filter(NpyArray::isTable)
                        .ifPresent(arrays::add);
            }
        }
        return arrays;
    }

    /** The first rows of arrays set side by side, in an array that is reused. */
    void read(List<NpyArray> arrays, long count, Consumer<double[]> rows) throws IOException {
        List<NpyArray.Cursor> cursors =
                arrays.stream().flatMap(array -> array.cursors(this).stream()).toList();
        double[] row =
                new double[(int) arrays.stream().mapToLong(NpyArray::width).sum()];
        try {
            for (long i = 0; i < count; i++) {
                int position = 0;
                for (NpyArray.Cursor cursor : cursors) {
                    position = cursor.next(row, position);
                }
                rows.accept(row);
            }
        } finally {
            for (NpyArray.Cursor cursor : cursors) {
                cursor.close();
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
    }
}
