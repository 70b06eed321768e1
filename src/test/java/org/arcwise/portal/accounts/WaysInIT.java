package org.arcwise.portal.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arcwise.portal.accounts.sso.OidcResource;
import org.arcwise.testing.Api;
import org.arcwise.testing.Person;
import org.arcwise.testing.Portal;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first administrator, recovery and single sign-on, on a new portal that trusts no proxy on this machine. */
class WaysInIT {
    private static MockOidcProvider provider;
    private static Portal portal;

    @BeforeAll
    static void start() throws Exception {
        provider = new MockOidcProvider();
        portal = Portal.start(Map.of(
                "ARCWISE_WORKERS",
                "0",
                "ARCWISE_TRUSTED_PROXIES",
                "192.0.2.1",
                "ARCWISE_OIDC_ISSUER",
                provider.issuer(),
                "ARCWISE_OIDC_CLIENT_ID",
                MockOidcProvider.CLIENT_ID,
                "ARCWISE_OIDC_CLIENT_SECRET",
                MockOidcProvider.CLIENT_SECRET));
    }

    @AfterAll
    static void stop() {
        portal.close();
        provider.close();
    }

    @Test
    void thePrintedLinkCreatesOneAdministratorWhoCanBeRecovered() throws IOException {
        portal.anonymous().get("/api/sign-in").then().body("setUpNeeded", equalTo(true));
        String setUp = linkIn(portal.log());
        String login = Person.join(portal, setUp, Map.of("username", "first", "password", Person.PASSWORD))
                .statusCode(204)
                .extract()
                .cookie(Person.COOKIE);
        Person.join(portal, setUp, Map.of("username", "second", "password", Person.PASSWORD))
                .statusCode(410);
        portal.anonymous()
                .cookie(Person.COOKIE, login)
                .get("/api/sign-in")
                .then()
                .body("user.role", equalTo("administrator"))
                .body("setUpNeeded", equalTo(false));

        portal.sql("update account set disabled = true, role = 'VIEWER' where username = 'first'");
        Portal.Outcome recovery = portal.command("recover-admin", "First");
        assertThat(recovery.exitCode()).as(recovery.output()).isZero();

        portal.anonymous()
                .cookie(Person.COOKIE, login)
                .get("/api/stacks")
                .then()
                .statusCode(401);
        String recovered = Person.join(portal, linkIn(recovery.output()), Map.of("password", "a wholly new password"))
                .statusCode(204)
                .extract()
                .cookie(Person.COOKIE);
        portal.anonymous()
                .cookie(Person.COOKIE, recovered)
                .get("/api/admin/audit?search=recovered")
                .then()
                .body("total", equalTo(1));
    }

    @Test
    void someoneFromTheProviderGetsInOnceEnabledAndNeverAsANamesake() throws Exception {
        Person namesake = Person.invite(portal, "member", "nyquist");
        Map<String, Object> claims =
                Map.of("sub", "4711", "preferred_username", "Nyquist", "name", "From the provider");

        Response waiting = signInWithOidc(claims, false);
        assertThat(waiting.header("Location")).endsWith("/?sign-in=disabled");
        assertThat(waiting.cookie(Person.COOKIE)).isNull();

        var api = new Api(portal);
        long id = api.read("/api/admin/accounts").getLong("find { it.displayName == 'From the provider' }.id");
        assertThat(id).isNotEqualTo(namesake.id());
        api.put("/api/admin/accounts/" + id, Map.of("role", "member", "disabled", false, "version", 0))
                .statusCode(200);

        portal.anonymous()
                .cookie(Person.COOKIE, signInWithOidc(claims, false).cookie(Person.COOKIE))
                .get("/api/sign-in")
                .then()
                .body("user.username", equalTo("nyquist-2"))
                .body("user.displayName", equalTo("From the provider"))
                .body("user.role", equalTo("member"));
    }

    @Test
    void aTokenThatIsForgedExpiredOrMeantForAnotherIsRefused() throws Exception {
        List<Response> answers = List.of(
                signInWithOidc(Map.of("sub", "refused"), true),
                signInWithOidc(Map.of("sub", "refused", "aud", "another-client"), false),
                signInWithOidc(Map.of("sub", "refused", "nonce", "replayed"), false),
                signInWithOidc(Map.of("sub", "refused", "exp", 1_000_000), false));

        assertThat(answers).allSatisfy(answer -> {
            assertThat(answer.cookie(Person.COOKIE)).isNull();
            assertThat(answer.header("Location")).endsWith("/?sign-in=failed");
        });
        assertThat(portal.sql("select 1 from account where oidc_subject like '% refused'"))
                .isEmpty();
    }

    @Test
    void singleSignOnPassesTheDocumentedNginxWhateverTheSizeOfTheTokens(@TempDir Path folder) throws Exception {
        assumeTrue(Files.isExecutable(Nginx.PROGRAM), "nginx is not installed");
        List<String> groups =
                Stream.generate(() -> UUID.randomUUID().toString()).limit(200).toList();
        Map<String, Object> claims =
                Map.of("sub", "proxied", "preferred_username", "proxied", "email", "p@example.org", "groups", groups);
        try (var nginx = new Nginx(folder, portal.url())) {
            assertThat(signInWithOidc(nginx.url(), claims, false).header("Location"))
                    .isEqualTo(nginx.url() + "/?sign-in=disabled");
            portal.sql("update account set disabled = false where username = 'proxied'");

            portal.anonymous()
                    .cookie(
                            Person.COOKIE,
                            signInWithOidc(nginx.url(), claims, false).cookie(Person.COOKIE))
                    .get(nginx.url() + "/api/account/email")
                    .then()
                    .body("email", equalTo("p@example.org"));
        }
    }

    @Test
    void otherRoutesStillAnswer401RatherThanRedirect() {
        portal.anonymous().redirects().follow(false).get("/api/stacks").then().statusCode(401);
    }

    @Test
    void forwardedHeadersFromAnUnlistedAddressAreIgnored() {
        portal.request()
                .header("X-Forwarded-Host", "other.example")
                .contentType("application/json")
                .body(Map.of("username", "direct", "role", "viewer"))
                .post("/api/admin/accounts")
                .then()
                .body("url", startsWith(portal.url()));
    }

    /** Follows the redirects as a browser would, and returns the answer that leaves the OIDC route. */
    private static Response signInWithOidc(Map<String, Object> claims, boolean forged) throws Exception {
        return signInWithOidc(portal.url(), claims, forged);
    }

    private static Response signInWithOidc(String url, Map<String, Object> claims, boolean forged) throws Exception {
        var cookies = new HashMap<String, String>();
        Response answer = visit(url + OidcResource.PATH, cookies);
        assertThat(answer.header("Location")).startsWith(provider.issuer());
        answer = visit(provider.authorize(answer.header("Location"), claims, forged), cookies);
        assertThat(answer.statusCode()).isIn(302, 303);
        assertThat(cookies.keySet()).noneMatch(name -> name.startsWith("q_session"));
        return answer;
    }

    private static Response visit(String url, Map<String, String> cookies) {
        Response answer =
                portal.anonymous().redirects().follow(false).cookies(cookies).get(url);
        cookies.putAll(answer.cookies());
        cookies.values().removeIf(String::isEmpty);
        return answer;
    }

    private static String linkIn(String output) {
        return Pattern.compile("http://\\S+/join#\\w+")
                .matcher(output)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }
}
