package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Certificates;
import dev.jyew.testsupport.HookProgram;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import dev.jyew.testsupport.Wire;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.net.ssl.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code jyew serve} as a process, and with browsers. */
class ServingTest {
    @TempDir
    Path temp;

    private Sandbox project() {
        return Sandbox.page(temp, "<link data-trunk rel=css href=a.css>").write("a.css", "0");
    }

    @Test
    void serveSurvivesAnErrorThatIsThereFromTheStart() {
        Sandbox app =
                Sandbox.copyOf("templates/default", temp).edit(Sandbox.COUNTER, "{label}", "{\"<img src=x>\".nope()}");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.expect("jyew-overlay").containsText("{\"<img src=x>\".nope()}");
            tab.shows("img");

            app.edit(Sandbox.COUNTER, ".nope()", "");

            tab.shows("button", "<img src=x>: 0");
            tab.shows("jyew-overlay");
        }
    }

    @Test
    void everyTabReloadsOnceForAChangeAndOnceForARestart() {
        Sandbox app = project();
        String port = String.valueOf(Backend.freePort());
        Served first = Served.of(app.jyew("serve", "--port", port));
        try (first;
                Tab deep = new Tab(first.url() + "a/b");
                Tab named = new Tab("http://app.localhost:" + port);
                Tab blocked = new Tab(
                        first.url(),
                        page -> page.routeWebSocket("**/ws", com.microsoft.playwright.WebSocketRoute::close));
                Wire dead = new Wire(first.url().getPort()).send("GET", "/.well-known/trunk/ws", Wire.upgrade())) {
            app.edit("index.html", "the page", "<p>second</p>");
            Stream.of(deep, named).forEach(tab -> tab.shows("p", "second"));
            first.close();
            app.edit("index.html", "second", "third");
            try (Served again = Served.of(app.jyew("serve", "--port", port))) {
                Stream.of(deep, named).forEach(tab -> tab.shows("p", "third"));
                assertThat(List.of(deep.loads, named.loads, blocked.loads)).containsExactly(3, 3, 1);
            }
        }
    }

    @Test
    void aSignalEndsEverythingAndFreesThePort() throws Exception {
        try (ServerSocket gate = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            gate.setSoTimeout(60_000);
            Sandbox app = project();
            app.jyew("build").succeeds();
            Map<String, String> dist = app.files("dist");
            String port = String.valueOf(Backend.freePort());
            app.write("Trunk.toml", HookProgram.hook("build", "spawn", "" + gate.getLocalPort()));
            try (Running jyew = app.jyew("serve", "--port", port);
                    Wire grandchild = new Wire(gate.accept());
                    Wire socket =
                            new Wire(Integer.parseInt(port)).send("GET", "/.well-known/trunk/ws", Wire.upgrade())) {
                assertThat(socket.reply("GET").status()).isEqualTo(101);
                jyew.process.toHandle().destroy();

                assertThat(grandchild.in.read()).isEqualTo(-1);
                assertThat(jyew.exitCode()).isNotZero();
            }
            assertThat(app.files("dist")).isEqualTo(dist);
            Served.of(app.delete("Trunk.toml").jyew("serve", "--port", port)).close();
        }
    }

    @Test
    void theAppRunsAndHotReloadsOverTlsUnderABaseAndANoncePolicy() throws Exception {
        Sandbox secure = Sandbox.copyOf("templates/default", temp).write("Trunk.toml", """
            build = { create_nonce = true, public_url = "/app" }
            serve = { addresses = ["127.0.0.1", "127.0.0.2"], tls_key_path = "key.pem", tls_cert_path = "cert.pem" }
            """);
        Certificates.selfSigned(secure);
        try (Served tls = secure.serve();
                Tab tab = new Tab(tls.jyew().awaitOutput("Serving on (https://127.0.0.2\\S+)") + "deep/link")) {
            tab.at("button").click();
            secure.edit("style.css", "font-size: 1.2rem", "font-size: 33px");
            tab.expect("button").hasCSS("font-size", "33px");
            secure.edit(Sandbox.COUNTER, "\"Clicks\"", "\"Taps\"");
            tab.shows("button", "Taps: 1");
            assertThat(tab.errors).isEmpty();

            String policy = tab.page.reload().headerValue("Content-Security-Policy");
            assertThat(policy)
                    .contains("'nonce-")
                    .doesNotContain("{{")
                    .isNotEqualTo(tab.page.reload().headerValue("Content-Security-Policy"));
        }
    }

    @Test
    void aBusyPortIsOneLine() {
        try (Backend taken = Backend.ofFiles(temp)) {
            Running second = project().jyew("serve", "--port", "" + taken.port());
            assertThat(second.fails(1)).hasLineCount(1).contains("127.0.0.1:" + taken.port(), "--port");
            assertThat(second.out()).isEmpty();
        }
    }

    @Test
    void watchTakesItsFlags() {
        Sandbox app = project();
        try (Running jyew = app.jyew("watch", "--filehash", "false", "--poll", "--poll-interval", "100ms")) {
            jyew.awaitOutput("Built in");
            app.write("a.css", "watched");
            jyew.awaitOutput("Rebuilt in");
            assertThat(app.read("dist/a.css")).isEqualTo("watched");
        }
    }

    @Test
    void anUploadOfTwiceTheHeapPasses() throws IOException {
        String megabyte = "100000\r\n" + "x".repeat(1 << 20) + "\r\n";
        try (ServerSocket backend = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
                Served served = Served.of(Running.jyew(
                        project().directory(),
                        Map.of(),
                        List.of("-Xmx96m"),
                        "serve",
                        "--port",
                        "0",
                        "--proxy-backend",
                        "http://127.0.0.1:" + backend.getLocalPort() + "/api/"));
                Wire client = new Wire(served.url().getPort())
                        .send("PUT", "/api/big", "Transfer-Encoding: chunked")
                        .write(megabyte);
                Wire upstream = new Wire(backend.accept())) {
            CompletableFuture<Void> sending = CompletableFuture.runAsync(
                    () -> IntStream.range(1, 201).forEach(i -> client.write(i < 200 ? megabyte : "0\r\n\r\n")));
            upstream.head();
            assertThat(Stream.generate(upstream::chunk)
                            .mapToLong(chunk -> chunk.length)
                            .takeWhile(length -> length > 0)
                            .sum())
                    .isEqualTo(200L << 20);
            sending.join();
            upstream.write("HTTP/1.1 201 Created\r\nConnection: close\r\nContent-Length: 0\r\n\r\n");
            assertThat(client.reply("PUT").status()).isEqualTo(201);
        }
    }

    @Test
    void aForwardProxyGetsItsPasswordAndTheWholeUrl() throws IOException {
        Sandbox app = Sandbox.page(temp, "")
                .write("Trunk.toml", "proxy = [{backend = 'http://127.0.0.1:" + Backend.freePort() + "/api/'}]");
        try (java.net.ServerSocket proxy = new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress());
                Served served = Served.of(Running.jyew(
                        app.directory(),
                        Map.of("http_proxy", "http://ann:p%40ss@127.0.0.1:" + proxy.getLocalPort(), "no_proxy", ""),
                        List.of(),
                        "serve",
                        "--port",
                        "0"));
                Wire client = new Wire(served.url().getPort()).send("GET", "/api/find?q=100%");
                Wire seen = new Wire(proxy.accept())) {
            List<String> head = seen.head();
            assertThat(head.get(0)).matches("GET http://127.0.0.1:\\d+/api/find\\?q=100% HTTP/1.1");
            assertThat(head).contains("Proxy-Authorization: Basic YW5uOnBAc3M=");
            seen.write("HTTP/1.1 204 No Content\r\n\r\n");
            assertThat(client.reply("GET").status()).isEqualTo(204);
        }
    }
}
