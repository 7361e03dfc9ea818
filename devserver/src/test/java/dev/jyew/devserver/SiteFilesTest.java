package dev.jyew.devserver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import dev.jyew.testsupport.Wire;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.net.ssl.*;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Static files and access control. */
class SiteFilesTest {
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
                        "serve.aliases = ['http://studio.test:8080/']\nserve.headers.X-Own = 'yes'\nproxy = [{backend = 'http://127.0.0.1:"
                                + Backend.freePort() + "/api/'}]");
        NAMES.forEach(name -> app.write("files/" + name, "content of " + name));
        Files.createSymbolicLink(Files.createDirectories(app.path("dist")).resolve("link"), app.path("marker"));
        served = TestServer.serve(app);
    }

    @AfterAll
    static void stop() {
        served.close();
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
        try (Served strict = TestServer.serve(app, Map.of("serve.no_spa", true), null)) {
            assertThat(strict.get("/users/7", "Accept: text/html").status()).isEqualTo(404);
        }
    }

    @Test
    void namesAreDecodedOnceAndMalformedOnesRefused() {
        for (String malformed : List.of("/%", "/x%zz", "/x%00")) {
            assertThat(served.get(malformed).status()).as(malformed).isEqualTo(400);
        }
        for (String name : NAMES) {
            String path = URLEncoder.encode(name, UTF_8)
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
                Wire.Reply reply = served.get(path, Wire.upgrade("Host: " + host));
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
            assertThat(served.get("/.well-known/trunk/ws", Wire.upgrade("Origin: " + origin))
                            .status())
                    .isEqualTo(403);
            assertThat(served.get("/x.js", "Origin: " + origin).header("Access-Control-Allow-Origin"))
                    .isNull();
        }
        assertThat(served.get("/.well-known/trunk/ws", Wire.upgrade("Origin: https://localhost:8443"))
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

    @ParameterizedTest
    @CsvSource({
        "/app, /app/, /app/",
        "/app/, /app/, /app/",
        "./, ./, /",
        "https://cdn.example/x/, https://cdn.example/x/, /x/"
    })
    void thePublicUrlSetsLinksAndTheBase(String publicUrl, String prefix, String base, @TempDir Path temp) {
        Sandbox page = Sandbox.page(temp, "<base data-trunk-public-url><link data-trunk rel=css href=a.css>")
                .write("a.css", "x");
        try (Served under =
                TestServer.serve(page, Map.of("build.public_url", publicUrl, "build.filehash", false), null)) {
            assertThat(under.get(base + "deep/link").body())
                    .contains("<base href=\"" + prefix + "\">", "href=\"" + prefix + "a.css\"");
            assertThat(under.get(base + "a.css").body()).isEqualTo("x");
            assertThat(under.get(base + ".well-known/trunk/ws", Wire.upgrade()).status())
                    .isEqualTo(101);
            assertThat(under.get("/app?q=1").header("Location")).isEqualTo(base.equals("/app/") ? "/app/?q=1" : null);
        }
    }
}
