package org.arcwise.portal.alerts.delivery;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.arcwise.portal.alerts.Message;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.http.StoredJson;
import org.jspecify.annotations.Nullable;

/** What became of each delivery. */
@ApplicationScoped
public class DeliveryLog {
    public enum DeliveryStatus {
        QUEUED,
        DELIVERED,
        FAILED
    }

    /**
     * @param recipient an e-mail address, or a webhook's host
     * @param error why the latest attempt failed
     */
    public record DeliveryView(
            long id,
            Message message,
            String recipient,
            @Nullable Long webhookId,
            DeliveryStatus status,
            int attempts,
            @Nullable Instant nextAttemptAt,
            @Nullable String error) {}

    private final Sql sql;

    DeliveryLog(Sql sql) {
        this.sql = sql;
    }

    Page<DeliveryView> list(Paging paging) {
        return new Page<>(
                sql.query("""
                        select d.*, a.message, w.url from alert_delivery d
                        join alert a on a.id = d.alert_id left join webhook w on w.id = d.webhook_id
                        order by d.id desc limit ? offset ?""", DeliveryLog::read, paging.size(), paging.offset()),
                sql.query("select count(*) from alert_delivery", row -> row.getLong(1))
                        .get(0));
    }

    void retry(long id) {
        String again = "update alert_delivery set status = 'QUEUED', due_at = now() where id = ? and error is not null";
        if (sql.update(again, id) == 0) {
            throw new ProblemException(
                    404, "There is no delivery " + id + " that has failed. It may have arrived meanwhile.");
        }
    }

    private static DeliveryView read(ResultSet row) throws SQLException {
        var status = DeliveryStatus.valueOf(row.getString("status"));
        Long webhookId = row.getObject("webhook_id", Long.class);
        return new DeliveryView(
                row.getLong("id"),
                StoredJson.read(row.getString("message"), Message.class),
                webhookId == null ? row.getString("email") : Webhooks.hostOf(row.getString("url")),
                webhookId,
                status,
                row.getInt("attempts"),
                status == DeliveryStatus.QUEUED ? Sql.instant(row, "due_at") : null,
                row.getString("error"));
    }
}
