package dev.jyew.spring;

import static dev.jyew.data.Queries.useQuery;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.Resource;
import dev.jyew.form.InvalidFieldException;
import dev.jyew.services.Http;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.*;

/** Speaks HTTP to real applications. */
class StarterTest {
    private static final String[] AS_BROWSER = {"Accept", "text/html,*/*;q=0.8"};

    private static ConfigurableApplicationContext plain;
    private static ConfigurableApplicationContext rendering;

    private final CookieManager cookies = new CookieManager();
    private final HttpClient client =
            HttpClient.newBuilder().cookieHandler(cookies).build();

    record Draft(@NotBlank String title) {}

    @RestController
    @EnableAutoConfiguration
    static class Shop {
        @Bean
        SecurityFilterChain security(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                    .build();
        }

        @GetMapping("/api/me")
        String me(@CookieValue(name = "name", defaultValue = "nobody") String name) {
            return name;
        }

        @PostMapping("/api/drafts")
        void add(@RequestBody @Valid Draft draft) {
            if (draft.title().equals("Taken")) {
                throw new InvalidFieldException("title", "is taken");
            }
        }

        @PostMapping("/api/lists")
        void addAll(
                @RequestBody List<@Valid Draft> drafts,
                @RequestHeader(name = "Size", defaultValue = "1") @Min(2) int size) {}
    }

    @RestController
    @org.springframework.validation.annotation.Validated
    static class Pager {
        @PostMapping("/api/pages")
        void show(@RequestBody @Min(0) int page) {}
    }

    static class Rendered {
        @Bean
        RenderedApp pages() {
            return () -> (Component) () -> {
                String path =
                        dev.jyew.internal.platform.Platform.host().history().location();
                String source = path.endsWith("lost") ? "/shop/nowhere" : "/shop/api/me";
                Resource<String> me = useQuery(() -> Http.get(source).text(), "me");
                if (path.endsWith("broken")) {
                    throw new IllegalStateException("A fault in a view");
                }
                return Html.text(path + " for " + me.value().orElse("")
                        + me.error().map(Throwable::getMessage).orElse(""));
            };
        }
    }

    private static ConfigurableApplicationContext start(String contextPath, Class<?>... sources) {
        return new SpringApplicationBuilder(sources)
                .properties("server.port=0", "server.address=127.0.0.1", "server.servlet.context-path=" + contextPath)
                .properties("logging.level.root=off", "spring.main.banner-mode=off", "jyew.render.timeout=1m")
                .run();
    }

    @BeforeAll
    static void start() {
        plain = start("", Shop.class, Pager.class);
        rendering = start("/shop", Shop.class, Rendered.class);
    }

    @AfterAll
    static void stop() {
        plain.close();
        rendering.close();
    }

    private HttpResponse<byte[]> send(ConfigurableApplicationContext app, String path, String json, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port") + path));
        if (json != null) {
            request.POST(HttpRequest.BodyPublishers.ofString(json)).header("Content-Type", "application/json");
        }
        return client.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }

    private HttpResponse<byte[]> get(String path, String... headers) {
        return send(plain, path, null, headers);
    }

