package org.arcwise.portal.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.arcwise.testing.Person;
import org.arcwise.testing.Portal;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks the published OpenAPI document, so a route is tried from the day it is added. */
class RouteAccessIT {
    /** Listed one by one: opening another route to strangers must be a decision. */
    private static final Set<String> OPEN =
            Set.of("GET /api/sign-in", "POST /api/sign-in", "POST /api/sign-in/link", "POST /api/sign-in/join");

    private static final String OIDC = "GET /api/sign-in/oidc";
    /** It takes no body, so it would leave hundreds of fits in the way of other tests. A browser test loads it. */
    private static final String DEMO = "POST /api/demo";

    private static final String ABSENT_ID = "987654321";

    private final Portal portal = Portal.shared();
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private record Route(String method, String path) {
        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Bearer arcwise_unknown", "Basic YWRtaW46YWRtaW4="})
    void aStrangerGetsInNowhereButSignIn(String authorization) throws Exception {
        var softly = new SoftAssertions();
        for (Route route : routes()) {
            softly.assertThat(status(route, authorization) == 401)
                    .as("401 from %s", route)
                    .isEqualTo(!OPEN.contains(route.toString()));
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @ValueSource(strings = {"viewer", "member", "administrator"})
    void eachRoleGetsItsOwnRoutesAndNoMore(String role) throws Exception {
        String authorization = "Bearer " + Person.invite(portal, role).newToken();
        var softly = new SoftAssertions();
        for (Route route : routes()) {
            boolean writesSharedData =
                    !route.method.equals("GET") && !route.path.matches("/api/(account|sign-in|simulations)(/.*)?");
            boolean forbidden = route.path.startsWith("/api/admin/")
                    ? !role.equals("administrator")
                    : writesSharedData && role.equals("viewer");
            if (forbidden) {
                softly.assertThat(status(route, authorization)).as("%s", route).isEqualTo(403);
            } else if (!List.of(OIDC, DEMO).contains(route.toString())) {
                softly.assertThat(status(route, authorization))
                        .as("%s", route)
                        .isNotIn(401, 403)
                        .isLessThan(500);
            }
        }
        softly.assertAll();
    }

    @Test
    void onlyTheProbesOfTheManagementRoutesAreOpen() {
        portal.anonymous().get("/q/health/ready").then().statusCode(200);
        portal.anonymous().get("/q/health/live").then().statusCode(200);
        for (String path : List.of("/q/metrics", "/q/openapi", "/q/openapi.json", "/api/no-such-route")) {
            portal.anonymous()
                    .get(path)
                    .then()
                    .statusCode(401)
                    .contentType("application/problem+json")
                    .header("WWW-Authenticate", "Bearer");
        }
    }

    @Test
    void anotherSpellingOfAPathOpensNothing() {
        Person member = Person.invite(portal, "member");
        for (String path : List.of(
                "/api;x/admin/accounts",
                "/api/admin;x/accounts",
                "/%61pi/%61dmin/accounts",
                "/api//admin/accounts",
                "/api/sign-in/../admin/accounts",
                "/q/health/%2e%2e/%2e%2e/api/admin/accounts",
                "/api/admin%2Faccounts")) {
            for (RequestSpecification request : List.of(portal.anonymous(), member.request())) {
                assertThat(request.urlEncodingEnabled(false).get(path).statusCode())
                        .as(path)
                        .isIn(400, 401, 403);
            }
        }
    }

    private List<Route> routes() {
        Map<String, Map<String, Object>> paths = portal.request()
                .accept("application/json")
                .get("/q/openapi")
                .jsonPath()
                .getMap("paths");
        var routes = new ArrayList<Route>();
        paths.forEach((path, item) -> item.keySet().stream()
                .filter(Set.of("get", "head", "post", "put", "patch", "delete")::contains)
                .forEach(method -> routes.add(new Route(method.toUpperCase(Locale.ROOT), path))));
        assertThat(routes)
                .map(Route::toString)
                .contains("GET /api/events", "GET /api/measurements/{id}/file")
                .containsAll(OPEN);
        return routes;
    }

    /** With an absent id and a body of the wrong shape, so that nothing changes. Streams are left after their head. */
    private int status(Route route, String authorization) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(portal.url() + route.path.replaceAll("\\{[^}]+}", ABSENT_ID)))
                .header("Content-Type", "application/json")
                .method(route.method, HttpRequest.BodyPublishers.ofString(route.method.equals("GET") ? "" : "[]"));
        if (!authorization.isEmpty()) {
            request.header("Authorization", authorization);
        }
        var response = client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        response.body().close();
        return response.statusCode();
    }
}
