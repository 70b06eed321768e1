package org.arcwise.portal.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;

import io.restassured.http.Cookie;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.arcwise.testing.Person;
import org.arcwise.testing.Portal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowserDefencesIT {
    private static final Map<String, String> TLS_PROXY =
            Map.of("X-Forwarded-Proto", "https", "X-Forwarded-Host", "eis.lab.example");
    private static final Portal PORTAL = Portal.shared();
    private static final Person PERSON = Person.invite(PORTAL, "administrator");

    @Test
    void theCookieIsHiddenFromScriptsAndOtherSites() {
        Cookie cookie = Person.signIn(PORTAL.anonymous(), PERSON.username(), Person.PASSWORD)
                .header("Strict-Transport-Security", nullValue())
                .extract()
                .detailedCookie(Person.COOKIE);
        assertThat(cookie.isHttpOnly()).isTrue();
        assertThat(cookie.getSameSite()).isEqualTo("Strict");
        assertThat(cookie.isSecured()).isFalse();
    }

    @Test
    void behindATlsProxyCookiesAndLinksAreHttps() {
        Cookie cookie = Person.signIn(PORTAL.anonymous().headers(TLS_PROXY), PERSON.username(), Person.PASSWORD)
                .header("Strict-Transport-Security", startsWith("max-age"))
                .extract()
                .detailedCookie(Person.COOKIE);
        assertThat(cookie.isSecured()).isTrue();
        PERSON.request()
                .headers(TLS_PROXY)
                .header("Origin", "https://eis.lab.example")
                .body(Map.of("username", "behind-proxy", "role", "viewer"))
                .post("/api/admin/accounts")
                .then()
                .statusCode(201)
                .body("url", startsWith("https://eis.lab.example/join#"));
    }

    @ParameterizedTest
    @CsvSource({
        "Sec-Fetch-Site,cross-site,403",
        "Sec-Fetch-Site,same-site,403",
        "Sec-Fetch-Site,same-origin,201",
        "Origin,https://other.example,403",
        "Origin,http://127.0.0.1:1,403",
        "Origin,null,403",
        "Origin,OWN,201"
    })
    void onlyThePortalsOwnPagesMayWrite(String header, String value, int status) {
        PERSON.request()
                .header(header, value.replace("OWN", PORTAL.url()))
                .body(Map.of("name", "from " + value))
                .post("/api/stacks")
                .then()
                .statusCode(status);
    }

    @Test
    void anotherSiteCannotSignABrowserIn() {
        Person.signIn(PORTAL.anonymous().header("Origin", "https://other.example"), PERSON.username(), Person.PASSWORD)
                .statusCode(403);
    }

    @Test
    void everyAnswerCarriesTheContentPolicyAndDataIsNotCached() {
        for (String path : new String[] {"/", "/stacks/1", "/api/stacks"}) {
            PORTAL.anonymous()
                    .get(path)
                    .then()
                    .header("Content-Security-Policy", startsWith("default-src 'self';"))
                    .header("Content-Security-Policy", containsString("frame-ancestors 'none'"))
                    .header("X-Content-Type-Options", "nosniff");
        }
        PERSON.request().get("/api/stacks").then().header("Cache-Control", "no-store");
    }

    @Test
    void aHugeJsonBodyIsRefusedWhetherOrNotItsLengthIsDeclared() {
        String body = "{\"username\": \"x\", \"password\": \"" + "x".repeat(1_100_000) + "\"}";
        PERSON.request().body(body).post("/api/sign-in").then().statusCode(413);
        PERSON.request()
                .body(new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8)))
                .post("/api/sign-in")
                .then()
                .statusCode(413);
    }
}
