package org.arcwise.portal.database;

import java.io.IOException;
import java.io.Reader;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/** The folder that holds the embedded PostgreSQL and its password. */
public record DataDirectory(Path root) {
    public DataDirectory {
        root = root.toAbsolutePath().normalize();
    }

    public static DataDirectory from(Map<String, String> environment) {
        String chosen = environment.getOrDefault("ARCWISE_DATA_DIR", "");
        if (!chosen.isBlank()) {
            return new DataDirectory(Path.of(chosen));
        }
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        if (System.getProperty("os.name").startsWith("Mac")) {
            return new DataDirectory(Path.of(home, "Library", "Application Support", "arcwise"));
        }
        String xdg = environment.getOrDefault("XDG_DATA_HOME", "");
        return new DataDirectory(xdg.isBlank() ? Path.of(home, ".local", "share", "arcwise") : Path.of(xdg, "arcwise"));
    }

    /** Everything that the PostgreSQL server itself writes. */
    public Path server() {
        return root.resolve("postgres");
    }

    public Path cluster() {
        return server().resolve("data");
    }

    /** Empty when another process uses the folder. The lock ends when the channel closes or the JVM dies. */
    Optional<FileChannel> tryLock() throws IOException {
        FileChannel channel;
        try {
            Files.createDirectories(root);
            channel = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new OperatorException(
                    "Cannot write to " + root + ". Set ARCWISE_DATA_DIR to a folder that you may write to.", e);
        }
        handBack(root.resolve("lock"));
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        return Optional.of(channel);
    }

    /** Where the embedded server last listened; empty before the first start. */
    public Optional<Credentials> credentials() throws IOException {
        if (!Files.exists(credentialsFile())) {
            return Optional.empty();
        }
        var saved = new Properties();
        try (Reader reader = Files.newBufferedReader(credentialsFile())) {
            saved.load(reader);
        }
        return Optional.of(new Credentials(
                saved.getProperty("ARCWISE_DB_URL", ""),
                saved.getProperty("ARCWISE_DB_USER", ""),
                saved.getProperty("ARCWISE_DB_PASSWORD", "")));
    }

    /** Written whole or not at all, and readable by its owner alone, as temporary files are. */
    void save(Credentials credentials) throws IOException {
        Path draft = Files.createTempFile(root, "database", ".tmp");
        String text = "ARCWISE_DB_URL=%s\nARCWISE_DB_USER=%s\nARCWISE_DB_PASSWORD=%s\n"
                .formatted(credentials.url(), credentials.user(), credentials.password());
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        handBack(draft);
        Files.move(draft, credentialsFile(), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Gives what root has made in another user's data folder to that user. */
    public void handBack(Path made) throws IOException {
        Optional<FolderOwner> owner = FolderOwner.of(this);
        if (owner.isPresent() && made.startsWith(root)) {
            owner.get().receive(made);
        }
    }

    Path credentialsFile() {
        return root.resolve("database.env");
    }
}
