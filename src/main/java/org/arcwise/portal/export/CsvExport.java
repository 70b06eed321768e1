package org.arcwise.portal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.arcwise.portal.history.History;
import org.arcwise.portal.http.ApiNames;
import org.jspecify.annotations.Nullable;

/** A table that another feature writes as CSV, by the same rules as any export. */
public final class CsvExport {
    private final DataTable table;

    private CsvExport(DataTable table) {
        this.table = table;
    }

    /** It can be written once. */
    public static CsvExport of(List<String> header, Stream<List<@Nullable Object>> rows) {
        return new CsvExport(new DataTable("", header, () -> rows));
    }

    /** All of a history's tables, by their names in the API. */
    public static Map<String, CsvExport> of(History history, Map<Long, String> causes) {
        return Arrays.stream(StackTables.StackTable.values())
                .collect(
                        Collectors.toMap(ApiNames::of, table -> new CsvExport(StackTables.of(table, history, causes))));
    }

    /** Leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        TableFormat.CSV.write(List.of(table), CloseShieldOutputStream.wrap(out));
    }
}
