package org.arcwise.formats;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.arcwise.formats.table.sweeps.NoSpectrumException;

/** Names the kinds of file that end up in a folder of spectra without being one. */
final class ForeignFiles {
    private static final String ARCHIVE = "a compressed archive. Unpack it, or pack its files as a zip";
    private static final String PICTURE = "a picture, which holds no impedance values. Upload the data file instead";
    private static final Map<String, String> SIGNATURES = Map.ofEntries(
            Map.entry("\u0089PNG", PICTURE),
            Map.entry("\u00FF\u00D8\u00FF", PICTURE),
            Map.entry("GIF8", PICTURE),
            Map.entry("II*\0", PICTURE),
            Map.entry("MM\0*", PICTURE),
            Map.entry(
                    "RIFF", "a picture, sound or video, which holds no impedance values. Upload the data file instead"),
            Map.entry("%PDF", "a PDF document. Upload the data file instead"),
            Map.entry(
                    "PK\u0003\u0004",
                    "a zip archive or an Office document, but no readable workbook. Upload the data files in it"),
            Map.entry("\u001F\u008B", ARCHIVE),
            Map.entry("7z\u00BC\u00AF", ARCHIVE),
            Map.entry("Rar!", ARCHIVE),
            Map.entry("TDSh", "the index of a TDMS file, which holds no values. Upload the .tdms file"),
            Map.entry("\u0089HDF", "an HDF5 file. Export its data as CSV"),
            Map.entry("\u0093NUMPY", "a NumPy array. Export the spectrum as CSV"),
            Map.entry("CPYA", "an Origin project. Export its worksheet as CSV"),
            Map.entry("SQLite format", "a database. Export the spectrum as text"),
            Map.entry("EC-LAB SETTING", "an EC-Lab settings file, without data. Upload the .mpr or .mpt file instead"),
            Map.entry("version https://git-lfs", "a Git LFS pointer. Fetch the file that it stands for"));

    private ForeignFiles() {}

    static void refuseBySignature(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1);
        SIGNATURES.forEach((signature, kind) -> refuseIf(head.startsWith(signature), kind));
        refuseIf(head.startsWith("BM") && head.startsWith("\0\0\0\0", 6), PICTURE);
    }

    static void refuseByText(String text) {
        String head = text.substring(0, Math.min(text.length(), 2048)).strip();
        long controls = head.chars()
                .filter(c -> c < ' ' && !Character.isWhitespace(c) && c != 0x1A)
                .count();
        refuseIf(
                controls > 0.02 * head.length(),
                "binary data in a format that is not known. Export the spectrum as text");
        refuseIf(head.startsWith("<") && head.contains("<svg"), PICTURE);
        refuseIf(
                head.matches("(?is)<(\\?xml|!doctype|html).*"),
                "an XML document or a web page. Export the spectrum as CSV");
        refuseIf(
                head.matches("(?s)(\\[\\s*)?\\{\\s*\".*"),
                "JSON in a layout that is not known. Export the spectrum as CSV");
    }

    private static void refuseIf(boolean condition, String kind) {
        if (condition) {
            throw new NoSpectrumException("The file seems to be " + kind + ".");
        }
    }
}
