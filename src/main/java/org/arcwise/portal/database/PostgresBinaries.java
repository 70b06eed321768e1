package org.arcwise.portal.database;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.file.PathUtils;
import org.tukaani.xz.XZInputStream;

/** Unpacks the PostgreSQL programs that ship inside the application. */
final class PostgresBinaries {
    /** As in pom.xml. A new version gets a new folder, so an upgrade never runs the old programs. */
    private static final String FOLDER = "postgresql-17.11.0";

    /** Lets many short-lived portals, as in tests, share one unpacked copy. */
    private static final String PARENT_PROPERTY = "arcwise.postgres.unpack-in";

    private PostgresBinaries() {}

    /** Returns the folder that holds initdb, pg_ctl and postgres. */
    static Path unpack(DataDirectory directory) throws IOException {
        Path parent =
                Path.of(System.getProperty(PARENT_PROPERTY, directory.root().toString()));
        Path home = parent.resolve(FOLDER);
        if (!Files.isDirectory(home)) {
            Path draft = Files.createTempDirectory(Files.createDirectories(parent), "unpacking");
            try {
                extract(draft);
                Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                PathUtils.deleteDirectory(draft);
                if (!Files.isDirectory(home)) {
                    throw e;
                }
            }
        }
        directory.handBack(home);
        return home.resolve("bin");
    }

    private static void extract(Path target) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = entry.resolveIn(target);
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                }
            }
        }
        // Whatever the umask, the server's account must be able to read and run them.
        try (var paths = Files.walk(target)) {
            for (Path path : paths.filter(p -> !Files.isSymbolicLink(p)).toList()) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
            }
        }
    }

    private static InputStream archive() {
        String system = System.getProperty("os.name").startsWith("Mac") ? "darwin" : "linux";
        String processor = System.getProperty("os.arch").equals("aarch64") ? "arm_64" : "x86_64";
        String name = "postgres-" + system + "-" + processor + ".txz";
        InputStream stream = Thread.currentThread().getContextClassLoader().getResourceAsStream(name);
        if (stream == null) {
            throw new OperatorException("This build has no embedded PostgreSQL for " + system + " on " + processor
                    + ". Build Arcwise on this machine, or set ARCWISE_DB_URL to a PostgreSQL server.");
        }
        return stream;
    }
}
