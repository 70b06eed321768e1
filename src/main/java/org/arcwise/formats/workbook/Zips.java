package org.arcwise.formats.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.arcwise.formats.Limits;
import org.arcwise.formats.text.TextDecoding;
import org.arcwise.spectrum.InvalidInputException;

/** Opens the zip archives that workbooks are, without trusting the sizes that they state. */
public final class Zips {
    static final String XLSX_PART = "xl/workbook.xml";
    static final String ODS_PART = "content.xml";

    private Zips() {}

    public static boolean isZip(byte[] head) {
        return TextDecoding.startsWith(head, 'P', 'K', 3, 4) || TextDecoding.startsWith(head, 'P', 'K', 5, 6);
    }

    /** Whether the archive is one document of an office suite, and not a folder of files. */
    public static boolean isDocument(ZipFile zip) {
        return zip.getEntry("[Content_Types].xml") != null
                || zip.getEntry(XLSX_PART) != null
                || (zip.getEntry(ODS_PART) != null && zip.getEntry("mimetype") != null);
    }

    /** Copies at most one byte more than the limit, and returns how many were copied. */
    public static long copyAtMost(InputStream in, OutputStream out, long limit) throws IOException {
        byte[] buffer = new byte[16_384];
        long copied = 0;
        while (copied <= limit) {
            int read = in.read(buffer, 0, (int) Math.min(buffer.length, limit + 1 - copied));
            if (read < 0) {
                break;
            }
            out.write(buffer, 0, read);
            copied += read;
        }
        return copied;
    }

    static ZipFile open(byte[] bytes) throws IOException {
        SeekableByteChannel channel = new SeekableInMemoryByteChannel(bytes);
        return ZipFile.builder().setSeekableByteChannel(channel).get();
    }

    static boolean has(byte[] bytes, String part) {
        if (!isZip(bytes)) {
            return false;
        }
        try (ZipFile zip = open(bytes)) {
            return zip.getEntry(part) != null;
        } catch (IOException | IllegalArgumentException notAnArchive) {
            return false;
        }
    }

    /** Unpacks every part into nothing, to refuse a workbook that expands too far before a parser sees it. */
    static void checkExpansion(ZipFile zip) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        Limits.check(entries.size(), Limits.MAX_ZIP_ENTRIES, "parts in a workbook");
        long room = Limits.MAX_WORKBOOK_BYTES;
        for (ZipArchiveEntry entry : entries) {
            // Every part but a sheet is held in memory whole, at several times its size.
            boolean streamed =
                    entry.getName().equals(ODS_PART) || entry.getName().matches("xl/(worksheets|media)/.*");
            long limit = Math.min(room, streamed ? room : Limits.MAX_WORKBOOK_BYTES / 4);
            try (InputStream in = zip.getInputStream(entry)) {
                long size = copyAtMost(in, OutputStream.nullOutputStream(), limit);
                if (size > limit) {
                    throw new InvalidInputException(
                            "The workbook expands past the limit of " + Limits.MAX_WORKBOOK_BYTES / Limits.MEGABYTE
                                    + " MB, or a quarter of that outside its sheets. Save the spectra in smaller workbooks, or as CSV.");
                }
                room -= size;
            }
        }
    }
}
