package org.arcwise.formats.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.arcwise.spectrum.InvalidInputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Excel workbooks. Formulas give the values that were last calculated. */
public final class Xlsx implements Workbook {

    @Override
    public String name() {
        return "Excel workbook";
    }

    @Override
    public boolean recognises(byte[] bytes) {
        return Zips.has(bytes, Zips.XLSX_PART);
    }

    @Override
    public Sheets sheets(byte[] bytes) {
        Sheets sheets = new Sheets();
        try (ZipFile zip = Zips.open(bytes)) {
            Zips.checkExpansion(zip);
            // Styles tell dates from numbers, but simple exporters write none.
            boolean hasStyles = zip.getEntry("xl/styles.xml") != null;
            try (ReadableWorkbook workbook = new ReadableWorkbook(
                    new ByteArrayInputStream(StrictXlsx.madeOrdinary(zip, bytes)),
                    new ReadingOptions(hasStyles, true))) {
                for (Sheet sheet : workbook.getSheets().toList()) {
                    sheets.startSheet(sheet.getName());
                    try (var rows = sheet.openStream()) {
                        rows.forEach(row -> sheets.addRow(
                                row.getRowNum(),
                                row.stream()
                                        .map(cell -> text(cell, workbook.isDate1904()))
                                        .toList()));
                    }
                }
            }
        } catch (InvalidInputException pastLimit) {
            throw pastLimit;
        } catch (IOException | RuntimeException malformed) {
            // The library reports a malformed part with whatever exception it runs into.
            throw damaged("one of its parts cannot be unpacked or parsed");
        }
        return sheets;
    }

    private static String text(@Nullable Cell cell, boolean from1904) {
        String stored = cell == null ? null : cell.getRawValue();
        if (cell == null || stored == null) {
            return "";
        }
        if (!(cell.getValue() instanceof Number number)) {
            return Sheets.text(stored);
        }
        return Sheets.number(stored, number.doubleValue(), cell.getDataFormatString(), from1904);
    }
}
