package org.arcwise.formats.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.arcwise.formats.limits.Limits;
import org.arcwise.formats.text.TextDecoding;
import org.arcwise.spectrum.InvalidInputException;

/** Opens the zip archives that workbooks are, without trusting the sizes that they state. */
public final class Zips {
    static final String XLSX_PART = "xl/workbook.xml";
    static final String ODS_PART = "content.xml";

    private static final int DIRECTORY_RECORD = 0x504B0102;

    private Zips() {}

    public static boolean isZip(byte[] head) {
        return TextDecoding.startsWith(head, 'P', 'K', 3, 4) || TextDecoding.startsWith(head, 'P', 'K', 5, 6);
    }

    /** Whether the archive is one document of an office suite, and not a folder of files. */
    static boolean isDocument(ZipFile zip) {
        return zip.getEntry("[Content_Types].xml") != null
                || zip.getEntry(XLSX_PART) != null
                || (zip.getEntry(ODS_PART) != null && zip.getEntry("mimetype") != null);
    }

    /** Unpacks at most one byte more than the limit, and returns how many came out. A wrong checksum is an error. */
    static long unpack(ZipFile zip, ZipArchiveEntry entry, OutputStream out, long limit) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] buffer = new byte[16_384];
            long size = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                out.write(buffer, 0, (int) Math.min(read, limit + 1 - size));
                size += read;
                if (size > limit) {
                    return limit + 1;
                }
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException("Wrong checksum");
            }
            return size;
        }
    }

    /**
     * Opening an archive loads its whole directory, so the directory's records are counted first. The margin is for
     * folders, hidden files and the workbooks inside.
     */
    static void checkDirectory(InputStream in) throws IOException {
        byte[] buffer = new byte[65_536];
        int window = 0;
        long records = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            for (int i = 0; i < read; i++) {
                window = window << 8 | Byte.toUnsignedInt(buffer[i]);
                records += window == DIRECTORY_RECORD ? 1 : 0;
            }
            Limits.check(records / 15, Limits.MAX_ZIP_ENTRIES, "files in a zip");
        }
    }

    static ZipFile open(byte[] bytes) throws IOException {
        checkDirectory(new ByteArrayInputStream(bytes));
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
            boolean sheet = entry.getName().equals(ODS_PART) || entry.getName().matches("xl/worksheets/[^/]*");
            boolean streamed = sheet || entry.getName().matches("(xl/media|Pictures)/.*");
            long limit = Math.min(room, streamed ? room : Limits.MAX_WORKBOOK_BYTES / 4);
            long size = unpack(zip, entry, sheet ? new SheetGuard() : OutputStream.nullOutputStream(), limit);
            if (size > limit) {
                throw new InvalidInputException(
                        "The workbook expands past the limit of " + Limits.MAX_WORKBOOK_BYTES / Limits.MEGABYTE
                                + " MB, or a quarter of that outside its sheets. Save the spectra in smaller workbooks, or as CSV.");
            }
            room -= size;
        }
    }
}
