package org.arcwise.portal.watch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.lang3.Strings;
import org.arcwise.portal.uploads.form.IncomingFile;
import org.arcwise.spectrum.InvalidInputException;

/**
 * A copy of a watched file, so that what is read and what is stored are the same bytes.
 *
 * @param unchanged the file was still as the scan saw it when the copy was complete
 * @param endsMidLine it is text whose last line has no end
 */
record Snapshot(FolderScan.Found found, Path copy, String sha256, boolean unchanged, boolean endsMidLine) {
    /** As for an upload. */
    private static final long MAX_BYTES = 2_000_000_000;

    private static final int TAIL_BYTES = 512;

    /**
     * Copies as many bytes as the scan saw.
     *
     * @throws InvalidInputException for a file that must not or cannot be read
     * @throws IOException if the share failed, so that another try may succeed
     */
    static Snapshot take(FolderScan.Found found, WatchRoots roots, Path copy) throws IOException {
        Path real = readable(found, roots);
        try (InputStream in = Files.newInputStream(real, LinkOption.NOFOLLOW_LINKS);
                OutputStream out = Files.newOutputStream(copy)) {
            IOUtils.copyLarge(in, out, 0, found.version().sizeBytes());
        } catch (AccessDeniedException e) {
            throw new InvalidInputException("The portal's user may not read this file. Allow it, then try again.", e);
        }
        if (!real.equals(real.toRealPath())) {
            throw new IOException("A folder above " + real + " has become a link");
        }
        boolean unchanged = FileVersion.of(Files.readAttributes(real, BasicFileAttributes.class))
                .equals(found.version());
        return new Snapshot(found, copy, sha256(copy, Long.MAX_VALUE), unchanged, endsMidLine(copy));
    }

    /** Whether it is an earlier version with more at its end. */
    boolean continues(long earlierBytes, String earlierSha256) throws IOException {
        return earlierBytes < found.version().sizeBytes()
                && sha256(copy, earlierBytes).equals(earlierSha256);
    }

    IncomingFile incoming() {
        return new IncomingFile(found.name(), copy);
    }

    private static Path readable(FolderScan.Found found, WatchRoots roots) throws IOException {
        if (Files.isSymbolicLink(found.path()) && !Files.exists(found.path())) {
            throw new InvalidInputException("This is a link that leads nowhere.");
        }
        Path real = found.path().toRealPath();
        if (!roots.hold(real)) {
            throw new InvalidInputException("This is a link that leads out of the folders that may be watched.");
        }
        if (!Files.readAttributes(real, BasicFileAttributes.class).isRegularFile()) {
            throw new InvalidInputException("This is no ordinary file. A link to a folder is not followed.");
        }
        if (found.version().sizeBytes() > MAX_BYTES) {
            throw new InvalidInputException("The file is over the limit of 2,000 MB.");
        }
        return real;
    }

    private static String sha256(Path file, long bytes) throws IOException {
        try (InputStream in =
                BoundedInputStream.builder().setPath(file).setMaxCount(bytes).get()) {
            return DigestUtils.sha256Hex(in);
        }
    }

    private static boolean endsMidLine(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
            String tail = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            return !tail.contains("\0") && !Strings.CS.endsWithAny(tail, "\n", "\r", ">", "}", "]");
        }
    }
}
