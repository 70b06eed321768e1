package org.arcwise.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Receives webhooks on loopback, and answers each path as the test says. */
public final class Receiver implements AutoCloseable {
    public record Call(String path, Headers headers, String body) {
        public JsonPath json() {
            return JsonPath.from(body);
        }
    }

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final Map<String, Integer> statuses = new ConcurrentHashMap<>();

    public Receiver() throws IOException {
        server.createContext("/", exchange -> {
            try (exchange) {
                String path = exchange.getRequestURI().getPath();
                int status = statuses.getOrDefault(path, 204);
                calls.add(new Call(
                        path,
                        exchange.getRequestHeaders(),
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
                exchange.getResponseHeaders().set("Location", url("/elsewhere"));
                exchange.sendResponseHeaders(status, -1);
            }
        });
        server.start();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    public void answer(String path, int status) {
        statuses.put(path, status);
    }

    public List<Call> calls(String path, String type) {
        return calls.stream()
                .filter(call ->
                        call.path.equals(path) && call.json().getString("type").equals(type))
                .toList();
    }

    public List<Call> awaitCalls(String path, String type, int count) {
        return await().atMost(Portal.PATIENCE).until(() -> calls(path, type), found -> found.size() >= count);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
