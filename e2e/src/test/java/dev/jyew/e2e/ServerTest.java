package dev.jyew.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.net.ssl.*;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Static files and access control. */
class ServerTest {
    static final String[] UPGRADE = {
        "Connection: Upgrade",
        "Upgrade: websocket",
        "Sec-WebSocket-Version: 13",
        "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA=="
    };
    private static final List<String> NAMES = List.of(
            "a b.png",
            "a+b.png",
            "é.png",
            "n#1.png",
            "50%.png",
            "x.wasm",
            "x.js",
            "x.mjs",
            "x.css",
            "x.svg",
            "docs/index.html");

    private static Sandbox app;
    private static Served served;

    @BeforeAll
    static void start(@TempDir Path temp) throws IOException {
        app = Sandbox.page(temp, "<title>é</title><link data-trunk rel=copy-dir href=files data-target-path=.>")
                .write("marker", "secret")
                .write("dist-old/marker", "secret")
                .write(
                        "Trunk.toml",
                        "serve.aliases = ['studio.test']\nserve.headers.X-Own = 'yes'\nproxy = [{backend = 'http://127.0.0.1:"
                                + Backend.freePort() + "/api/'}]");
        NAMES.forEach(name -> app.write("files/" + name, "content of " + name));
        Files.createSymbolicLink(Files.createDirectories(app.path("dist")).resolve("link"), app.path("marker"));
        served = app.serve();
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    static String[] upgrade(String... more) {
        return Stream.concat(Stream.of(UPGRADE), Stream.of(more)).toArray(String[]::new);
    }

    @Test
    void routesGetThePageAndMissingFilesDoNot() {
        for (String route : List.of("/users/7", "/users/j.doe")) {
            assertThat(served.get(route, "Accept: text/html").body()).contains("the page");
        }
        assertThat(served.get("/gone.js", "Accept: */*").status()).isEqualTo(404);
        assertThat(served.get("/gone.wasm", "Accept: */*").status()).isEqualTo(404);
        assertThat(served.request("POST", "/users/7", "Accept: text/html").status())
                .isEqualTo(405);
        assertThat(served.get("/docs?x=1").header("Location")).isEqualTo("/docs/?x=1");
        assertThat(served.get("/docs/").body()).isEqualTo("content of docs/index.html");
        try (Served strict = app.serve("--no-spa")) {
            assertThat(strict.get("/users/7", "Accept: text/html").status()).isEqualTo(404);
        }
    }

    @Test
    void namesAreDecodedOnceAndMalformedOnesRefused() {
        for (String malformed : List.of("/%", "/x%zz", "/x%00")) {
            assertThat(served.get(malformed).status()).as(malformed).isEqualTo(400);
        }
        for (String name : NAMES) {
            String path = java.net.URLEncoder.encode(name, UTF_8)
                    .replace("+", "%20")
                    .replace("%2B", "+")
                    .replace("%2F", "/");
            assertThat(served.get("/" + path + "?v=2").body()).isEqualTo("content of " + name);
        }
    }

    @Test
    void validatorsFollowContentAndRangesWork() {
        app.write("files/same.txt", "0123456789");
        served.awaitRebuild();
        Wire.Reply first = served.get("/same.txt");
        assertThat(first.header("Cache-Control")).isEqualTo("no-cache");
        assertThat(served.get("/same.txt", "If-None-Match: " + first.header("ETag"))
                        .status())
                .isEqualTo(304);
        assertThat(served.get("/same.txt", "Range: bytes=2-4").body()).isEqualTo("234");
        assertThat(served.get("/same.txt", "Range: bytes=-3").header("Content-Range"))
                .isEqualTo("bytes 7-9/10");
        assertThat(served.get("/same.txt", "Range: bytes=50-").status()).isEqualTo(416);

        app.write("files/same.txt", "9876543210");
        served.awaitRebuild();
        assertThat(served.get("/same.txt", "If-None-Match: " + first.header("ETag"))
                        .body())
                .isEqualTo("9876543210");
    }

    @ParameterizedTest
    @CsvSource({
        "/x.wasm, application/wasm",
        "/x.js, text/javascript",
        "/x.mjs, text/javascript",
        "/x.css, text/css",
        "/x.svg, image/svg+xml",
        "/, text/html",
        "/route, text/html"
    })
    void typesLengthsAndHeaders(String path, String type) {
        try (Wire wire = new Wire(served.url().getPort())) {
            Wire.Reply head = wire.send("HEAD", path).reply("HEAD");
            Wire.Reply get = wire.send("GET", path).reply("GET");

            assertThat(get.header("Content-Type").replace(" ", ""))
                    .isEqualToIgnoringCase(type + (type.startsWith("text") ? ";charset=utf-8" : ""));
            assertThat(head.header("Content-Length")).isEqualTo(String.valueOf(get.bytes().length));
            assertThat(get.header("X-Own")).isEqualTo("yes");
        }
    }

    @Test
    void foreignHostNamesAreRefusedEverywhere() {
        for (String host : List.of("other.example", "localhost.other.example")) {
            for (String path : List.of("/x.js", "/api/x", "/.well-known/trunk/ws")) {
                Wire.Reply reply = served.get(path, upgrade("Host: " + host));
                assertThat(reply.status()).isEqualTo(403);
                assertThat(reply.body()).contains("aliases");
            }
        }
        for (String host : List.of("localhost", "app.localhost:1", "127.0.0.9", "[::1]:80", "Studio.test")) {
            assertThat(served.get("/", "Host: " + host).body())
                    .contains("the page")
                    .doesNotContain(host);
        }
        assertThat(served.jyew().out().lines().filter(line -> line.startsWith("Serving")))
                .allMatch(line -> line.matches(".*//(127.0.0.1|\\[::1]|studio.test):.*"));
    }

    @Test
    void foreignOriginsCannotOpenTheSocket() {
        for (String origin : List.of("http://other.example", "null", "http://192.0.2.1")) {
            assertThat(served.get("/.well-known/trunk/ws", upgrade("Origin: " + origin))
                            .status())
                    .isEqualTo(403);
            assertThat(served.get("/x.js", "Origin: " + origin).header("Access-Control-Allow-Origin"))
                    .isNull();
        }
        assertThat(served.get("/.well-known/trunk/ws", upgrade("Origin: https://localhost:8443"))
                        .status())
                .isEqualTo(101);
    }

    @Test
    void nothingOutsideTheSiteIsServed() {
        for (String path : List.of(
                "/../marker",
                "/%2e%2e%2fmarker",
                "/..%5cmarker",
                "/" + app.path("marker").toUri().getRawPath(),
                "/../dist-old/marker",
                "/link",
                "/marker")) {
            assertThat(served.get(path).body()).as(path).doesNotContain("secret");
        }
    }

    @Test
    void aBusyPortIsOneLine() {
        Running second = app.jyew("serve", "--port", "" + served.url().getPort());

        assertThat(second.fails(1))
                .hasLineCount(1)
                .contains("127.0.0.1:" + served.url().getPort(), "--port");
        assertThat(second.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/app, /app/, /app/",
        "/app/, /app/, /app/",
        "./, ./, /",
        "https://cdn.example/x/, https://cdn.example/x/, /x/"
    })
    void thePublicUrlSetsLinksAndTheBase(String publicUrl, String prefix, String base, @TempDir Path temp) {
        try (Served under = Sandbox.page(temp, "<base data-trunk-public-url><link data-trunk rel=css href=a.css>")
                .write("a.css", "x")
                .serve("--public-url", publicUrl, "--filehash=false")) {
            assertThat(under.get(base + "deep/link").body())
                    .contains("<base href=\"" + prefix + "\">", "href=\"" + prefix + "a.css\"");
            assertThat(under.get(base + "a.css").body()).isEqualTo("x");
            assertThat(under.get(base + ".well-known/trunk/ws", UPGRADE).status())
                    .isEqualTo(101);
            assertThat(under.get("/app?q=1").header("Location")).isEqualTo(base.equals("/app/") ? "/app/?q=1" : null);
        }
    }

    /** Makes a self-signed certificate for localhost, as PEM files, and returns a context that presents it. */
    static SSLContext certificate(Sandbox project) throws Exception {
        new Running(
                        project.directory(),
                        Map.of(),
                        List.of(
                                Running.JAVA.replaceAll("java$", "keytool"),
                                "-genkeypair",
                                "-keyalg",
                                "EC",
                                "-dname",
                                "CN=localhost",
                                "-alias",
                                "a",
                                "-keystore",
                                "store.p12",
                                "-storepass",
                                "password"))
                .succeeds();
        var store = java.security.KeyStore.getInstance(project.path("store.p12").toFile(), "password".toCharArray());
        BiFunction<String, byte[], String> pem = (kind, der) -> "-----BEGIN " + kind + "-----\n"
                + Base64.getMimeEncoder().encodeToString(der) + "\n-----END " + kind + "-----\n";
        project.write(
                        "key.pem",
                        pem.apply(
                                "PRIVATE KEY",
                                store.getKey("a", "password".toCharArray()).getEncoded()))
                .write(
                        "cert.pem",
                        pem.apply("CERTIFICATE", store.getCertificate("a").getEncoded()));
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, "password".toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }

    @Test
    void theAppRunsAndHotReloadsOverTlsUnderABaseAndANoncePolicy(@TempDir Path temp) throws Exception {
        Sandbox secure = Sandbox.copyOf("templates/default", temp).write("Trunk.toml", """
            build = { create_nonce = true, public_url = "/app" }
            serve = { addresses = ["127.0.0.1", "127.0.0.2"], tls_key_path = "key.pem", tls_cert_path = "cert.pem" }
            """);
        certificate(secure);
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
}
