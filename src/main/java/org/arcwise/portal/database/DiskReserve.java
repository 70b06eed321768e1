package org.arcwise.portal.database;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of no content that is given up when the disk has filled, so that PostgreSQL can go on, or start again. */
public record DiskReserve(DataDirectory directory) {
    /** Two segments of PostgreSQL's write-ahead log. */
    public static final int MEBIBYTES = 32;

    public void keep() throws IOException {
        if (Files.exists(file())) {
            return;
        }
        try (OutputStream out = Files.newOutputStream(file())) {
            var mebibyte = new byte[1 << 20];
            for (int written = 0; written < MEBIBYTES; written++) {
                out.write(mebibyte);
            }
        }
        directory.handBack(file());
    }

    public void giveUpIfNeeded() throws IOException {
        if (directory.root().toFile().getUsableSpace() < (long) MEBIBYTES << 19) {
            Files.deleteIfExists(file());
        }
    }

    private Path file() {
        return directory.root().resolve("disk-reserve");
    }
}
