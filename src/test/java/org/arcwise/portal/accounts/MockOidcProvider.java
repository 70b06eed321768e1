package org.arcwise.portal.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.RandomStringUtils;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** An OpenID Connect provider on loopback, which checks the client's secret and PKCE as a real one does. */
final class MockOidcProvider implements AutoCloseable {
    static final String CLIENT_ID = "arcwise";
    static final String CLIENT_SECRET = "mock-client-secret";
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Grant(String idToken, String codeChallenge) {}

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
    private final Map<String, Grant> grants = new ConcurrentHashMap<>();

    MockOidcProvider() throws IOException, JoseException {
        key.setKeyId("mock");
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> answer(
                        exchange,
                        200,
                        Map.of(
                                "issuer",
                                issuer(),
                                "authorization_endpoint",
                                issuer() + "/authorize",
                                "token_endpoint",
                                issuer() + "/token",
                                "jwks_uri",
                                issuer() + "/keys")));
        server.createContext(
                "/keys",
                exchange -> answer(
                        exchange,
                        200,
                        Map.of("keys", List.of(key.toParams(JsonWebKey.OutputControlLevel.PUBLIC_ONLY)))));
        server.createContext("/token", this::redeem);
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Plays the person who signs in at the given address, and returns where the provider sends their browser. */
    String authorize(String address, Map<String, Object> claims, boolean forged) throws IOException, JoseException {
        Map<String, String> request = fields(address.substring(address.indexOf('?') + 1));
        long now = Instant.now().getEpochSecond();
        var payload = new HashMap<String, Object>(
                Map.of("iss", issuer(), "aud", CLIENT_ID, "iat", now, "exp", now + 600, "nonce", request.get("nonce")));
        payload.putAll(claims);
        var token = new JsonWebSignature();
        token.setPayload(JSON.writeValueAsString(payload));
        token.setAlgorithmHeaderValue("RS256");
        token.setKeyIdHeaderValue(key.getKeyId());
        token.setKey((forged ? RsaJwkGenerator.generateJwk(2048) : key).getPrivateKey());
        String code = UUID.randomUUID().toString();
        grants.put(code, new Grant(token.getCompactSerialization(), request.get("code_challenge")));
        return request.get("redirect_uri") + "?code=" + code + "&state=" + request.get("state");
    }

    private void redeem(HttpExchange exchange) throws IOException {
        Map<String, String> request =
                fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Grant grant = grants.remove(request.get("code"));
        String client =
                "Basic " + Base64.getEncoder().encodeToString((CLIENT_ID + ":" + CLIENT_SECRET).getBytes(UTF_8));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(DigestUtils.sha256(request.getOrDefault("code_verifier", "")));
        if (grant != null
                && challenge.equals(grant.codeChallenge)
                && client.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            answer(
                    exchange,
                    200,
                    Map.of(
                            "id_token",
                            grant.idToken,
                            "access_token",
                            opaqueToken(),
                            "refresh_token",
                            opaqueToken(),
                            "token_type",
                            "Bearer"));
        } else {
            answer(exchange, 400, Map.of("error", "invalid_grant"));
        }
    }

    /** As long as real providers make them. */
    private static String opaqueToken() {
        return RandomStringUtils.insecure().nextAlphanumeric(1400);
    }

    private static Map<String, String> fields(String form) {
        return Arrays.stream(form.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(field -> field[0], field -> URLDecoder.decode(field[1], UTF_8)));
    }

    private static void answer(HttpExchange exchange, int status, Object body) throws IOException {
        byte[] bytes = JSON.writeValueAsBytes(body);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, bytes.length);
        try (var out = exchange.getResponseBody()) {
            out.write(bytes);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
