package org.arcwise.portal.alerts.delivery;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.arcwise.portal.accounts.AccessSettings;
import org.arcwise.portal.alerts.Message;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.jobs.Chores;
import org.arcwise.portal.mail.Post;
import org.arcwise.spectrum.Checks;
import org.jspecify.annotations.Nullable;

/** Sends the deliveries that are due. One that a crash cut short is sent again, under the same id. */
@ApplicationScoped
class Couriers {
    /** Several, so that a receiver that hangs does not hold up the others. */
    private static final int COURIERS = 3;

    private static final Duration PAUSE = Duration.ofSeconds(3);

    /** Longer than any attempt takes. */
    private static final int CLAIM_SECONDS = 45;

    // The waits double up to an hour, and add up to about a day.
    private static final int FIRST_WAIT_SECONDS = 5;
    private static final int LONGEST_WAIT_SECONDS = 3600;
    private static final int MAX_ATTEMPTS = 34;

    private record Claimed(
            long id, int attempt, Message message, @Nullable String email, String url, String secret) {}

    private final Sql sql;
    private final Post post;
    private final LiveEvents live;
    private final AccessSettings access;

    Couriers(Sql sql, Post post, LiveEvents live, AccessSettings access) {
        this.sql = sql;
        this.post = post;
        this.live = live;
        this.access = access;
    }

    void start(@Observes StartupEvent started, Chores chores) {
        // A worker knows neither the portal's address nor its mail server.
        for (int courier = 1; courier <= COURIERS && !access.workerOnly(); courier++) {
            chores.repeat("courier-" + courier, PAUSE.multipliedBy(courier).dividedBy(COURIERS), PAUSE, () -> {
                for (var due = claim(); due.isPresent(); due = chores.stopping() ? Optional.empty() : claim()) {
                    deliver(due.get());
                }
            });
        }
    }

    private Optional<Claimed> claim() {
        return sql
                .query(
                        """
                        with claimed as (
                            update alert_delivery set attempts = attempts + 1, due_at = now() + ? * interval '1 second'
                            where id = (select id from alert_delivery where status = 'QUEUED' and due_at <= now()
                                        order by attempts, id limit 1 for update skip locked)
                            returning *)
                        select d.id, d.attempts, a.message, d.email, coalesce(w.url, ''), coalesce(w.secret, '')
                        from claimed d join alert a on a.id = d.alert_id left join webhook w on w.id = d.webhook_id""",
                        row -> new Claimed(
                                row.getLong(1),
                                row.getInt(2),
                                StoredJson.read(row.getString(3), Message.class),
                                row.getString(4),
                                row.getString(5),
                                row.getString(6)),
                        CLAIM_SECONDS)
                .stream()
                .findFirst();
    }

    private void deliver(Claimed delivery) {
        Message message = delivery.message;
        try {
            if (delivery.email != null) {
                post.send(delivery.email, "[Arcwise] " + message.title(), message.text(access.url()));
            } else {
                WebhookCall.post(delivery.url, delivery.secret, message, access.url());
            }
            sql.update("update alert_delivery set status = 'DELIVERED', error = null where id = ?", delivery.id);
        } catch (IOException failure) {
            // Whoever pressed the test button wants the answer now, and no message hours later.
            boolean last = delivery.attempt >= MAX_ATTEMPTS || message.type() == Message.AlertType.TEST;
            sql.update(
                    "update alert_delivery set status = ?, error = ?, due_at = now() + ? * interval '1 second' where id = ?",
                    last ? "FAILED" : "QUEUED",
                    Checks.label(StringUtils.abbreviate(String.valueOf(failure.getMessage()), 500), 500),
                    Math.min(LONGEST_WAIT_SECONDS, FIRST_WAIT_SECONDS * Math.pow(2, delivery.attempt - 1)),
                    delivery.id);
        }
        live.publish(LiveEvent.ALERT);
    }
}
