package org.arcwise.portal.archive;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.arcwise.spectrum.InvalidInputException;

/** An uploaded archive, whose entries are checked against its manifest before anything is stored. */
final class ArchiveFile implements AutoCloseable {
    private static final int MAX_MANIFEST_BYTES = 30_000_000;
    private static final ObjectReader STRICT = new ObjectMapper()
            .findAndRegisterModules()
            .setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .readerFor(ArchiveManifest.class)
            .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private final ZipFile zip;
    private final ArchiveManifest manifest;

    private ArchiveFile(ZipFile zip) throws IOException {
        this.zip = zip;
        try (InputStream in = open(ArchiveManifest.ENTRY)) {
            manifest = STRICT.readValue(in.readNBytes(MAX_MANIFEST_BYTES));
        }
        if (manifest == null || !manifest.schemaVersion().matches("\\d{1,6}")) {
            throw new ZipException("its manifest has no version");
        }
    }

    static ArchiveFile open(Path file) {
        try {
            var zip = new ZipFile(file.toFile());
            try {
                return new ArchiveFile(zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (IOException e) {
            // Not chained: a JSON failure among the causes is reported as one of the request's body.
            throw new InvalidInputException(
                    "This is not the archive of a stack, or it is cut short. Download it from the"
                            + " stack's page, under More actions. A zip of spectra is uploaded on a stack's page, and a backup"
                            + " is loaded with bin/arcwise restore.");
        }
    }

    static InvalidInputException damaged(String how) {
        return new InvalidInputException(
                "The archive is damaged, or was changed after its export: " + how + ". Export the stack again.");
    }

    ArchiveManifest manifest() {
        return manifest;
    }

    /** As the zip states it; no entry is read past that. */
    long unpackedBytes() {
        return (long) Math.min(
                1e15,
                zip.stream().mapToDouble(entry -> Math.max(0, entry.getSize())).sum());
    }

    void verify() {
        var seen = new HashSet<String>();
        manifest.tables().forEach(table -> verify(ArchiveManifest.pathOf(table.name()), table.sha256(), seen));
        manifest.files().forEach(file -> verify(file.path(), file.sha256(), seen));
    }

    InputStream open(String path) throws IOException {
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
            throw new ZipException("it is missing");
        }
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(Math.max(0, entry.getSize()))
                .get();
    }

    private void verify(String path, String sha256, Set<String> seen) {
        try (InputStream in = open(path)) {
            if (!seen.add(path) || !DigestUtils.sha256Hex(in).equals(sha256)) {
                throw damaged(path + " fails its checksum");
            }
        } catch (IOException e) {
            throw damaged(path + " cannot be read");
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
