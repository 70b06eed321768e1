package org.arcwise.portal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table to export. A cell is text, a number, a time, a truth value or null; rows are made as they are written. */
record DataTable(String title, List<String> header, Supplier<Stream<List<@Nullable Object>>> rows) {
    /** A table of equally long columns of numbers. */
    static DataTable ofColumns(String title, Map<String, double[]> columns) {
        int length = columns.values().iterator().next().length;
        return new DataTable(
                title,
                List.copyOf(columns.keySet()),
                () -> IntStream.range(0, length)
                        .mapToObj(row -> columns.values().stream()
                                .<@Nullable Object>map(column -> column[row])
                                .toList()));
    }

    static List<@Nullable Object> row(@Nullable Object... cells) {
        return new ArrayList<>(Arrays.asList(cells));
    }
}
