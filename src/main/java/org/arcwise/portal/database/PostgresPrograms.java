package org.arcwise.portal.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs initdb and pg_ctl. They refuse to run as root, so root runs them as somebody else. */
final class PostgresPrograms {
    private static final int ROOT = 0;
    private static final int NOBODY = 65534;

    /** What Java calls a user that has only a number, as in some containers. */
    private static final String NAMELESS = "?";

    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups");

    /** Still root to the host, so it also works below a folder that only root may enter. */
    private static final List<String> IN_USER_NAMESPACE = List.of("unshare", "-U");

    private final Path bin;
    private final List<String> prefix;

    private PostgresPrograms(Path bin, List<String> prefix) {
        this.bin = bin;
        this.prefix = prefix;
    }

    /** Creates the server's folder, and hands it to the account that will run the programs. */
    static PostgresPrograms prepare(DataDirectory directory) throws IOException {
        Path bin = PostgresBinaries.unpack(directory);
        Path folder = Files.createDirectories(directory.server());
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        if (System.getProperty("user.name").equals(NAMELESS)) {
            throw new OperatorException("PostgreSQL runs only under a user that the system knows by name."
                    + " Start Arcwise as such a user, or set ARCWISE_DB_URL to a PostgreSQL server.");
        }
        if (!execute(List.of("id", "-u")).strip().equals(String.valueOf(ROOT))) {
            return new PostgresPrograms(bin, List.of());
        }
        Optional<FolderOwner> owner = FolderOwner.of(directory);
        if (owner.isPresent()) {
            List<String> asOwner = List.of(
                    "setpriv",
                    "--reuid=" + owner.get().uid(),
                    "--regid=" + owner.get().gid(),
                    "--init-groups");
            if (reaches(asOwner, bin, folder)) {
                owner.get().receive(folder);
                return new PostgresPrograms(bin, asOwner);
            }
            if (FolderOwner.uidOf(folder) == owner.get().uid() && owner.get().uid() != NOBODY) {
                throw new OperatorException(directory.root() + " belongs to "
                        + Files.getOwner(folder).getName()
                        + ", and root would take it over. Run the command as that user.");
            }
        }
        var permissions = Files.getPosixFilePermissions(directory.root());
        permissions.add(PosixFilePermission.OTHERS_EXECUTE);
        Files.setPosixFilePermissions(directory.root(), permissions);
        for (List<String> prefix : List.of(AS_NOBODY, IN_USER_NAMESPACE)) {
            if (reaches(prefix, bin, folder)) {
                int id = prefix.equals(AS_NOBODY) ? NOBODY : ROOT;
                new FolderOwner(id, id).receive(folder);
                return new PostgresPrograms(bin, prefix);
            }
        }
        throw new OperatorException("PostgreSQL does not run as root, and no other user can reach " + directory.root()
                + ". Start Arcwise as an ordinary user, or install setpriv (util-linux) and set ARCWISE_DATA_DIR to a"
                + " folder such as /var/lib/arcwise.");
    }

    void run(String program, String... arguments) throws IOException {
        var command = new ArrayList<>(prefix);
        command.add(bin.resolve(program).toString());
        command.addAll(List.of(arguments));
        execute(command);
    }

    /** Makes a file in the server's folder belong to the folder's owner. */
    static void adopt(Path file) throws IOException {
        Files.setOwner(file, Files.getOwner(file.getParent()));
    }

    private static boolean reaches(List<String> prefix, Path bin, Path folder) {
        var command = new ArrayList<>(prefix);
        command.addAll(List.of("test", "-x", bin.resolve("postgres").toString(), "-a", "-d", folder.toString()));
        try {
            execute(command);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static String execute(List<String> command) throws IOException {
        var builder = new ProcessBuilder(command).directory(Path.of("/").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("ARCWISE_"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        try {
            if (process.waitFor() != 0) {
                throw new IOException(String.join(" ", command) + " failed:\n" + output);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for " + command);
        }
        return output;
    }
}
