package org.arcwise.portal.alerts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.http.StoredJson;
import org.arcwise.portal.mail.Post;
import org.jspecify.annotations.Nullable;

/** Raises alerts, each once. */
@ApplicationScoped
@Transactional
public class Alerts {
    private final Sql sql;
    private final LiveEvents live;
    private final Post post;

    Alerts(Sql sql, LiveEvents live, Post post) {
        this.sql = sql;
        this.live = live;
        this.post = post;
    }

    /**
     * Tells every webhook, and the people concerned.
     *
     * @param occasion names what happened; a second alert for it is dropped
     */
    public void raise(String occasion, Message message) {
        store(occasion, message).ifPresent(id -> {
            sql.update(
                    "insert into alert_recipient (account_id, alert_id) select id, ? from account where not disabled and ("
                            + concerned(message) + ")",
                    id);
            sql.update("insert into alert_delivery (alert_id, webhook_id) select ?, id from webhook", id);
            if (post.isSetUp()) {
                sql.update("""
                        insert into alert_delivery (alert_id, email)
                        select distinct alert_id, email from alert_recipient join account on id = account_id
                        where alert_id = ? and email is not null""", id);
            }
            live.publish(LiveEvent.ALERT);
        });
    }

    /** Queues a test for one webhook or one address. */
    public void test(@Nullable Long webhookId, @Nullable String email) {
        Message message = Message.of(
                Message.AlertType.TEST,
                "A test from Arcwise",
                List.of("Alerts will arrive like this."),
                "/alerts",
                null);
        sql.update(
                "insert into alert_delivery (alert_id, webhook_id, email) values (?, ?, ?)",
                store(message.id(), message).orElseThrow(),
                webhookId,
                email);
        live.publish(LiveEvent.ALERT);
    }

    /** A condition on accounts. Backups concern all who care for a stack's data; only administrators can free a disk. */
    private static String concerned(Message message) {
        return switch (message.type()) {
            case FINDING, SILENCE ->
                "id in (select account_id from stack_follower where stack_id = " + message.stackId() + ")";
            case BACKUP_FAILED -> "role = 'ADMINISTRATOR' or id in (select account_id from stack_follower)";
            case DISK_LOW, TEST -> "role = 'ADMINISTRATOR'";
        };
    }

    private Optional<Long> store(String occasion, Message message) {
        return sql.query("""
                        insert into alert (occasion, stack_id, message) values (?, ?, ?::json)
                        on conflict (occasion) do nothing returning id""", row -> row.getLong(1), occasion, message.stackId(), StoredJson.write(message)).stream()
                .findFirst();
    }
}
