package dev.jyew.testsupport;

import com.sun.net.httpserver.*;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The JDK's own web server on a free loopback port: a backend, or a plain static host. */
public record Backend(HttpServer server) implements AutoCloseable {
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "css",
            "text/css",
            "wasm",
            "application/wasm",
            "svg",
            "image/svg+xml");

    public static Backend of(int port, HttpHandler handler) {
        return start(
                Wire.call(() -> HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 500)),
                handler);
    }

    public static Backend start(HttpServer server, HttpHandler handler) {
        server.setExecutor(task -> new Thread(task).start());
        server.createContext("/", handler);
        server.start();
        return new Backend(server);
    }

    public static Backend ofFiles(Path directory) {
        return of(
                0,
                exchange -> serveFile(
                        exchange,
                        directory.resolve(exchange.getRequestURI()
                                .getPath()
                                .replaceAll("/$", "/index.html")
                                .substring(1))));
    }

    /** A static host that sends a content security policy, and answers a path with no file with index.html. */
    public static Backend ofApp(Path directory, String policy) {
        return of(0, exchange -> {
            Path file = directory.resolve(exchange.getRequestURI().getPath().substring(1));
            exchange.getResponseHeaders().set("Content-Security-Policy", policy);
            serveFile(
                    exchange,
                    Stream.of(file, file.resolve("index.html"))
                            .filter(Files::isRegularFile)
                            .findFirst()
                            .orElse(directory.resolve("index.html")));
        });
    }

    public static void serveFile(HttpExchange exchange, Path file) throws IOException {
        exchange.getResponseHeaders()
                .set(
                        "Content-Type",
                        TYPES.getOrDefault(file.toString().replaceAll(".*\\.", ""), "application/octet-stream"));
        answer(
                exchange,
                Files.isRegularFile(file) ? 200 : 404,
                Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
    }

    public static void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    public static int freePort() {
        return Wire.call(() -> {
            try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            }
        });
    }

    public int port() {
        return server.getAddress().getPort();
    }

    public URI url() {
        return URI.create("http://127.0.0.1:" + port() + "/");
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
