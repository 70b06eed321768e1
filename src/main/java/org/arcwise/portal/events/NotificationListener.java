package org.arcwise.portal.events;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.arcwise.portal.database.Credentials;
import org.arcwise.portal.http.StoredJson;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** LISTENs on a connection outside the pool, and opens another when the database has been away. */
@ApplicationScoped
public class NotificationListener {
    private static final Logger LOG = Logger.getLogger(NotificationListener.class);
    private static final int QUIET_MILLIS = 5_000;

    private final LiveEvents events;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread listener = new Thread(task, "arcwise-listener");
        listener.setDaemon(true);
        return listener;
    });

    NotificationListener(LiveEvents events) {
        this.events = events;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // listen() handles its own failures
    void start(@Observes StartupEvent started) {
        thread.scheduleWithFixedDelay(this::listen, 0, 1, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent stopping) {
        thread.shutdownNow();
    }

    private void listen() {
        try (Connection connection = Credentials.ofPortal().connect();
                Statement statement = connection.createStatement()) {
            statement.execute("listen " + LiveEvents.CHANNEL);
            events.deliver(LiveEvent.RESYNC);
            while (!thread.isShutdown()) {
                PGNotification[] arrived = connection.unwrap(PGConnection.class).getNotifications(QUIET_MILLIS);
                for (PGNotification notification : arrived) {
                    events.deliver(StoredJson.read(notification.getParameter(), LiveEvent.class));
                }
                if (arrived.length == 0 && !connection.isValid(5)) {
                    return;
                }
            }
        } catch (SQLException | RuntimeException e) {
            LOG.debug("Lost the connection for live events", e);
        }
    }
}
