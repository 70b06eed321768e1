package org.arcwise.portal;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.arcwise.portal.accounts.people.AdministratorRecovery;
import org.arcwise.portal.backup.Backup;
import org.arcwise.portal.backup.Restore;
import org.arcwise.portal.database.Database;
import org.arcwise.portal.database.OperatorException;

/** What the launcher does besides serving. None of it starts Quarkus, so it is safe beside a running portal. */
final class Commands {
    private static final String USAGE = """
            Usage:
              arcwise                          serve the portal
              arcwise backup FILE              copy all data into FILE, also while the portal runs
              arcwise restore FILE             load FILE into an empty database
              arcwise recover-admin USERNAME   print a link that lets USERNAME in as an administrator
            Settings are environment variables; see docs/operations.md.""";

    private Commands() {}

    /** Returns what to tell the operator. */
    static String run(List<String> words, Map<String, String> environment) throws IOException, SQLException {
        if (words.contains("--help") || words.equals(List.of("help"))) {
            return USAGE;
        }
        String argument = words.get(words.size() - 1);
        switch (words.size() == 2 ? words.get(0) : "") {
            case "backup" -> {
                try (Database database = Database.openOrJoin(environment)) {
                    return "Wrote " + Backup.write(database.credentials(), Path.of(argument)) + " rows to " + argument;
                }
            }
            case "restore" -> {
                try (Database database = Database.openAlone(environment)) {
                    return "Restored " + Restore.read(Path.of(argument), database.credentials()) + " rows.";
                }
            }
            case "recover-admin" -> {
                try (Database database = Database.openOrJoin(environment)) {
                    return AdministratorRecovery.invite(database.credentials(), argument, environment);
                }
            }
            default -> throw new OperatorException("Cannot understand \"" + String.join(" ", words) + "\".\n" + USAGE);
        }
    }
}