    private static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), UTF_8);
    }

    private static List<String> headers(HttpResponse<?> response, String... names) {
        return Stream.of(names)
                .map(name -> response.headers().firstValue(name).orElse("none"))
                .toList();
    }

    @Test
    void aHashedFileIsCachedForGoodAndCompressed() throws IOException {
        HttpResponse<byte[]> module =
                get("/app-0123456789abcdef.wasm", "Accept-Encoding", "br, gzip", "Accept", "text/html");

        assertThat(headers(module, "Content-Type", "Cache-Control", "Content-Encoding", "Set-Cookie"))
                .containsExactly("application/wasm", "public, max-age=31536000, immutable", "gzip", "none");
        assertThat(module.headers().allValues("Vary")).contains("Accept-Encoding");
        assertThat(new GZIPInputStream(new ByteArrayInputStream(module.body()))).hasContent("stands in for a module");
        assertThat(text(get("/app-0123456789abcdef.wasm", "Accept-Encoding", "gzip;q=0", "Range", "bytes=0-5")))
                .isEqualTo("stands");
    }

    @Test
    void anotherFileIsCheckedEachTimeAndMayComePrecompressed() {
        HttpResponse<byte[]> script = get("/loader.js", "Accept-Encoding", "gzip, br");
        String tag = headers(script, "ETag").get(0);

        assertThat(headers(script, "Content-Type", "Cache-Control", "Content-Encoding", "Last-Modified"))
                .containsExactly("text/javascript;charset=UTF-8", "no-cache", "br", "none");
        assertThat(get("/loader.js", "Accept-Encoding", "br", "If-None-Match", tag)
                        .statusCode())
                .isEqualTo(304);
        assertThat(get("/loader.js", "If-None-Match", tag).statusCode()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "/, application/json, 200, <title>Built",
        "/articles/a.b, text/html, 200, <title>Built",
        "/profile/ann.b, */*, 200, <title>Built",
        "/own.html, text/html, 200, The application's own",
        "/api/me, text/html, 200, nobody",
        "/api/unknown, text/html, 404, ''",
        "/app-aaaaaaaaaaaaaaaa.wasm, */*, 404, ''",
        "/articles/7, application/json, 404, ''"
    })
    void onlyAPageRequestThatNothingElseAnswersGetsThePage(String path, String accept, int status, String content) {
        HttpResponse<byte[]> response = get(path, "Accept", accept);

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(text(response)).contains(content);
    }

    @Test
    void noPathLeadsOutOfTheSite() {
        Site site = new Site("site", plain);
        assertThat(site.find("/loader.js")).isPresent();
        assertThat(Stream.of("/../static/own.html", "/..\\static\\own.html", "/%2e%2e/static/own.html", "/", "")
                        .map(site::find))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void eachVisitorsPageIsRenderedWithTheirOwnData() {
        for (String name : List.of("Ann", "Bob")) {
            HttpResponse<byte[]> page = send(rendering, "/shop/talks?page=2", null, "Cookie", "name=" + name);
            assertThat(text(page)).contains("<!--jyew-->/shop/talks?page=2 for " + name + "<script");
            assertThat(headers(page, "Cache-Control")).containsExactly("no-store");
        }
        HttpResponse<byte[]> forGuest = send(rendering, "/shop/", null);
        assertThat(text(forGuest)).contains("/shop/ for nobody");
        assertThat(headers(forGuest, "Cache-Control")).containsExactly("no-store");
    }

    @Test
    void aRenderNeverStartsAnotherAndAFailedOneLeavesThePageToTheBrowser() {
        assertThat(text(send(rendering, "/shop/lost", null))).contains("GET /shop/nowhere answered 404");
        assertThat(text(send(rendering, "/shop/broken", null))).contains("<body></body>");
    }

    private String[] csrfHeader() {
        HttpCookie cookie = cookies.getCookieStore().getCookies().stream()
                .filter(each -> each.getName().equals("CSRF-TOKEN"))
                .findFirst()
                .orElseThrow();
        return new String[] {"X-CSRF-TOKEN", cookie.getValue()};
    }

    @Test
    void aRefusalBringsTheCsrfTokenButAReadByAProgramStartsNoSession() {
        get("/api/me");
        assertThat(cookies.getCookieStore().getCookies()).isEmpty();

        assertThat(send(plain, "/api/drafts", "{\"title\": \"Tea\"}").statusCode())
                .isEqualTo(403);
        assertThat(send(plain, "/api/drafts", "{\"title\": \"Tea\"}", csrfHeader())
                        .statusCode())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        drafts | {"title": " "}           | {"title":["must not be blank"]}
        drafts | {"title": "Taken"}       | {"title":["is taken"]}
        pages  | -1                       | {"arg0":["must be greater than or equal to 0"]}
        lists  | [{"title": "a"}, {}]     | {"":["must be greater than or equal to 2"],"[1].title":["must not be blank"]}
        """)
    void anInvalidRequestIsAnsweredWithItsFields(String path, String body, String errors) {
        get("/", AS_BROWSER);
        HttpResponse<byte[]> response = send(plain, "/api/" + path, body, csrfHeader());

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(text(response)).contains("\"errors\":" + errors);
    }
}
