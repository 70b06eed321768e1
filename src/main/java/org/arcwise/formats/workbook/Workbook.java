package org.arcwise.formats.workbook;

import java.util.List;
import org.arcwise.formats.instruments.BinaryFormat;
import org.arcwise.formats.table.Table;

/** A format of sheets of cells, which may hold spectra or a table of conditions. */
public interface Workbook extends BinaryFormat {
    Sheets sheets(byte[] bytes);

    @Override
    default List<Table> tables(byte[] bytes) {
        return sheets(bytes).tables();
    }

    static List<Workbook> all() {
        return List.of(new Xlsx(), new Ods(), new Xls());
    }
}
