package org.arcwise.portal.accounts;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.arcwise.testing.Portal;

/** A real nginx on loopback, configured by the block in docs/operations.md. */
final class Nginx implements AutoCloseable {
    static final Path PROGRAM = Path.of("/usr/sbin/nginx");

    private final Process process;
    private final int port;

    Nginx(Path folder, String portalUrl) throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        String documented =
                StringUtils.substringBetween(Files.readString(Path.of("docs/operations.md")), "```nginx", "```");
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; events {}
                http { access_log off; %s server { listen 127.0.0.1:%d; %s } }
                """.formatted(
                        temporary, port, documented.replace("http://127.0.0.1:8080", portalUrl)));
        process = new ProcessBuilder(PROGRAM.toString(), "-p", folder + "/", "-c", "nginx.conf", "-e", "error.log")
                .inheritIO()
                .start();
        await().atMost(Portal.PATIENCE).until(() -> Files.exists(folder.resolve("nginx.pid")) || !process.isAlive());
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
