package org.arcwise.portal.alerts.delivery;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.arcwise.portal.alerts.Message;
import org.arcwise.portal.http.ApiNames;
import org.arcwise.portal.http.StoredJson;
import org.jspecify.annotations.Nullable;

/** One signed POST. The headers are those of the Standard Webhooks specification, so its libraries can verify them. */
final class WebhookCall {
    static final String SECRET_PREFIX = "whsec_";
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(TIMEOUT)
            .build();

    /** What chat services would take for the start of a link or a mention, as in a stack named "@channel". */
    private static final Pattern CHAT_MARKUP = Pattern.compile("<(?=[^\\s\\d])|(?<!\\w)@(?=\\w)|](?=\\()");

    private record Body(
            String id,
            String type,
            String text,
            String title,
            List<String> sentences,
            String url,
            @Nullable Long stackId,
            Instant raisedAt) {}

    private WebhookCall() {}

    /** Returns once the receiver has answered 2xx. The exception says why it has not. */
    static void post(String url, String secret, Message message, String portalUrl) throws IOException {
        String body = StoredJson.write(new Body(
                message.id(),
                ApiNames.of(message.type()),
                CHAT_MARKUP.matcher(message.text(portalUrl)).replaceAll("$0\u200B"),
                message.title(),
                message.sentences(),
                portalUrl + message.path(),
                message.stackId(),
                message.raisedAt()));
        String sentAt = String.valueOf(Instant.now().getEpochSecond());
        byte[] key = Base64.getDecoder().decode(secret.substring(SECRET_PREFIX.length()));
        byte[] signature =
                new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key).hmac(message.id() + "." + sentAt + "." + body);
        int status = send(HttpRequest.newBuilder(URI.create(url))
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Arcwise")
                .header("webhook-id", message.id())
                .header("webhook-timestamp", sentAt)
                .header("webhook-signature", "v1," + Base64.getEncoder().encodeToString(signature))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build());
        if (status / 100 != 2) {
            throw new IOException("The receiver answered " + status
                    + (status / 100 == 3 ? ", a redirect, which is not followed. Give its final address." : "."));
        }
    }

    private static int send(HttpRequest request) throws IOException {
        try {
            // The body is never read, so an endless one holds nothing up.
            HttpResponse<InputStream> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            return response.statusCode();
        } catch (HttpTimeoutException e) {
            throw new IOException("The receiver did not answer within " + TIMEOUT.toSeconds() + " s.", e);
        } catch (ConnectException e) {
            throw new IOException("The receiver cannot be reached. Check its address.", e);
        } catch (IOException e) {
            throw new IOException("The connection failed: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The portal stopped.");
        }
    }
}
