package org.arcwise.portal.events;

import io.smallrye.mutiny.Multi;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.StoredJson;
import org.jboss.logging.Logger;

/** Sends events through PostgreSQL's NOTIFY, and hands those that arrive to this instance's subscribers. */
@ApplicationScoped
public class LiveEvents {
    static final String CHANNEL = "arcwise_events";
    private static final Logger LOG = Logger.getLogger(LiveEvents.class);

    private final Sql sql;
    private final List<Consumer<LiveEvent>> subscribers = new CopyOnWriteArrayList<>();

    LiveEvents(Sql sql) {
        this.sql = sql;
    }

    /** Inside a transaction the event leaves with the commit, and never after a rollback. */
    public void publish(LiveEvent event) {
        sql.query("select pg_notify(?, ?)", row -> true, CHANNEL, StoredJson.write(event));
    }

    /** The subscriber must not block. Returns what ends the subscription. */
    public Runnable subscribe(Consumer<LiveEvent> subscriber) {
        subscribers.add(subscriber);
        return () -> subscribers.remove(subscriber);
    }

    public Multi<LiveEvent> stream() {
        return Multi.createFrom().emitter(emitter -> emitter.onTermination(subscribe(emitter::emit)), 10_000);
    }

    void deliver(LiveEvent event) {
        for (Consumer<LiveEvent> subscriber : subscribers) {
            try {
                subscriber.accept(event);
            } catch (RuntimeException e) {
                LOG.warn("A subscriber failed on a live event", e);
            }
        }
    }
}
