package org.arcwise.portal.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;

/** The database that the environment names: the server at ARCWISE_DB_URL, or else the embedded one. */
public final class Database implements AutoCloseable {
    private static final String URL_PROPERTY = "quarkus.datasource.jdbc.url";

    private final Credentials credentials;
    private final @Nullable EmbeddedPostgres startedHere;

    private Database(Credentials credentials, @Nullable EmbeddedPostgres startedHere) {
        this.credentials = credentials;
        this.startedHere = startedHere;
    }

    /** Creates the embedded database if need be, and refuses a data folder that another process uses. */
    public static Database openAlone(Map<String, String> environment) throws IOException {
        return open(environment, false);
    }

    /** Joins the embedded server of a running portal, or starts it for the length of the command. */
    public static Database openOrJoin(Map<String, String> environment) throws IOException {
        return open(environment, true);
    }

    private static Database open(Map<String, String> environment, boolean mayJoin) throws IOException {
        String url = environment.getOrDefault("ARCWISE_DB_URL", "");
        if (!url.isBlank()) {
            return external(new Credentials(
                    url,
                    environment.getOrDefault("ARCWISE_DB_USER", ""),
                    environment.getOrDefault("ARCWISE_DB_PASSWORD", "")));
        }
        DataDirectory directory = DataDirectory.from(environment);
        if (mayJoin && directory.credentials().isEmpty()) {
            throw new OperatorException("There is no Arcwise database in " + directory.root()
                    + ". Set ARCWISE_DATA_DIR or ARCWISE_DB_URL as the portal has them.");
        }
        Optional<FileChannel> lock = directory.tryLock();
        if (lock.isPresent()) {
            EmbeddedPostgres server = EmbeddedPostgres.start(directory, lock.get());
            return new Database(server.credentials(), server);
        }
        Optional<Credentials> running = mayJoin ? directory.credentials() : Optional.empty();
        return new Database(
                running.orElseThrow(() -> new OperatorException("Another Arcwise is using " + directory.root()
                        + ". Stop it, or set ARCWISE_DATA_DIR to another folder.")),
                null);
    }

    private static Database external(Credentials credentials) {
        if (!new Driver().acceptsURL(credentials.url())) {
            throw new OperatorException(
                    "ARCWISE_DB_URL must be a JDBC URL, such as jdbc:postgresql://HOST:5432/arcwise.");
        }
        try {
            credentials.connect().close();
        } catch (SQLException e) {
            throw new OperatorException(
                    "Cannot use the database at %s: %s%nCheck ARCWISE_DB_URL, ARCWISE_DB_USER and ARCWISE_DB_PASSWORD."
                            .formatted(credentials, e.getMessage()),
                    e);
        }
        return new Database(credentials, null);
    }

    /** The data folder, unless the database is an external one. */
    public static Optional<DataDirectory> embeddedIn(Map<String, String> environment) {
        return Setting.text(environment, "ARCWISE_DB_URL").isPresent()
                ? Optional.empty()
                : Optional.of(DataDirectory.from(environment));
    }

    public Credentials credentials() {
        return credentials;
    }

    public static boolean isHandedToQuarkus() {
        return System.getProperty(URL_PROPERTY) != null;
    }

    public void handToQuarkus() {
        Setting.handToQuarkus(URL_PROPERTY, credentials.url());
        Setting.handToQuarkus("quarkus.datasource.username", credentials.user());
        Setting.handToQuarkus("quarkus.datasource.password", credentials.password());
    }

    @Override
    public void close() {
        if (startedHere != null) {
            startedHere.stop();
        }
    }
}
