package org.arcwise.portal.accounts;

import io.vertx.core.http.HttpServerRequest;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.arcwise.portal.database.OperatorException;
import org.arcwise.portal.database.Setting;

/** The environment variables that decide who gets in, checked before anything starts. */
public record AccessSettings(
        Optional<String> adminToken,
        Optional<String> publicUrl,
        String listenUrl,
        boolean workerOnly,
        Optional<Oidc> oidc) {
    private static final int MIN_TOKEN_CHARACTERS = 32;

    /** @param newcomerRole empty when an administrator must approve each newcomer */
    public record Oidc(String issuer, String clientId, Optional<String> clientSecret, Optional<Role> newcomerRole) {}

    public static AccessSettings from(Map<String, String> environment) {
        Optional<String> adminToken = Setting.text(environment, "ARCWISE_ADMIN_TOKEN");
        if (adminToken.filter(token -> token.length() < MIN_TOKEN_CHARACTERS).isPresent()) {
            throw new OperatorException("ARCWISE_ADMIN_TOKEN must have " + MIN_TOKEN_CHARACTERS
                    + " characters or more. Make one with: openssl rand -hex 32");
        }
        Optional<String> publicUrl = Setting.text(environment, "ARCWISE_PUBLIC_URL")
                .map(url -> url.toLowerCase(Locale.ROOT).replaceFirst("/+$", ""));
        if (publicUrl.filter(url -> !url.matches("https?://[^/?#@\\s]+")).isPresent()) {
            throw new OperatorException(
                    "ARCWISE_PUBLIC_URL must be an address with no path, such as https://arcwise.example.org.");
        }
        return new AccessSettings(
                adminToken,
                publicUrl,
                listenUrl(environment),
                flag(environment, "ARCWISE_WORKER_ONLY"),
                Setting.text(environment, "ARCWISE_OIDC_ISSUER").map(issuer -> oidc(issuer, environment)));
    }

    /** The address for links that are printed on the console. */
    public String url() {
        return publicUrl.orElse(listenUrl);
    }

    /** The address at which the sender of this request sees the portal. */
    public String url(HttpServerRequest request) {
        return publicUrl.orElseGet(() -> addressedUrl(request));
    }

    /** As the request itself has it, or as a trusted proxy forwarded it. */
    public static String addressedUrl(HttpServerRequest request) {
        String defaultPort = request.scheme().equals("https") ? ":443$" : ":80$";
        return (request.scheme() + "://" + request.authority()).replaceFirst(defaultPort, "");
    }

    public boolean isHttps(HttpServerRequest request) {
        return url(request).startsWith("https:");
    }

    private static String listenUrl(Map<String, String> environment) {
        int port = Setting.number(environment, "ARCWISE_PORT", 1, 65_535, 8080);
        String host = Setting.text(environment, "ARCWISE_HOST")
                .filter(name -> !name.equals("0.0.0.0") && !name.equals("::"))
                .orElse("127.0.0.1");
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    private static Oidc oidc(String issuer, Map<String, String> environment) {
        return new Oidc(
                issuer,
                Setting.text(environment, "ARCWISE_OIDC_CLIENT_ID")
                        .orElseThrow(() -> new OperatorException("ARCWISE_OIDC_ISSUER needs ARCWISE_OIDC_CLIENT_ID.")),
                Setting.text(environment, "ARCWISE_OIDC_CLIENT_SECRET"),
                Setting.text(environment, "ARCWISE_OIDC_ROLE").map(role -> switch (role) {
                    case "viewer" -> Role.VIEWER;
                    case "member" -> Role.MEMBER;
                    default -> throw new OperatorException("ARCWISE_OIDC_ROLE must be viewer or member, or unset.");
                }));
    }

    private static boolean flag(Map<String, String> environment, String name) {
        return switch (Setting.text(environment, name).orElse("false").toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw new OperatorException(name + " must be true or false.");
        };
    }

    /** Keeps the secrets out of logs. */
    @Override
    public String toString() {
        return "AccessSettings for " + url();
    }
}
