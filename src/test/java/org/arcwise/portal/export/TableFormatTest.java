package org.arcwise.portal.export;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class TableFormatTest {
    private static final List<String> TEXTS =
            List.of("=1+1", "-cell 2", "@x", "a;=2", "Ω \"quoted\", <b>\nnext", "007");

    private static byte[] written(TableFormat format) throws IOException {
        var table = new DataTable(
                "Sheet",
                List.of("name", "value", "missing"),
                () -> TEXTS.stream().map(text -> DataTable.row(text, -1.5e-9, Double.NaN)));
        var out = new ByteArrayOutputStream();
        format.write(List.of(table), out);
        return out.toByteArray();
    }

    @Test
    void csvDisarmsFormulasAndLeavesNumbersAlone() throws IOException {
        var rows = CsvReader.builder()
                .detectBomHeader(true)
                .ofNamedCsvRecord(new ByteArrayInputStream(written(TableFormat.CSV)))
                .stream()
                .toList();

        assertThat(rows)
                .extracting(row -> row.getField("name"))
                .containsExactly("'=1+1", "'-cell 2", "'@x", "a;'=2", TEXTS.get(4), "007");
        assertThat(rows.get(0).getFields()).endsWith("-1.5E-9", "");
    }

    @Test
    void aWorkbookHoldsTextAsTextAndNumbersAsNumbers() throws IOException {
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(written(TableFormat.XLSX)))) {
            var rows = workbook.getFirstSheet().read().stream().skip(1).toList();

            assertThat(rows).extracting(row -> row.getCellText(0)).isEqualTo(TEXTS);
            assertThat(rows).extracting(row -> row.getCell(0).getType()).containsOnly(CellType.STRING);
            assertThat(rows.get(0).getCell(1).asNumber().doubleValue()).isEqualTo(-1.5e-9);
        }
    }
}
