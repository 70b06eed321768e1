package org.arcwise.portal.jobs;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.RandomStringUtils;
import org.apache.commons.lang3.StringUtils;
import org.arcwise.portal.database.Credentials;
import org.arcwise.portal.database.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Which instances are alive. Each holds an idle connection under its name. The operating system keeps that open
 * however busy the process is, and closes it when the process dies.
 */
@ApplicationScoped
public class Presence {
    private static final String PREFIX = "arcwise-instance ";
    private static final Duration CHECK = Duration.ofSeconds(2);
    private static final int ANSWER_SECONDS = 120;

    /** After the database was away, the others need this long to be back too. */
    private static final String SETTLED = "backend_start < now() - interval '5 seconds'";

    /** @param threads how many jobs it runs at once */
    public record RunningInstance(String host, long pid, int threads, int busy, Instant connectedAt) {}

    private final Sql sql;
    private final String name;
    private @Nullable Connection connection;

    Presence(Sql sql) {
        this.sql = sql;
        // PostgreSQL keeps 63 characters of a name.
        name = StringUtils.left(
                PREFIX + RandomStringUtils.secure().nextAlphanumeric(6) + " "
                        + ProcessHandle.current().pid() + " " + Workers.threadsOf(System.getenv()) + " " + host(),
                63);
    }

    String name() {
        return name;
    }

    void start(@Observes StartupEvent started, Chores chores) {
        chores.repeat("presence", Duration.ZERO, CHECK, this::connectIfNeeded);
    }

    /** False while that cannot be told. */
    boolean isGone(String instance) {
        return sql.query(
                        "select coalesce(bool_or(application_name = ? and " + SETTLED
                                + ") and not bool_or(application_name = ?), false) from pg_stat_activity",
                        row -> row.getBoolean(1),
                        name,
                        instance)
                .get(0);
    }

    public List<RunningInstance> instances() {
        return sql.query(
                """
                select application_name, coalesce(backend_start, now()) as since,
                       (select count(*) from scheduled_tasks where picked and picked_by = application_name)
                from pg_stat_activity where datname = current_database() and starts_with(application_name, ?)
                order by since""",
                row -> {
                    String[] words = row.getString(1).split(" ", 5);
                    return new RunningInstance(
                            words[4],
                            Long.parseLong(words[2]),
                            Integer.parseInt(words[3]),
                            row.getInt(3),
                            Objects.requireNonNull(Sql.instant(row, "since")));
                },
                PREFIX);
    }

    private void connectIfNeeded() {
        try {
            if (connection != null && connection.isValid(ANSWER_SECONDS)) {
                return;
            }
            if (connection != null) {
                connection.close();
            }
            Connection opened = Credentials.ofPortal().connect();
            connection = opened;
            opened.setClientInfo("ApplicationName", name);
            try (var statement = opened.createStatement()) {
                // A machine that lost its power closes nothing; the server finds out by asking its kernel.
                statement.execute(
                        "set tcp_keepalives_idle = 5; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3");
            }
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot announce this instance", e);
        }
    }

    private static String host() {
        try {
            return InetAddress.getLocalHost().getHostName().replaceAll("[^\\w.-]", "_");
        } catch (UnknownHostException e) {
            return "unnamed";
        }
    }
}
