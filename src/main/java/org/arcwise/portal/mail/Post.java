package org.arcwise.portal.mail;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import java.io.IOException;
import java.time.Duration;
import java.util.regex.Pattern;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.arcwise.spectrum.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Sends plain text, so that nothing a user typed can become markup. */
@ApplicationScoped
public class Post {
    private static final int MAX_ADDRESS_LENGTH = 254;
    private static final Duration TIMEOUT = Duration.ofSeconds(20);
    private static final Pattern ADDRESS = Pattern.compile("[\\w.+'=&#-]+@[A-Za-z0-9]([A-Za-z0-9.-]*[A-Za-z0-9])?");

    private final Instance<ReactiveMailer> mailer;
    private final Vertx vertx;
    private final boolean setUp = !MailSettings.from(System.getenv()).isEmpty();

    Post(Instance<ReactiveMailer> mailer, Vertx vertx) {
        this.vertx = vertx;
        this.mailer = mailer;
    }

    public static boolean isAddress(String text) {
        return text.length() <= MAX_ADDRESS_LENGTH && ADDRESS.matcher(text).matches();
    }

    /** Null for a blank. */
    public static @Nullable String address(@Nullable String typed) {
        if (typed == null || typed.isBlank()) {
            return null;
        }
        if (!isAddress(typed.strip())) {
            throw new InvalidInputException("email must be one plain address, such as name@example.org.");
        }
        return typed.strip();
    }

    public boolean isSetUp() {
        return setUp;
    }

    /** Returns once the server has taken the message. The exception says why it has not. */
    public void send(String address, String subject, String text) throws IOException {
        if (!setUp) {
            throw new IOException("No mail server is set. Set ARCWISE_SMTP_HOST and ARCWISE_SMTP_FROM.");
        }
        Mail mail = Mail.withText(address, subject.replaceAll("\\p{Cntrl}", " "), text)
                .addHeader("Auto-Submitted", "auto-generated");
        try {
            ReactiveMailer client = mailer.get();
            // Begun on any other thread than the event loop, it can miss the greeting of a server that is quick.
            Uni.createFrom()
                    .deferred(() -> client.send(mail))
                    .runSubscriptionOn(task -> vertx.runOnContext(unused -> task.run()))
                    .await()
                    .atMost(TIMEOUT);
        } catch (RuntimeException e) {
            String cause = ExceptionUtils.getRootCause(e).getMessage();
            throw new IOException(
                    "The mail server did not take the message: "
                            + (cause == null ? "it did not answer in time" : cause),
                    e);
        }
    }
}
