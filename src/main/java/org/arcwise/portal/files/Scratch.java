package org.arcwise.portal.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.arcwise.portal.database.OperatorException;

/**
 * This process's folder for uploads under way, unpacked zips and working copies. It holds a lock for as long as the
 * process lives, so the next start can tell the folders of killed processes from those in use, and remove them.
 */
public final class Scratch implements AutoCloseable {
    private static final String PROPERTY = "quarkus.http.body.uploads-directory";
    private static final String PREFIX = "arcwise-scratch-";
    private static final String LOCK = "lock";

    private final Path root;
    private final FileChannel lock;

    private Scratch(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    /** Makes the folder, and points Quarkus's own temporary files there. */
    public static Scratch open() {
        Path temp = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            Path root = Files.createTempDirectory(temp, PREFIX);
            removeAbandoned(temp, root);
            // Locked before it gets its name, or an instance that starts at the same moment could take it for
            // abandoned.
            Path draft = Files.createFile(root.resolve(LOCK + ".new"));
            FileChannel lock = FileChannel.open(draft, StandardOpenOption.WRITE);
            lock.lock();
            Files.move(draft, root.resolve(LOCK));
            System.setProperty(PROPERTY, root.resolve("files").toString());
            System.setProperty("vertx.cacheDirBase", root.resolve("vertx").toString());
            return new Scratch(root, lock);
        } catch (IOException e) {
            throw new OperatorException(
                    "Cannot write to the temporary folder " + temp
                            + ". Name another with ARCWISE_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                    e);
        }
    }

    /** Where to make temporary files. Whoever makes one deletes it. */
    public static Path folder() throws IOException {
        // The system's own cleaner may have removed it while it stood empty.
        return Files.createDirectories(Path.of(System.getProperty(PROPERTY)));
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(root.toFile());
        IOUtils.closeQuietly(lock);
    }

    private static void removeAbandoned(Path temp, Path own) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(temp, PREFIX + "*")) {
            for (Path folder : folders) {
                if (isAbandoned(folder, own)) {
                    FileUtils.deleteQuietly(folder.toFile());
                }
            }
        }
    }

    private static boolean isAbandoned(Path folder, Path own) {
        try {
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(folder).equals(Files.getOwner(own))) {
                return false;
            }
            try (FileChannel lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
                return lock.tryLock() != null;
            }
        } catch (IOException notLockedYetOrGone) {
            return false;
        }
    }
}
