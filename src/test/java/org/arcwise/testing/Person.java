package org.arcwise.testing;

import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** Someone who was invited, chose a password and is signed in. */
public record Person(Portal portal, long id, String username, String login) {
    public static final String PASSWORD = "warburg at low frequency";
    public static final String COOKIE = "arcwise_login";

    public static Person invite(Portal portal, String role) {
        return invite(portal, role, role + "-" + UUID.randomUUID());
    }

    public static Person invite(Portal portal, String role, String username) {
        JsonPath link = new Api(portal)
                .post("/api/admin/accounts", Map.of("username", username, "role", role))
                .statusCode(201)
                .extract()
                .jsonPath();
        String login = join(portal, link.getString("url"), Map.of("password", PASSWORD))
                .statusCode(204)
                .extract()
                .cookie(COOKIE);
        return new Person(portal, link.getLong("account.id"), username, login);
    }

    /** Follows a one-time link. */
    public static ValidatableResponse join(Portal portal, String url, Map<String, String> fields) {
        var body = new HashMap<>(fields);
        body.put("secret", url.substring(url.indexOf('#') + 1));
        return portal.anonymous()
                .contentType(ContentType.JSON)
                .body(body)
                .post("/api/sign-in/join")
                .then();
    }

    public static ValidatableResponse signIn(RequestSpecification request, String username, String password) {
        return request.contentType(ContentType.JSON)
                .body(Map.of("username", username, "password", password))
                .post("/api/sign-in")
                .then();
    }

    /** A JSON request with the login cookie. */
    public RequestSpecification request() {
        return portal.anonymous().cookie(COOKIE, login).contentType(ContentType.JSON);
    }

    public String newToken() {
        return request()
                .body(Map.of("name", "bench"))
                .post("/api/account/tokens")
                .then()
                .statusCode(201)
                .extract()
                .path("token");
    }
}
