package org.arcwise.portal.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.response.ValidatableResponse;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.arcwise.testing.Api;
import org.arcwise.testing.Person;
import org.arcwise.testing.Portal;
import org.arcwise.testing.SimulatedSpectra;
import org.junit.jupiter.api.Test;

class AccountsIT {
    private static final String NEW_PASSWORD = "größer als zehn Zeichen";

    private final Portal portal = Portal.shared();
    private final Api api = new Api(portal);

    @Test
    void anInvitationWorksOnceAndSurvivesAWeakPassword() {
        String url = invite("Invited@Lab.example").statusCode(201).extract().path("url");

        Person.join(portal, url, Map.of("password", "short")).statusCode(422).body("detail", containsString("10"));
        Person.join(portal, url, Map.of("password", NEW_PASSWORD, "username", "ignored"))
                .statusCode(204);
        Person.join(portal, url, Map.of("password", Person.PASSWORD)).statusCode(410);

        signIn(" INVITED@lab.example", NEW_PASSWORD).statusCode(204);
        invite("invited@lab.example").statusCode(409);
    }

    @Test
    void anExpiredInvitationIsRefused() {
        var link = invite("late").extract();
        portal.sql("update account_link set expires_at = now() where account_id = " + link.path("account.id"));
        Person.join(portal, link.path("url"), Map.of("password", NEW_PASSWORD)).statusCode(410);
        signIn("late", "").statusCode(401);
    }

    @Test
    void namesThatCouldMisleadAreRefused() {
        for (String username : List.of("", "admin-token", "Arcwise", "two words", "nul\0", "x".repeat(101))) {
            invite(username).statusCode(422);
        }
    }

    @Test
    void aTokenIsStoredHashedAndOnlyItsOwnerRevokesIt() {
        Person owner = Person.invite(portal, "viewer");
        String token = owner.newToken();
        readWith(token).statusCode(200);
        assertThat(portal.sql("select k::text from access_key k").toString())
                .doesNotContain(token.substring(10))
                .doesNotContain(owner.login());
        var listed = owner.request().get("/api/account/tokens").jsonPath();
        assertThat(listed.getString("[0].lastUsedAt")).isNotNull();
        String route = "/api/account/tokens/" + listed.getLong("[0].id");

        Person.invite(portal, "member").request().delete(route).then().statusCode(404);
        readWith(token).statusCode(200);
        owner.request().delete(route).then().statusCode(204);
        readWith(token).statusCode(401);
    }

    @Test
    void disablingEndsLoginsTokensAndOpenStreamsForGood() throws Exception {
        Person person = Person.invite(portal, "member");
        String token = person.newToken();
        var streams =
                List.of(openStream(token, HttpClient.Version.HTTP_1_1), openStream(token, HttpClient.Version.HTTP_2));

        change(person, "member", true).statusCode(200);

        person.request().get("/api/stacks").then().statusCode(401);
        readWith(token).statusCode(401);
        signIn(person.username(), Person.PASSWORD).statusCode(401);
        await().atMost(Portal.PATIENCE).until(() -> streams.stream().allMatch(CompletableFuture::isDone));

        change(person, "member", false).statusCode(200);
        readWith(token).statusCode(401);
        signIn(person.username(), Person.PASSWORD).statusCode(204);
    }

    @Test
    void aNewRoleHoldsAtOnceAndAStaleEditIsRefused() {
        Person person = Person.invite(portal, "administrator");
        Map<String, Object> demotion = Map.of("role", "viewer", "disabled", false, "version", versionOf(person));
        String route = "/api/admin/accounts/" + person.id();
        person.request().body(demotion).put(route).then().statusCode(409).body("detail", containsString("yourself"));

        api.put(route, demotion).statusCode(200);

        person.request()
                .body(Map.of("name", "refused"))
                .post("/api/stacks")
                .then()
                .statusCode(403);
        api.put(route, demotion).statusCode(409).body("detail", containsString("Someone else"));
    }

    @Test
    void aResetEndsThePasswordAndLoginsButNotTheBenchesToken() {
        Person person = Person.invite(portal, "member");
        String token = person.newToken();
        String route = "/api/admin/accounts/" + person.id() + "/reset";
        String replaced = api.post(route).statusCode(200).extract().path("url");
        String url = api.post(route).statusCode(200).extract().path("url");

        person.request().get("/api/stacks").then().statusCode(401);
        signIn(person.username(), Person.PASSWORD).statusCode(401);
        readWith(token).statusCode(200);
        Person.join(portal, replaced, Map.of("password", NEW_PASSWORD)).statusCode(410);
        Person.join(portal, url, Map.of("password", NEW_PASSWORD)).statusCode(204);
    }

