package org.arcwise.formats.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.table.sweeps.NoSpectrumException;
import org.arcwise.formats.text.TextDecoding;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Excel 97 to 2003 workbooks, read record by record. Formulas give the values that were last calculated. */
public final class Xls implements Workbook {
    @Override
    public String name() {
        return "Excel 97 workbook";
    }

    @Override
    public boolean recognises(byte[] bytes) {
        return TextDecoding.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0);
    }

    @Override
    public Sheets sheets(byte[] bytes) {
        requireSoundHeader(bytes);
        Cells cells = new Cells();
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            if (!container.getRoot().hasEntryCaseInsensitive("Workbook")) {
                throw unreadable();
            }
            HSSFRequest request = new HSSFRequest();
            request.addListenerForAllRecords(cells.formats);
            new HSSFEventFactory().processWorkbookEvents(request, container);
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (EncryptedDocumentException locked) {
            throw unreadable();
        } catch (IOException | RuntimeException malformed) {
            // The library reports a malformed record with whatever exception it runs into.
            throw damaged("one of its records cannot be read");
        }
        cells.endSheet();
        return cells.sheets;
    }

    /** The library sets aside as much memory as the header's count of allocation sectors asks for. */
    private void requireSoundHeader(byte[] bytes) {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < 512) {
            throw damaged("it ends inside its header");
        }
        long sectorBytes = header.get(30) == 12 ? 4096 : 512;
        if ((Integer.toUnsignedLong(header.getInt(44)) - 2) * sectorBytes * sectorBytes / 4 > 2L * bytes.length) {
            throw damaged("it is shorter than its header says");
        }
    }

    private static NoSpectrumException unreadable() {
        return new NoSpectrumException(
                "The file seems to be a password-protected workbook, one from before Excel 97, or"
                        + " another Office document. Save it as .xlsx without a password, or as CSV.");
    }

    private static final class Cells {
        private final Sheets sheets = new Sheets();
        private final FormatTrackingHSSFListener formats = new FormatTrackingHSSFListener(this::take, Locale.ROOT);
        private final List<BoundSheetRecord> names = new ArrayList<>();
        /** Some programs write a sheet column by column. */
        private final Map<Integer, List<String>> rows = new TreeMap<>();

        private SSTRecord strings = new SSTRecord();
        private @Nullable FormulaRecord awaitingText;
        private boolean from1904;
        private int depth;
        private int streams;
        private long count;

        private void take(Record record) {
            if (record instanceof BOFRecord && depth++ == 0 && streams++ > 0) {
                endSheet();
                BoundSheetRecord[] ordered = BoundSheetRecord.orderByBofPosition(names);
                sheets.startSheet(streams - 2 < ordered.length ? ordered[streams - 2].getSheetname() : "Sheet");
            } else if (record instanceof EOFRecord) {
                depth--;
            } else if (record instanceof BoundSheetRecord sheet) {
                names.add(sheet);
                Limits.check(names.size(), Limits.MAX_SWEEPS, "sheets");
            } else if (record instanceof SSTRecord table) {
                strings = table;
            } else if (record instanceof DateWindow1904Record window) {
                from1904 = window.getWindowing() == 1;
            } else if (record instanceof StringRecord text && awaitingText != null) {
                put(awaitingText, Sheets.text(text.getString()));
                awaitingText = null;
            } else if (record instanceof CellValueRecordInterface cell && depth == 1) {
                // Deeper down are the copies that a chart keeps.
                put(cell, text(cell));
            }
        }

        private String text(CellValueRecordInterface cell) {
            if (cell instanceof NumberRecord number) {
                return number(cell, number.getValue());
            }
            if (cell instanceof FormulaRecord formula) {
                awaitingText = formula.hasCachedResultString() ? formula : null;
                return formula.getCachedResultTypeEnum() == CellType.NUMERIC
                        ? number(cell, formula.getValue())
                        : "#N/A";
            }
            if (cell instanceof LabelSSTRecord label) {
                return Sheets.text(strings.getString(label.getSSTIndex()).getString());
            }
            return cell instanceof LabelRecord label ? Sheets.text(label.getValue()) : "";
        }

        private String number(CellValueRecordInterface cell, double value) {
            String stored = Double.toString(value).replaceFirst("\\.0$", "");
            return Sheets.number(stored, value, formats.getFormatString(cell), from1904);
        }

        private void put(CellValueRecordInterface cell, String text) {
            if (text.isEmpty()) {
                return;
            }
            int column = Short.toUnsignedInt(cell.getColumn());
            Limits.check(column + 1L, Limits.MAX_COLUMNS, "columns");
            List<String> row = rows.computeIfAbsent(cell.getRow(), number -> new ArrayList<>());
            for (; row.size() <= column; count++) {
                row.add("");
            }
            Limits.check(count, Limits.MAX_WORKBOOK_CELLS, "cells in a workbook");
            row.set(column, text);
        }

        private void endSheet() {
            rows.forEach((index, cells) -> sheets.addRow(index + 1, cells));
            rows.clear();
        }
    }
}
