package org.arcwise.formats.arrays;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A vector or a matrix, stored column by column.
 *
 * @param group the struct or the TDMS group that holds it; empty at the top
 * @param unit empty where the file states none
 * @param stepS between its samples; NaN where the file states none
 */
public record NumberArray(
        String group, String name, String unit, long rows, long columns, boolean complex, double stepS, Source source) {
    /** Reads values by their place in the array, which may only rise from one call to the next. */
    public interface Values {
        double at(long index) throws IOException;
    }

    public interface Source {
        Values open(boolean imaginary) throws IOException;
    }

    /** One vector of real numbers in an array. */
    public record Column(NumberArray array, String name, boolean imaginary, long first, long stride, long length) {
        /** As a table's header would have it. */
        public String title() {
            return name + (array.unit.isEmpty() ? "" : " (" + array.unit + ")");
        }

        public String path() {
            return (array.group.isEmpty() ? "" : array.group + ".") + name;
        }

        public Values open() throws IOException {
            Values values = array.source.open(imaginary);
            return index -> values.at(first + index * stride);
        }

        public double[] read(int count) throws IOException {
            Values values = open();
            double[] read = new double[count];
            for (int i = 0; i < count; i++) {
                read[i] = values.at(i);
            }
            return read;
        }
    }

    public long length() {
        return Math.max(rows, columns);
    }

    public long width() {
        return Math.min(rows, columns);
    }

    public String path() {
        return (group.isEmpty() ? "" : group + ".") + name;
    }

    /** Its columns if they have this length, and otherwise its rows. */
    public List<Column> vectors(long length) {
        boolean down = rows == length;
        long count = down ? columns : rows;
        List<Column> vectors = new ArrayList<>();
        for (long i = 0; i < count; i++) {
            String own = count == 1 ? name : name + " " + (i + 1);
            for (String part : complex ? List.of("Re ", "Im ") : List.of("")) {
                vectors.add(
                        new Column(this, part + own, part.equals("Im "), down ? i * rows : i, down ? 1 : rows, length));
            }
        }
        return vectors;
    }

    String describe() {
        return path() + " (" + (width() == 1 ? Long.toString(length()) : rows + " × " + columns)
                + (complex ? " complex" : "") + (length() == 1 ? " value)" : " values)");
    }
}
