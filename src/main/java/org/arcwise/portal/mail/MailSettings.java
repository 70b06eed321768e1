package org.arcwise.portal.mail;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arcwise.portal.database.OperatorException;
import org.arcwise.portal.database.Setting;

/** The ARCWISE_SMTP_ variables, as the Quarkus mailer names them. */
public final class MailSettings {
    private static final int IMPLICIT_TLS_PORT = 465;

    private MailSettings() {}

    /** Empty without ARCWISE_SMTP_HOST. */
    public static Map<String, String> from(Map<String, String> environment) {
        Optional<String> host = Setting.text(environment, "ARCWISE_SMTP_HOST");
        if (host.isEmpty()) {
            return Map.of();
        }
        int port = Setting.number(environment, "ARCWISE_SMTP_PORT", 1, 65_535, 587);
        String security = Setting.text(environment, "ARCWISE_SMTP_SECURITY")
                .orElse(port == IMPLICIT_TLS_PORT ? "tls" : "starttls");
        if (!Set.of("starttls", "tls", "none").contains(security)) {
            throw new OperatorException("ARCWISE_SMTP_SECURITY must be starttls, tls or none.");
        }
        String sender = Setting.text(environment, "ARCWISE_SMTP_FROM")
                .filter(Post::isAddress)
                .orElseThrow(() -> new OperatorException(
                        "ARCWISE_SMTP_HOST needs ARCWISE_SMTP_FROM, an address such as arcwise@example.org."));
        var properties = new HashMap<>(Map.of(
                "quarkus.mailer.host", host.get(),
                "quarkus.mailer.port", String.valueOf(port),
                "quarkus.mailer.from", "Arcwise <" + sender + ">",
                "quarkus.mailer.tls", String.valueOf(security.equals("tls")),
                "quarkus.mailer.start-tls", security.equals("starttls") ? "REQUIRED" : "DISABLED"));
        Setting.text(environment, "ARCWISE_SMTP_USER").ifPresent(user -> {
            properties.put("quarkus.mailer.username", user);
            properties.put("quarkus.mailer.password", environment.getOrDefault("ARCWISE_SMTP_PASSWORD", ""));
        });
        return properties;
    }
}
