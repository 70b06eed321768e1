package org.arcwise.portal.alerts.delivery;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.RandomUtils;
import org.apache.commons.lang3.Strings;
import org.arcwise.portal.alerts.Alerts;
import org.arcwise.portal.database.Sql;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.spectrum.Checks;
import org.arcwise.spectrum.InvalidInputException;

/** The addresses that get every alert. */
@ApplicationScoped
@Transactional
public class Webhooks {
    private static final int MAX_URL_LENGTH = 2000;
    private static final int MAX_PORT = 65_535;
    private static final int SECRET_BYTES = 32;

    public record NewWebhook(String url) {}

    public record WebhookView(long id, String url, Instant createdAt) {}

    /** The secret that signs its deliveries is shown this once. */
    public record IssuedWebhook(long id, String url, String secret) {}

    private final Sql sql;
    private final Alerts alerts;
    private final Event<UserAction> actions;

    Webhooks(Sql sql, Alerts alerts, Event<UserAction> actions) {
        this.sql = sql;
        this.alerts = alerts;
        this.actions = actions;
    }

    List<WebhookView> list() {
        return sql.query(
                "select id, url, created_at from webhook order by id",
                row -> new WebhookView(
                        row.getLong(1), row.getString(2), Objects.requireNonNull(Sql.instant(row, "created_at"))));
    }

    IssuedWebhook create(NewWebhook webhook) {
        String url = Checks.name("url", webhook.url(), MAX_URL_LENGTH);
        String host = hostOf(url);
        String secret = WebhookCall.SECRET_PREFIX
                + Base64.getEncoder().encodeToString(RandomUtils.secure().randomBytes(SECRET_BYTES));
        long id = sql.query(
                        "insert into webhook (url, secret) values (?, ?) returning id",
                        row -> row.getLong(1),
                        url,
                        secret)
                .get(0);
        actions.fire(new UserAction("created", "webhook", id, host));
        return new IssuedWebhook(id, url, secret);
    }

    void delete(long id) {
        actions.fire(new UserAction("deleted", "webhook", id, hostOf(urlOf(id))));
        sql.update("delete from webhook where id = ?", id);
    }

    void test(long id) {
        urlOf(id);
        alerts.test(id, null);
    }

    /** All of an address that may be logged: a chat service's path is its password. */
    static String hostOf(String url) {
        String advice = "url must be an address such as https://chat.example.org/hooks/abc, with no user name in it.";
        try {
            var uri = new URI(url);
            if (!Strings.CI.equalsAny(uri.getScheme(), "http", "https")
                    || uri.getHost() == null
                    || uri.getUserInfo() != null
                    || uri.getPort() > MAX_PORT) {
                throw new InvalidInputException(advice);
            }
            return uri.getAuthority();
        } catch (URISyntaxException e) {
            throw new InvalidInputException(advice, e);
        }
    }

    private String urlOf(long id) {
        return sql.query("select url from webhook where id = ? for update", row -> row.getString(1), id).stream()
                .findFirst()
                .orElseThrow(
                        () -> new ProblemException(404, "There is no webhook " + id + ". It may be removed already."));
    }
}
