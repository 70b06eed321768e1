package org.arcwise.portal.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.RandomStringUtils;

/** A real PostgreSQL in the data folder: on loopback, behind a password, with fsync on, and restarted if it dies. */
public final class EmbeddedPostgres {
    private static final String USER = "arcwise";
    private static final int ANY_PORT = 0;

    private final DataDirectory directory;
    private final FileChannel lock;
    private final PostgresPrograms programs;
    private final Credentials credentials;
    private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor(task -> {
        var thread = new Thread(task, "postgres-watchdog");
        thread.setDaemon(true);
        return thread;
    });
    private boolean stopped;

    private EmbeddedPostgres(
            DataDirectory directory, FileChannel lock, PostgresPrograms programs, Credentials credentials) {
        this.directory = directory;
        this.lock = lock;
        this.programs = programs;
        this.credentials = credentials;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The watchdog reports its own failures.
    static EmbeddedPostgres start(DataDirectory directory, FileChannel lock) throws IOException {
        new DiskReserve(directory).giveUpIfNeeded();
        PostgresPrograms programs = PostgresPrograms.prepare(directory);
        // A JVM that was killed leaves its server running.
        stopIfRunning(directory, programs);
        var server = new EmbeddedPostgres(directory, lock, programs, chooseCredentials(directory));
        if (!Files.isDirectory(directory.cluster())) {
            server.createCluster();
        }
        server.launch();
        server.watchdog.scheduleWithFixedDelay(server::reviveIfDead, 1, 1, TimeUnit.SECONDS);
        return server;
    }

    Credentials credentials() {
        return credentials;
    }

    synchronized void stop() {
        stopped = true;
        watchdog.shutdown();
        try (lock) {
            stopIfRunning(directory, programs);
        } catch (IOException e) {
            System.err.println("arcwise: PostgreSQL did not stop: " + e.getMessage());
        }
    }

    /** The server's main process. The recorded id alone proves nothing, since ids are reused. */
    public static Optional<ProcessHandle> postmaster(DataDirectory directory) {
        try (Stream<String> lines = Files.lines(directory.cluster().resolve("postmaster.pid"))) {
            String cluster = directory.cluster().toRealPath().toString();
            return lines.findFirst()
                    .filter(line -> line.matches("\\d{1,18}"))
                    .flatMap(line -> ProcessHandle.of(Long.parseLong(line)))
                    .filter(process -> process.info()
                            .commandLine()
                            .filter(command -> command.contains("postgres -D " + cluster + " "))
                            .isPresent());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static void stopIfRunning(DataDirectory directory, PostgresPrograms programs) throws IOException {
        if (postmaster(directory).isPresent()) {
            programs.run("pg_ctl", "-D", directory.cluster().toString(), "-m", "fast", "-w", "stop");
        }
    }

    /** Keeps the last port where it is free, so that workers on this machine find the server again. */
    private static Credentials chooseCredentials(DataDirectory directory) throws IOException {
        Optional<Credentials> last = directory.credentials();
        if (last.isEmpty() && Files.isDirectory(directory.cluster())) {
            throw new OperatorException(directory.credentialsFile()
                    + " is missing. It holds the database's password: put it back from a copy of the data folder.");
        }
        int port = freePort(last.map(EmbeddedPostgres::port).orElse(ANY_PORT));
        String password = last.map(Credentials::password)
                .orElseGet(() -> RandomStringUtils.secure().nextAlphanumeric(40));
        var credentials = new Credentials("jdbc:postgresql://127.0.0.1:" + port + "/postgres", USER, password);
        directory.save(credentials);
        return credentials;
    }

    private void createCluster() throws IOException {
        Path draft = directory.server().resolve("data.new");
        if (Files.exists(draft)) {
            PathUtils.deleteDirectory(draft);
        }
        Path passwordFile = Files.createTempFile(directory.server(), "password", ".tmp");
        try {
            Files.writeString(passwordFile, credentials.password());
            PostgresPrograms.adopt(passwordFile);
            programs.run(
                    "initdb",
                    "--pgdata=" + draft,
                    "--username=" + USER,
                    "--auth=scram-sha-256",
                    "--pwfile=" + passwordFile,
                    "--encoding=UTF8",
                    "--locale=C",
                    "--locale-provider=builtin",
                    "--builtin-locale=C.UTF-8",
                    "--data-checksums");
        } finally {
            Files.delete(passwordFile);
        }
        Files.move(draft, directory.cluster(), StandardCopyOption.ATOMIC_MOVE);
    }

    private void launch() throws IOException {
        new DiskReserve(directory).giveUpIfNeeded();
        Files.deleteIfExists(directory.cluster().resolve("postmaster.pid"));
        Path log = directory.server().resolve("server.log");
        String options = "-p " + port(credentials) + " -c listen_addresses=127.0.0.1 -c unix_socket_directories="
                + " -c fsync=on -c synchronous_commit=on -c log_checkpoints=off -c jit=off";
        String cluster = directory.cluster().toRealPath().toString();
        try {
            programs.run("pg_ctl", "-D", cluster, "-l", log.toString(), "-o", options, "-t", "600", "-w", "start");
        } catch (IOException e) {
            throw new OperatorException("PostgreSQL did not start. The reason is at the end of " + log + ".", e);
        }
    }

    private synchronized void reviveIfDead() {
        if (stopped || postmaster(directory).isPresent()) {
            return;
        }
        System.err.println("arcwise: PostgreSQL has stopped; starting it again.");
        try {
            launch();
        } catch (IOException | OperatorException e) {
            System.err.println("arcwise: " + e.getMessage());
        }
    }

    private static int port(Credentials credentials) {
        return URI.create(credentials.url().substring("jdbc:".length())).getPort();
    }

    private static int freePort(int preferred) throws IOException {
        try (var socket = new ServerSocket(preferred, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            if (preferred == ANY_PORT) {
                throw e;
            }
            return freePort(ANY_PORT);
        }
    }
}