    @Test
    void aChangedPasswordEndsOtherLogins() {
        Person person = Person.invite(portal, "viewer");
        person.request()
                .body(Map.of("currentPassword", "not this one", "newPassword", NEW_PASSWORD))
                .put("/api/account/password")
                .then()
                .statusCode(422);
        String fresh = person.request()
                .body(Map.of("currentPassword", Person.PASSWORD, "newPassword", NEW_PASSWORD))
                .put("/api/account/password")
                .then()
                .statusCode(204)
                .extract()
                .cookie(Person.COOKIE);

        person.request().get("/api/stacks").then().statusCode(401);
        portal.anonymous()
                .cookie(Person.COOKIE, fresh)
                .get("/api/stacks")
                .then()
                .statusCode(200);
        signIn(person.username(), NEW_PASSWORD).statusCode(204);
    }

    @Test
    void aLoginEndsAtSignOutOrExpiry() {
        Person leaving = Person.invite(portal, "viewer");
        leaving.request().post("/api/account/sign-out").then().statusCode(204);
        leaving.request().get("/api/stacks").then().statusCode(401);

        Person expiring = Person.invite(portal, "viewer");
        portal.sql("update access_key set expires_at = now() where account_id = " + expiring.id());
        expiring.request().get("/api/stacks").then().statusCode(401);
    }

    @Test
    void guessesAreThrottledEvenWhenSentTogether() {
        Person person = Person.invite(portal, "viewer");
        List<Integer> statuses = IntStream.range(0, 8)
                .parallel()
                .mapToObj(guess -> signInFrom("192.0.2.1", person, "guess " + guess)
                        .extract()
                        .statusCode())
                .toList();

        assertThat(statuses).containsExactlyInAnyOrder(401, 401, 401, 401, 401, 429, 429, 429);
        signInFrom("192.0.2.1", person, Person.PASSWORD).statusCode(429).header("Retry-After", "600");
        signInFrom("192.0.2.2", person, Person.PASSWORD).statusCode(204);
    }

    @Test
    void theAuditLogSaysWhoUploadedAndDeleted() {
        Person person = Person.invite(portal, "member");
        long stack = api.createStack(Map.of("name", "audited"));
        long measurement = portal.anonymous()
                .cookie(Person.COOKIE, person.login())
                .multiPart("file", "audited.csv", Api.csv(SimulatedSpectra.field(SimulatedSpectra.STACK, 1)))
                .multiPart("fit", "false")
                .post("/api/stacks/" + stack + "/measurements")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath()
                .getLong("measurements[0].id");
        person.request().delete("/api/measurements/" + measurement).then().statusCode(204);

        api.get("/api/admin/audit?search=" + person.username())
                .body("items.findAll { it.kind == 'measurement' }.action", equalTo(List.of("deleted", "uploaded")))
                .body("items[0].author", equalTo(person.username()))
                .body("items[0].subjectId", equalTo((int) measurement));
    }

    private CompletableFuture<?> openStream(String token, HttpClient.Version version) throws InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(portal.url() + "/api/events"))
                .header("Authorization", "Bearer " + token)
                .build();
        var opened = new CountDownLatch(1);
        var stream = HttpClient.newBuilder().version(version).build().sendAsync(request, head -> {
            opened.countDown();
            return HttpResponse.BodySubscribers.discarding();
        });
        opened.await();
        assertThat(stream).isNotDone();
        return stream;
    }

    private ValidatableResponse invite(String username) {
        return api.post("/api/admin/accounts", Map.of("username", username, "role", "member"));
    }

    private ValidatableResponse change(Person person, String role, boolean disabled) {
        return api.put(
                "/api/admin/accounts/" + person.id(),
                Map.of("role", role, "disabled", disabled, "version", versionOf(person)));
    }

    private int versionOf(Person person) {
        return api.read("/api/admin/accounts").getInt("find { it.id == " + person.id() + " }.version");
    }

    private ValidatableResponse signIn(String username, String password) {
        return Person.signIn(portal.anonymous(), username, password);
    }

    private ValidatableResponse signInFrom(String address, Person person, String password) {
        return Person.signIn(portal.anonymous().header("X-Forwarded-For", address), person.username(), password);
    }

    private ValidatableResponse readWith(String token) {
        return portal.anonymous()
                .header("Authorization", "Bearer " + token)
                .get("/api/stacks")
                .then();
    }
}
