package org.arcwise.formats.companions;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arcwise.formats.text.Row;

/** Finds the rows of a table that name a file. */
final class FileRows {
    private final int fileColumn;
    private final Map<String, List<Row>> rowsByStem;

    FileRows(List<Row> rows, int fileColumn) {
        this.fileColumn = fileColumn;
        rowsByStem = rows.stream().collect(Collectors.groupingBy(row -> stem(written(row))));
    }

    /** The rows that name the file by its path, else by its name, else by its name without the extension. */
    List<Row> of(String filePath) {
        String file = path(filePath);
        String base = base(file);
        List<Row> similar = Stream.of(stem(file), stem(stem(file)))
                .distinct()
                .flatMap(key -> rowsByStem.getOrDefault(key, List.of()).stream())
                .toList();
        List<Predicate<String>> tests = List.of(
                written -> ("/" + file).endsWith("/" + written),
                written -> ("/" + written).endsWith("/" + file),
                written -> base(written).equals(base),
                written -> base(written).equals(stem(file)));
        for (Predicate<String> test : tests) {
            List<Row> found =
                    similar.stream().filter(row -> test.test(written(row))).toList();
            if (!found.isEmpty()) {
                // Rows for namesakes in different folders cannot be told apart.
                return found.stream().map(this::written).distinct().count() == 1 ? found : List.of();
            }
        }
        return List.of();
    }

    private String written(Row row) {
        return path(row.cell(fileColumn));
    }

    private static String path(String written) {
        return Normalizer.normalize(written, Normalizer.Form.NFC)
                .replace('\\', '/')
                .replaceFirst("^\\./", "")
                .toLowerCase(Locale.ROOT);
    }

    private static String base(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static String stem(String path) {
        return base(path).replaceFirst("\\.[^.]*$", "");
    }
}
