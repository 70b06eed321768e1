package org.arcwise.formats.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Turns bytes into text: by the byte order mark, else UTF-16 by its zero bytes, else UTF-8, else a Windows code page. */
public final class TextDecoding {
    private static final int HEAD_BYTES = 4096;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CYRILLIC = Charset.forName("windows-1251");

    private TextDecoding() {}

    /** The text without byte order marks, wherever they stand: joined files have several. */
    public static String decode(byte[] bytes) {
        return new String(bytes, charsetOf(bytes)).replace("\uFEFF", "");
    }

    /** Works on a whole file or on its beginning. */
    public static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || (mostlyZero(bytes, 1) && !mostlyZero(bytes, 0))) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (mostlyZero(bytes, 0) && !mostlyZero(bytes, 1))) {
            return StandardCharsets.UTF_16BE;
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes)) {
            return StandardCharsets.UTF_8;
        }
        return hasCyrillicWord(bytes) ? CYRILLIC : WESTERN;
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
    }

    private static boolean mostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, HEAD_BYTES) / 2;
        return IntStream.range(0, pairs).filter(i -> bytes[2 * i + parity] == 0).count() > 0.6 * pairs;
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(input, scratch.clear(), false);
        } while (result.isOverflow());
        return !result.isError();
    }

    /** Western text has single accented letters, whereas a Cyrillic word is a run of high bytes. */
    private static boolean hasCyrillicWord(byte[] bytes) {
        int run = 0;
        for (int i = 0; i < Math.min(bytes.length, HEAD_BYTES) && run < 4; i++) {
            run = (bytes[i] & 0xFF) >= 0xC0 ? run + 1 : 0;
        }
        return run == 4 || new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), CYRILLIC).contains("Ом");
    }
}
