package org.arcwise.formats.workbook;

import java.io.OutputStream;
import org.arcwise.formats.limits.Limits;

/** Watches a sheet's XML go by. A parser holds a whole row in memory, so no row may be huge or address a far-off column. */
final class SheetGuard extends OutputStream {
    private static final int MAX_ROW_BYTES = 4 * Limits.MEGABYTE;
    private static final int MAX_COLUMN_LETTERS = 3;
    private static final int ROW_END = lastFour("row>");
    private static final int ADDRESS = lastFour(" r=\"");
    private static final int SINGLE_QUOTED_ADDRESS = lastFour(" r='");

    private int window;
    private int rowBytes;
    /** Of the address being read; negative outside one. */
    private int columnLetters = -1;

    @Override
    public void write(int b) {
        window = window << 8 | (b & 0xFF);
        rowBytes = window == ROW_END ? 0 : rowBytes + 1;
        if (window == ADDRESS || window == SINGLE_QUOTED_ADDRESS) {
            columnLetters = 0;
        } else if (columnLetters >= 0) {
            columnLetters = Character.isLetter(b) ? columnLetters + 1 : -1;
        }
        Limits.check(rowBytes, MAX_ROW_BYTES, "bytes in one row of a sheet");
        Limits.check(columnLetters, MAX_COLUMN_LETTERS, "letters in the name of a column");
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            write(bytes[i]);
        }
    }

    private static int lastFour(String text) {
        return text.chars().reduce(0, (window, c) -> window << 8 | c);
    }
}
