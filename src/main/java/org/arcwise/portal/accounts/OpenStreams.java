package org.arcwise.portal.accounts;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** An event stream outlives the check that let it in, so its key is checked again every second, on every instance. */
@Singleton
public class OpenStreams {
    private static final Logger LOG = Logger.getLogger(OpenStreams.class);

    private final Map<RoutingContext, Long> keyIds = new ConcurrentHashMap<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "arcwise-stream-check"));
    private final AccessKeys keys;

    OpenStreams(AccessKeys keys) {
        this.keys = keys;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // endRevoked() handles its own failures.
    void start(@Observes StartupEvent started) {
        timer.scheduleWithFixedDelay(this::endRevoked, 1, 1, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent stopping) {
        timer.shutdownNow();
    }

    /** Keeps an eye on the request if its answer turns out to be an event stream. */
    public void watch(RoutingContext context, long keyId) {
        context.addHeadersEndHandler(ignored -> {
            String type = context.response().headers().get("Content-Type");
            if (type != null && type.startsWith(MediaType.SERVER_SENT_EVENTS)) {
                keyIds.put(context, keyId);
            }
        });
    }

    public void endRevoked() {
        keyIds.keySet()
                .removeIf(context ->
                        context.response().ended() || context.response().closed());
        Map<RoutingContext, Long> open = Map.copyOf(keyIds);
        if (open.isEmpty()) {
            return;
        }
        try {
            Set<Long> inForce = keys.stillInForce(Set.copyOf(open.values()));
            open.forEach((context, keyId) -> {
                // Only HTTP/2 can break off one answer and keep the connection.
                if (!inForce.contains(keyId) && !context.response().reset()) {
                    context.request().connection().close();
                }
            });
        } catch (RuntimeException e) {
            LOG.debug("Could not check the open event streams", e);
        }
    }
}
