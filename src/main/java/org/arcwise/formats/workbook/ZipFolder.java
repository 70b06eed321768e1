package org.arcwise.formats.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.file.PathUtils;
import org.arcwise.formats.limits.Limits;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A zip of data files, unpacked into a scratch folder under names of our own. Closing it removes them. */
public final class ZipFolder implements AutoCloseable {
    private static final Pattern CLUTTER =
            Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|thumbs\\.db|desktop\\.ini|~\\$[^/]*)");

    private final Path scratch;
    private final List<Member> members = new ArrayList<>();

    /** @param content null if the member is encrypted, damaged or only a link */
    public record Member(String name, @Nullable Path content) {}

    private ZipFolder(Path parent) throws IOException {
        scratch = Files.createTempDirectory(parent, "zip");
    }

    /** Empty if the file is no zip, or is a workbook or other office document. */
    public static Optional<ZipFolder> unpack(Path file, Path parent) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (!Zips.isZip(in.readNBytes(4))) {
                return Optional.empty();
            }
            checkSize(Files.size(file));
            Zips.checkDirectory(in);
        }
        try (ZipFile zip = open(file)) {
            if (Zips.isDocument(zip)) {
                return Optional.empty();
            }
            ZipFolder folder = new ZipFolder(parent);
            try {
                folder.extract(zip);
                return Optional.of(folder);
            } catch (IOException | RuntimeException failed) {
                folder.close();
                throw failed;
            }
        }
    }

    /** In the archive's order, without the hidden files that operating systems add. */
    public List<Member> members() {
        return List.copyOf(members);
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(scratch);
    }

    private static ZipFile open(Path file) {
        try {
            return ZipFile.builder().setPath(file).get();
        } catch (IOException | IllegalArgumentException damaged) {
            throw new InvalidInputException(
                    "The file seems to be a zip or a workbook, but is damaged or incomplete. Copy or pack it again.");
        }
    }

    private void extract(ZipFile zip) throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory()
                        && !CLUTTER.matcher(entry.getName()).matches())
                .toList();
        Limits.check(entries.size(), Limits.MAX_ZIP_ENTRIES, "files in a zip");
        if (entries.isEmpty()) {
            throw new InvalidInputException("The zip holds no files. Pack the folder again.");
        }
        // The stated sizes give a quick refusal; the count of what really comes out gives a safe one.
        checkSize((long) entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
        long total = 0;
        for (ZipArchiveEntry entry : entries) {
            Path target = scratch.resolve(Integer.toString(members.size()));
            boolean intact;
            try (OutputStream out = Files.newOutputStream(target)) {
                intact = !entry.isUnixSymlink() && copy(zip, entry, out, Limits.MAX_ZIP_BYTES - total);
            }
            total += Files.size(target);
            checkSize(total);
            members.add(new Member(nameOf(entry), intact ? target : null));
        }
    }

    /** Without the flag for UTF-8 a name is in code page 437, unless it is sound UTF-8, as some packers write it. */
    private static String nameOf(ZipArchiveEntry entry) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
            return entry.getName();
        }
        String utf8 = new String(entry.getRawName(), StandardCharsets.UTF_8);
        return (utf8.contains("\uFFFD") ? new String(entry.getRawName(), Charset.forName("IBM437")) : utf8)
                .replace('\\', '/');
    }

    private static boolean copy(ZipFile zip, ZipArchiveEntry entry, OutputStream out, long limit) {
        try {
            return Zips.unpack(zip, entry, out, limit) <= limit;
        } catch (IOException | IllegalArgumentException unreadable) {
            return false;
        }
    }

    private static void checkSize(long bytes) {
        if (bytes > Limits.MAX_ZIP_BYTES) {
            throw new InvalidInputException("The zip expands past the limit of "
                    + Limits.MAX_ZIP_BYTES / Limits.MEGABYTE + " MB. Split it, or drop the folder itself.");
        }
    }
}
