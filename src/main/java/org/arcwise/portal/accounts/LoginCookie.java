package org.arcwise.portal.accounts;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Optional;

@Singleton
public class LoginCookie {
    private static final String NAME = "arcwise_login";

    private final AccessSettings settings;

    LoginCookie(AccessSettings settings) {
        this.settings = settings;
    }

    public Optional<String> read(HttpServerRequest request) {
        return Optional.ofNullable(request.getCookie(NAME)).map(Cookie::getValue);
    }

    public void set(HttpServerRequest request, String secret) {
        send(request, secret, AccessKeys.LOGIN_LIFETIME.toSeconds());
    }

    public void clear(HttpServerRequest request) {
        send(request, "", 0);
    }

    private void send(HttpServerRequest request, String value, long maxAgeSeconds) {
        request.response()
                .addCookie(Cookie.cookie(NAME, value)
                        .setPath("/")
                        .setMaxAge(maxAgeSeconds)
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.STRICT)
                        .setSecure(settings.isHttps(request)));
    }
}
