package app.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;

/** Stands in for your API. */
public final class Backend {
    private static final String TEAS = """
        [{"id": 1, "name": "Sencha", "price": 7, "notes": "Green, grassy and bright."},
         {"id": 2, "name": "Assam", "price": 5, "notes": "Black and malty. Takes milk well."},
         {"id": 3, "name": "Rooibos", "price": 4, "notes": "Sweet, with no caffeine."}]
        """;

    public static void main(String[] args) throws IOException {
        int port = Integer.parseInt(System.getenv().getOrDefault("PORT", "9000"));
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", port), 0);
        server.createContext("/api/teas", exchange -> {
            byte[] body = TEAS.getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
    }
}
