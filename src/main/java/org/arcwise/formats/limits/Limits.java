package org.arcwise.formats.limits;

import java.util.Locale;
import org.arcwise.spectrum.InvalidInputException;

/** What one file may hold. Together these keep a read inside a 512 MB heap. */
public final class Limits {
    public static final int MEGABYTE = 1 << 20;
    public static final int MAX_FILE_BYTES = 50 * MEGABYTE;
    public static final int MAX_SWEEPS = 2_000;
    public static final int MAX_FILE_POINTS = 2_000_000;
    public static final int MAX_LINES = 3_000_000;
    public static final int MAX_LINE_CHARS = 200_000;
    public static final int MAX_COLUMNS = 8_192;
    public static final int MAX_WORKBOOK_BYTES = 100 * MEGABYTE;
    public static final int MAX_WORKBOOK_CELLS = 1_500_000;
    public static final int MAX_ZIP_ENTRIES = 5_000;
    public static final int MAX_ZIP_BYTES = 500 * MEGABYTE;

    /** For a time record, and for what a file of arrays unpacks to. */
    public static final long MAX_RECORD_BYTES = 2_000_000_000L;

    public static final int MAX_ARRAYS = 50_000;

    private Limits() {}

    public static void checkRecordSize(double bytes) {
        if (bytes > MAX_RECORD_BYTES) {
            throw new InvalidInputException("The record holds " + Math.round(bytes / 1e6) + " MB, and the limit is"
                    + " 2,000 MB. Split it into shorter records and join them, or save it as 32-bit .npy.");
        }
    }

    public static void checkFileSize(long bytes) {
        if (bytes > MAX_FILE_BYTES) {
            throw new InvalidInputException("The file is larger than the limit of " + MAX_FILE_BYTES / MEGABYTE
                    + " MB for a spectrum file. Export only the impedance, or split the file.");
        }
    }

    /** Refuses the file once it holds more than {@code limit} of {@code things}. */
    public static void check(long count, int limit, String things) {
        if (count > limit) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT, "The file is past the limit of %,d %s. Split it into smaller files.", limit, things));
        }
    }
}
