package org.arcwise.testing;

import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import io.restassured.config.JsonConfig;
import io.restassured.path.json.config.JsonPathConfig.NumberReturnType;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.arcwise.portal.database.Credentials;
import org.arcwise.portal.database.DataDirectory;
import org.arcwise.portal.database.EmbeddedPostgres;

/** The packaged portal as a real process, on a free port and its own PostgreSQL. It stops with the test JVM. */
public final class Portal implements AutoCloseable {
    public static final String ADMIN_TOKEN = "test-administrator-token-0123456789abcdef";

    /** Generous, since it only bounds a failure. */
    public static final Duration PATIENCE = Duration.ofMinutes(4);

    private static final Path TEMP = Path.of("/tmp");
    private static Portal shared;

    private final Map<String, String> environment = new HashMap<>();
    private final Path folder;
    private final int port;
    private Process process;

    private Portal(Map<String, String> settings) {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            folder = Files.createTempDirectory(TEMP, "arcwise-test");
            port = socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        environment.put("ARCWISE_PORT", String.valueOf(port));
        environment.put("ARCWISE_DATA_DIR", folder.toString());
        environment.put("ARCWISE_ADMIN_TOKEN", ADMIN_TOKEN);
        environment.putAll(settings);
        Path binaries = TEMP.resolve("arcwise-postgres-" + System.getProperty("user.name"));
        environment.merge(
                "ARCWISE_JAVA_OPTS",
                "-XX:+UseSerialGC -Xms256m -Darcwise.postgres.unpack-in=" + binaries + " -Djava.io.tmpdir=" + folder
                        + " -Darcwise.start-cold=" + Boolean.getBoolean("arcwise.start-cold"),
                (chosen, defaults) -> defaults + " " + chosen);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** One portal for all tests that only add data of their own. Never stop it. */
    public static synchronized Portal shared() {
        if (shared == null) {
            shared = start(Map.of());
        }
        return shared;
    }

    /** A portal of the caller's own. Settings are environment variables; JVM options go in ARCWISE_JAVA_OPTS. */
    public static Portal start(Map<String, String> settings) {
        Portal portal = prepare(settings);
        portal.restart();
        return portal;
    }

    /** A portal that is not running yet, for commands that come before the first start. */
    public static Portal prepare(Map<String, String> settings) {
        return new Portal(settings);
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    /** A request with an administrator's rights. JSON decimals are read as doubles. */
    public RequestSpecification request() {
        return anonymous().header("Authorization", "Bearer " + ADMIN_TOKEN);
    }

    public RequestSpecification anonymous() {
        var json = JsonConfig.jsonConfig().numberReturnType(NumberReturnType.DOUBLE);
        return RestAssured.given().config(RestAssured.config().jsonConfig(json)).baseUri(url());
    }

    public Connection connect() throws SQLException {
        return credentials().connect();
    }

    /** The first column of what a statement returns, as text. */
    public List<String> sql(String statement) {
        try (Connection connection = connect();
                var query = connection.createStatement()) {
            var values = new ArrayList<String>();
            if (query.execute(statement)) {
                for (var rows = query.getResultSet(); rows.next(); ) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The settings that point another instance at a database. */
    public static Map<String, String> using(Credentials database) {
        return new HashMap<>(Map.of(
                "ARCWISE_DB_URL",
                database.url(),
                "ARCWISE_DB_USER",
                database.user(),
                "ARCWISE_DB_PASSWORD",
                database.password()));
    }

    public Credentials credentials() {
        if (environment.containsKey("ARCWISE_DB_URL")) {
            return new Credentials(
                    environment.get("ARCWISE_DB_URL"),
                    environment.get("ARCWISE_DB_USER"),
                    environment.get("ARCWISE_DB_PASSWORD"));
        }
        try {
            return dataDirectory().credentials().orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public DataDirectory dataDirectory() {
        return new DataDirectory(Path.of(environment.get("ARCWISE_DATA_DIR")));
    }

    /** The folders in which the portal's processes, alive or dead, keep their temporary files. */
    public List<Path> scratchFolders() throws IOException {
        try (var files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith("arcwise-scratch"))
                    .toList();
        }
    }

    public long pid() {
        return process.pid();
    }

    /** Of the JVM since it started, without PostgreSQL's. */
    public double cpuSeconds() {
        return process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    }

    public boolean isRunning() {
        return process != null && process.isAlive();
    }

    /** What the portal has printed since it last started. */
    public String log() {
        try {
            return Files.readString(folder.resolve("portal.log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stops the portal if it runs, and starts it on the same port and data. */
    public void restart() {
        stop();
        process = launch(folder.resolve("portal.log"));
        await().atMost(PATIENCE).until(() -> !process.isAlive() || log().contains("Arcwise is ready"));
        if (!process.isAlive()) {
            throw new IllegalStateException("The portal did not start:\n" + log());
        }
    }

    /** Runs {@code bin/arcwise ARGUMENTS} with this portal's settings. */
    public Outcome command(String... arguments) throws IOException {
        Path output = Files.createTempFile(folder, "command", ".log");
        Process command = launch(output, arguments);
        await().atMost(PATIENCE).until(() -> !command.isAlive());
        return new Outcome(command.exitValue(), Files.readString(output));
    }

    public record Outcome(int exitCode, String output) {}

    /** SIGTERM. */
    public void stop() {
        if (isRunning()) {
            process.destroy();
            process.onExit().join();
        }
    }

    /** kill -9 of the JVM alone. */
    public void kill() {
        if (isRunning()) {
            process.destroyForcibly().onExit().join();
        }
    }

    /** kill -9 of every process of the embedded PostgreSQL. */
    public void killDatabase() {
        EmbeddedPostgres.postmaster(dataDirectory()).ifPresent(postmaster -> {
            List<ProcessHandle> backends = postmaster.descendants().toList();
            postmaster.destroyForcibly();
            backends.forEach(ProcessHandle::destroyForcibly);
        });
    }

    @Override
    public synchronized void close() {
        kill();
        // SIGTERM lets PostgreSQL free its shared memory. With the portal gone, no client holds it up.
        var own = new DataDirectory(folder);
        EmbeddedPostgres.postmaster(own).ifPresent(postmaster -> {
            List<ProcessHandle> backends = postmaster.descendants().toList();
            postmaster.destroy();
            backends.forEach(ProcessHandle::destroy);
            await().atMost(PATIENCE)
                    .dontCatchUncaughtExceptions()
                    .pollInSameThread()
                    .until(() -> EmbeddedPostgres.postmaster(own).isEmpty());
        });
        FileUtils.deleteQuietly(folder.toFile());
    }

    private Process launch(Path output, String... arguments) {
        var command = new ArrayList<>(List.of("bin/arcwise"));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("ARCWISE_"));
        builder.environment().putAll(environment);
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
