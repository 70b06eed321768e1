package org.arcwise.portal.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.arcwise.portal.database.OperatorException;

/** A backup opened for reading, with every checksum verified before any database is touched. */
final class BackupFile implements AutoCloseable {
    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(ZipFile zip) throws IOException {
        this.zip = zip;
        verify(zip, Manifest.ENTRY);
        manifest = new ObjectMapper().readValue(zip.getInputStream(zip.getEntry(Manifest.ENTRY)), Manifest.class);
        if (manifest.format() != Manifest.FORMAT) {
            throw fromLaterRelease();
        }
        for (Manifest.Table table : manifest.tables()) {
            verify(zip, Manifest.entryOf(table.name()));
        }
    }

    static BackupFile open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new OperatorException("There is no file " + file + ". Check the name.");
        }
        try {
            var zip = new ZipFile(file.toFile());
            try {
                return new BackupFile(zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (IOException e) {
            throw new OperatorException(
                    file + " is damaged or is not an Arcwise backup (" + e.getMessage() + "). Use another copy.", e);
        }
    }

    static OperatorException fromLaterRelease() {
        return new OperatorException("This backup comes from a later release. Upgrade Arcwise, then restore it.");
    }

    Manifest manifest() {
        return manifest;
    }

    InputStream rowsOf(Manifest.Table table) throws IOException {
        return zip.getInputStream(zip.getEntry(Manifest.entryOf(table.name())));
    }

    /** ZipFile itself never checks a checksum. */
    private static void verify(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        try (var bytes = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            bytes.transferTo(OutputStream.nullOutputStream());
            if (bytes.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name + " fails its checksum");
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
