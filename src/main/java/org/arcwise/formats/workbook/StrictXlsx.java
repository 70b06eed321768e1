package org.arcwise.formats.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Excel's Strict format has namespaces of its own and writes dates as ISO text. The workbook library knows neither. */
final class StrictXlsx {
    private static final Map<String, String> ORDINARY = Map.of(
            " t=\"d\"", " t=\"str\"",
            " t='d'", " t='str'",
            "purl.oclc.org/ooxml/officeDocument/", "schemas.openxmlformats.org/officeDocument/2006/",
            "purl.oclc.org/ooxml/spreadsheetml/", "schemas.openxmlformats.org/spreadsheetml/2006/");
    private static final int BLOCK_BYTES = 1 << 16;

    private StrictXlsx() {}

    /** The same workbook without those two habits. Its expansion must have been checked. */
    static byte[] madeOrdinary(ZipFile zip, byte[] original) throws IOException {
        List<ZipArchiveEntry> parts = Collections.list(zip.getEntries()).stream()
                .filter(entry -> entry.getName().matches(".*\\.(xml|rels)"))
                .toList();
        boolean strict = false;
        for (ZipArchiveEntry part : parts) {
            strict = strict || rewrite(zip, part, OutputStream.nullOutputStream());
        }
        if (!strict) {
            return original;
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : parts) {
                out.putNextEntry(new ZipEntry(part.getName()));
                rewrite(zip, part, out);
            }
        }
        return packed.toByteArray();
    }

    /** Returns whether anything changed. Blocks are cut before a tag, so that no attribute is cut in two. */
    private static boolean rewrite(ZipFile zip, ZipArchiveEntry part, OutputStream out) throws IOException {
        boolean changed = false;
        try (InputStream in = zip.getInputStream(part)) {
            String carried = "";
            for (boolean more = true; more; ) {
                byte[] block = in.readNBytes(BLOCK_BYTES);
                more = block.length > 0;
                String text = carried + new String(block, StandardCharsets.ISO_8859_1);
                int cut = more && text.lastIndexOf('<') > 0 ? text.lastIndexOf('<') : text.length();
                carried = text.substring(cut);
                String ordinary = text.substring(0, cut);
                for (Map.Entry<String, String> habit : ORDINARY.entrySet()) {
                    changed |= ordinary.contains(habit.getKey());
                    ordinary = ordinary.replace(habit.getKey(), habit.getValue());
                }
                out.write(ordinary.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return changed;
    }
}
