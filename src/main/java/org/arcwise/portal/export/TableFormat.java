package org.arcwise.portal.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.portal.http.Downloads;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** The file types of an export. In both, what a user typed stays text. */
public enum TableFormat {
    CSV("text/csv; charset=utf-8") {
        @Override
        void write(List<DataTable> tables, OutputStream out) throws IOException {
            DataTable table = tables.get(0);
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            // Without the mark, Excel reads Ω in the local code page.
            text.write('\uFEFF');
            try (CsvWriter csv = CsvWriter.builder().build(text)) {
                csv.writeRecord(
                        table.header().stream().map(TableFormat::csvCell).toList());
                table.rows()
                        .get()
                        .forEach(row -> csv.writeRecord(
                                row.stream().map(TableFormat::csvCell).toList()));
            }
        }
    },
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet") {
        @Override
        void write(List<DataTable> tables, OutputStream out) throws IOException {
            try (Workbook workbook = new Workbook(out, "Arcwise", null)) {
                for (DataTable table : tables) {
                    writeSheet(table, workbook.newWorksheet(table.title()));
                }
            }
        }
    };

    /** What a spreadsheet would take for a formula, at the start of the cell or of a part that it splits off. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[ \"]*[=+\\-@])");

    private final String mediaType;

    TableFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    /** A CSV file holds the first table alone; a workbook has a sheet for each. */
    abstract void write(List<DataTable> tables, OutputStream out) throws IOException;

    /** The table asked for; else all of them for a workbook, and the first for CSV. */
    <T> Stream<T> choose(@Nullable T asked, T[] all) {
        return asked != null ? Stream.of(asked) : Arrays.stream(all).limit(this == CSV ? 1 : all.length);
    }

    Response download(String name, List<DataTable> tables) {
        String content = this == XLSX && tables.size() > 1
                ? ""
                : " " + tables.get(0).title().toLowerCase(Locale.ROOT);
        return Downloads.attachment(name + content + "." + ApiNames.of(this), mediaType, out -> write(tables, out));
    }

    private static String csvCell(@Nullable Object cell) {
        if (cell instanceof String text) {
            return FORMULA.matcher(text).replaceAll("$1'");
        }
        return isBlank(cell) ? "" : String.valueOf(cell);
    }

    private static void writeSheet(DataTable table, Worksheet sheet) throws IOException {
        for (int column = 0; column < table.header().size(); column++) {
            sheet.value(0, column, table.header().get(column));
            sheet.style(0, column).bold().set();
            sheet.width(column, Math.max(14, table.header().get(column).length() + 2));
        }
        sheet.freezePane(0, 1);
        Iterator<List<@Nullable Object>> rows = table.rows().get().iterator();
        for (int row = 1; rows.hasNext(); row++) {
            List<@Nullable Object> cells = rows.next();
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                if (cell instanceof Boolean truth) {
                    sheet.value(row, column, truth);
                } else if (cell instanceof Instant time) {
                    sheet.value(row, column, time.atZone(ZoneOffset.UTC));
                    sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
                } else if (cell instanceof String text) {
                    sheet.value(row, column, text);
                } else if (cell instanceof Number number && !isBlank(number)) {
                    sheet.value(row, column, number);
                }
            }
            // Keeps a long table out of memory.
            if (row % 500 == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static boolean isBlank(@Nullable Object cell) {
        return cell == null || (cell instanceof Double number && !Double.isFinite(number));
    }
}
