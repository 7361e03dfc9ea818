package dev.jyew.devserver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import dev.jyew.testsupport.Wire;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The backend that {@code [jyew] backend} names. */
class BackendTest {
    private static final String MAIN = "api/src/main/java/Main.java";

    @TempDir
    Path temp;

    private final int port = Backend.freePort();
    private final String proxy = "[[proxy]]\nbackend = 'http://127.0.0.1:" + port + "/api/'";

    private Sandbox project() {
        return Sandbox.page(temp, "")
                .write("Trunk.toml", "jyew.backend = 'api'\n" + proxy)
                .write("api/pom.xml", "")
                .write(MAIN, """
                        import com.sun.net.httpserver.HttpServer;
                        import java.net.*;
                        public class Main {
                            public static void main(String[] args) throws Exception {
                                int port = Integer.parseInt(System.getenv("PORT"));
                                var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
                                server.createContext("/", exchange -> { exchange.sendResponseHeaders(201, -1); exchange.close(); });
                                server.start();
                            }
                        }
                        """);
    }

    private static JsonElement errorsOncePublished(Served served, boolean present) {
        // The state follows the log at once, and nothing is logged for it.
        while (TestServer.stateOf(served).has("errors") != present) {
            Thread.onSpinWait();
        }
        return TestServer.stateOf(served).get("errors");
    }

    @Test
    void aBrokenBackendShowsInThePageAndItsOldCodeDoesNotAnswer() {
        Sandbox app = project();
        try (Served served = TestServer.serve(app)) {
            assertThat(served.get("/api/x").status()).isEqualTo(201);

            app.edit(MAIN, "201", "missing");
            served.jyew().awaitOutput("Cannot find `missing`");
            assertThat(errorsOncePublished(served, true).toString()).contains("Main.java:7:");
            Wire.Reply refused = served.get("/api/x");
            assertThat(refused.status()).isEqualTo(502);
            assertThat(refused.body()).contains("Cannot find `missing`");

            app.edit(MAIN, "missing", "202");
            served.jyew().awaitOutput("The backend is running");
            assertThat(served.get("/api/x").status()).isEqualTo(202);
            assertThat(errorsOncePublished(served, false)).isNull();
        }
    }

    @Test
    void theBackendStopsAndStartsWithItsSetting() {
        Sandbox app = project();
        try (Served served = TestServer.serve(app)) {
            assertThat(served.get("/api/x").status()).isEqualTo(201);

            app.write("Trunk.toml", proxy);
            served.jyew().awaitOutput("The backend has stopped");
            assertThat(served.get("/api/x").body()).contains("did not answer");

            app.write("Trunk.toml", "jyew.backend = 'api'\n" + proxy);
            served.jyew().awaitOutput("The backend is running");
            assertThat(served.get("/api/x").status()).isEqualTo(201);
        }
    }
}
