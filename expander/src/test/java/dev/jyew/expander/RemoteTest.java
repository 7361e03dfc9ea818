package dev.jyew.expander;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.jyew.Async;
import dev.jyew.Html;
import dev.jyew.expander.javac.Javac;
import dev.jyew.server.Server;
import dev.jyew.testing.Request;
import dev.jyew.testing.Screen;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The requests that a {@code Remote} makes, and what it refuses. {@code RemoteBackendsTest} sends them to real servers. */
class RemoteTest {
    private static final String TYPES = """
        enum Order { @JsonProperty("new") NEWEST }
        record Isbn(@JsonValue String text) {}
        record Article(String title, List<Article> related) {}
        record Filter(String tag, Optional<Integer> page) {}
        interface Finder<T> { @GetExchange("/{slug}") T find(@PathVariable String slug); }
        @HttpExchange(url = "/api/articles", headers = "X-Version=2")
        interface Articles extends Finder<Article> {
            @GetExchange List<Article> list(@RequestParam("q") String text, @RequestParam Optional<Order> order, @RequestParam List<String> tags);
            @GetMapping(path = "search", params = "v=1") int count(@ModelAttribute Filter filter, java.security.Principal user);
            @PutExchange("{isbn:\\\\d{3}}.{format}") ResponseEntity<Article> save(@PathVariable Isbn isbn, @PathVariable String format, @RequestBody Article article);
            @DeleteExchange("/{slug}") void delete(@PathVariable String slug, @RequestHeader("If-Match") Optional<String> tag);
            @PostExchange("/photos") String upload(@RequestPart MultipartFile photo, @RequestPart Article about);
            @Override Article find(String slug);
            default <T extends Comparable<T>> Article first(T any) { return find("first"); }
        }
        @jakarta.ws.rs.Path("notes") interface Notes { @POST @jakarta.ws.rs.Path("{id}") Optional<Article> add(@PathParam("id") long id, @FormParam("t") Set<Integer> tags); }
        interface Talks { int vote(int id, Optional<String> why) throws java.io.IOException; }
        interface Root { @GetMapping Article get(int page, @RequestParam String... tags); }
        static final Remote<Articles> ARTICLES = Remote.of(Articles.class);
        static final Article ONE = new Article("One", List.of());
        """;

    private static final List<String> CALLS = List.of(
            "ARTICLES.call(api -> api.find(\"a/b ?#%é\"))",
            "Remote.of(Root.class).via(Http.client(\"/api/root\")).call(api -> api.get(2, \"a\", \"b\"))",
            "ARTICLES.call(api -> api.list(\"a&b=c\", Optional.of(Order.NEWEST), List.of(\"x,y\", \"z\")))",
            "ARTICLES.call(api -> api.list(null, Optional.empty(), List.of()))",
            "ARTICLES.call(api -> api.count(new Filter(\"tea\", Optional.empty()), null))",
            "ARTICLES.call(api -> api.save(new Isbn(\"123\"), \"json\", ONE)).map(saved -> saved.getStatusCode().value() + \" \" + saved.getHeaders().getETag() + saved.getBody())",
            "ARTICLES.via(Http.client(\"https://api.example/v1\")).run(api -> api.delete(\"a\", Optional.of(\"7\")))",
            "Remote.of(Notes.class).call(api -> api.add(7, Set.of(1)))",
            "Remote.of(Talks.class).call(api -> api.vote(7, Optional.empty()))",
            "ARTICLES.call(api -> api.find(\"..\"))",
            "ARTICLES.call(api -> api.find(\"\"))",
            "ARTICLES.call(api -> api.find(null))",
            "ARTICLES.call(api -> api.list(\"\", Optional.empty(), List.of(\"x,y\")))",
            "ARTICLES.call(api -> api.count(null, () -> \"admin\"))");

    private static List<Supplier<Async<?>>> calls;
    private final Screen screen = new Screen();
    private final List<Object> answers = new ArrayList<>();

    @BeforeAll
    @SuppressWarnings("unchecked")
    static void compile() {
        String constant = CALLS.stream()
                .collect(Collectors.joining(
                        ", () -> ", "public static final List<Supplier<Async<?>>> CALLS = List.of(() -> ", ");"));
        calls = DataSnippet.constant(DataSnippet.load("", "", TYPES + constant), "CALLS", List.class);
    }

    @AfterEach
    void close() {
        screen.close();
    }

    private void start(int call) {
        calls.get(call).get().subscribe(answers::add, error -> answers.add(error.getMessage()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0 | GET /api/articles/a%2Fb%20%3F%23%25%C3%A9                 | '' | {"title":"A"} | Article[title=A, related=null]
        1 | GET /api/root?page=2&tags=a&tags=b                        | '' | ''            | null
        2 | GET /api/articles?q=a%26b%3Dc&order=NEWEST&tags=x%2Cy&tags=z | '' | []         | []
        3 | GET /api/articles?tags=                                   | '' | null          | null
        4 | GET /api/articles/search?v=1&tag=tea                      | '' | ''            | $: expected a number
        5 | PUT /api/articles/123.json | {"title":"One","related":[]} | {"title":"B"}      | 201 "7"Article[title=B, related=null]
        6 | DELETE https://api.example/v1/api/articles/a              | '' | ignored       | null
        7 | POST /notes/7                                             | '' | ''            | Optional.empty
        8 | POST /api/Talks/vote       | {"id":7,"why":null}          | 8                  | 8
        """)
    void aCallBecomesItsRequest(int call, String request, String body, String answer, String result) {
        start(call);
        Request sent = screen.requests().get(0);
        sent.respond(201, answer, "ETag", "\"7\"");

        assertThat(sent).hasToString(request);
        assertThat(sent.body()).isEqualTo(body);
        assertThat(sent.header("X-Version"))
                .isEqualTo(Optional.of("2").filter(version -> request.contains("/articles")));
        assertThat(answers).map(String::valueOf).containsExactly(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        9  | `{slug}` of Articles.find cannot be `..`, since the path would then lead elsewhere.
        10 | `{slug}` of Articles.find cannot be ``, since the path would then lead elsewhere.
        11 | `{slug}` of Articles.find is part of a path, so it cannot be null.
        12 | `tags` of Articles.list has the one item "x,y", which Spring would split or trim. Send it in a body.
        13 | `user` of Articles.count is not sent, since the server supplies it. Pass null.
        """)
    void anArgumentThatWouldNotArriveFailsTheCall(int call, String message) {
        start(call);

        assertThat(screen.requests()).isEmpty();
        assertThat(answers).containsExactly(message);
    }

    @Test
    void aPlainObjectAnswersInATest() {
        Html app = DataSnippet.load(
                "Action<Async<?>, Object> act = useAction(call -> call.map(result -> result));", """
            <input type="file" onchange={e -> act.run(ARTICLES.call(api -> api.upload(ARTICLES.file(e.files().get(0)), ONE)))}>
            <a onclick={() -> act.run(ARTICLES.call(api -> api.find("a")))}></a>
            <b onclick={() -> act.run(ARTICLES.call(api -> api.save(new Isbn("1"), "", ONE)))}></b>
            <i onclick={() -> act.run(ARTICLES.run(api -> api.delete("a", Optional.empty())))}></i>
            <u onclick={() -> act.run(ARTICLES.call(api -> api.count(null, null)))}></u>
            <p>{act.error().map(Throwable::getMessage).orElse(act.value().map(Object::toString).orElse(""))}</p>
            """, TYPES + """
            public static final Consumer<dev.jyew.testing.Screen> STUB = screen -> screen.stub(Articles.class, new Articles() {
                public Article find(String slug) { return new Article(slug + "!", List.of()); }
                public List<Article> list(String text, Optional<Order> order, List<String> tags) { return List.of(); }
                public int count(Filter filter, java.security.Principal user) { return filter.page().get(); }
                public ResponseEntity<Article> save(Isbn isbn, String format, Article article) { return ResponseEntity.status(201).eTag("7").body(article); }
                public void delete(String slug, Optional<String> tag) { throw new HttpException(409, "in use"); }
                public String upload(MultipartFile photo, Article about) { return photo.getOriginalFilename() + photo.getSize() + about.title(); }
            });
            """);
        @SuppressWarnings("unchecked")
        Consumer<Screen> stub = DataSnippet.constant(app, "STUB", Consumer.class);
        stub.accept(screen);
        screen.mount(app).find("input").pickFile("cat.png", "image/png", "meow".getBytes(UTF_8));

        assertThat(screen.text()).isEqualTo("cat.png4One");
        assertThat(screen.requests().get(0).field("photo")).contains("meow");
        assertThat(screen.requests().get(0).field("about")).contains("{\"title\":\"One\",\"related\":[]}");
        assertThat(Stream.of("a", "b", "i", "u")
                        .map(tag -> screen.find(tag).click().text() + screen.text()))
                .containsExactly(
                        "Article[title=a!, related=[]]",
                        "<201 CREATED Created,Article[title=One, related=[]],[etag:\"\"7\"\"]>",
                        "DELETE /api/articles/a answered 409",
                        "GET /api/articles/search?v=1 answered 500");
        assertThat(screen.console())
                .singleElement()
                .asString()
                .startsWith("error: The stub of Articles threw java.lang.NullPointerException");
    }

    @Test
    void theNamesOfParametersSurviveInAClassFile() {
        Html app = Snippet.load(DataSnippet.compileApart(
                "public interface Talks { void vote(int id); }",
                DataSnippet.app(
                        "",
                        "<a onclick={() -> Remote.of(Types.Talks.class).run(api -> api.vote(7)).subscribe(ok -> {}, error -> {})}></a>",
                        "")));
        screen.mount(app).find("a").click();

        assertThat(screen.requests().get(0).body()).isEqualTo("{\"id\":7}");
    }

    /** Maven compiles this without {@code -parameters}. */
    public interface Nameless {
        void vote(int id);
    }

    @Test
    void aClassFileWithoutThemIsRefused() {
        String source =
                "package dev.jyew.expander; class App { Object remote = dev.jyew.data.Remote.of(RemoteTest.Nameless.class); }";

        assertThat(DataSnippet.lines(DataSnippet.compile(source).diagnostics()))
                .containsExactly(
                        "1: `Nameless.vote` cannot be called remotely: its class file lacks the names of its parameters.");
    }

    @Test
    void whatCannotBeMappedIsAnErrorAtTheMethod() {
        Javac.Result result = DataSnippet.compile(DataSnippet.app(
                "Remote.of(A.class); Remote.of(B.class); Remote.of(C.class); Remote.of(D.class); Remote.of(App.class);",
                "",
                """
            interface A {
                void unmapped();
                @GetExchange("/{slug}") void misnamed(@PathVariable String slgu);
                @GetExchange void unplaced(App text);
                @GetExchange void withBody(@RequestBody String text);
                @GetExchange void complex(@RequestParam App app);
                @GetExchange Thread uncoded();
                @GetExchange ResponseEntity<?> untyped();
                @RequestMapping("/a") void verbless();
                @GetExchange("/files/**") void wild();
                @GetMapping(produces = "text/xml") App xml();
            }
            interface B {
                @GET jakarta.ws.rs.core.Response untyped();
                @POST void twice(String one, String two);
                @GET void matrix(@MatrixParam("a") String a);
            }
            interface C { <T> T any(); }
            @HttpExchange("/p") interface P {} @HttpExchange("/q") interface Q { @DeleteExchange void delete(); } interface D extends P, Q {}
            """));

        assertThat(DataSnippet.lines(result.diagnostics()))
                .map(line -> line.replace(" cannot be called remotely", ""))
                .containsExactly(
                        "1: `App` cannot be a remote interface.",
                        "5: `A.unmapped`: it has no mapping.",
                        "6: `A.misnamed`: no parameter fills {slug} in its path.",
                        "7: `A.unplaced`: nothing says where `text` goes.",
                        "8: `A.withBody`: a browser cannot send a body with GET.",
                        "9: `A.complex`: `app` is a App, which cannot be sent as text there.",
                        "10: There is no codec for `Thread`, which A.uncoded holds.",
                        "11: `A.untyped`: its result does not say what the body is.",
                        "12: `A.verbless`: its mapping names no HTTP method.",
                        "13: `A.wild`: its path, /files/**, has more than text and {variables}.",
                        "14: `A.xml`: it answers with text/xml, not with JSON.",
                        "17: `B.untyped`: its result does not say what the body is.",
                        "18: `B.twice`: it has more than one body.",
                        "19: `B.matrix`: @MatrixParam is not supported.",
                        "21: `C.any`: it has type parameters.",
                        "22: The interfaces that `D` extends have different mappings.");
    }

    @Test
    void aLambdaThatDoesMoreThanNameACallIsAnError() {
        Javac.Result result = DataSnippet.compile(DataSnippet.app("", "", """
            interface Api { int count(int from); }
            void all(Remote<Api> remote, boolean flag) {
                remote.call(api -> flag ? api.count(1) : (api.count(2)));
                remote.call(api -> { int from = 3; return api.count(from); });
                remote.run(api -> { if (flag) { api.count(1); } else api.count(2); });
                remote.call(api -> api.count(1) * 2);
                remote.call(api -> api.count(api.count(1)));
                remote.run(api -> { api.count(1); api.count(2); });
                remote.call(api -> 7);
            }
            """));

        assertThat(DataSnippet.lines(result.diagnostics()))
                .allMatch(line -> line.contains("This lambda can only name one call"))
                .map(line -> line.split(":")[0])
                .containsExactly("9", "10", "11", "12");
    }

    @Test
    void aDefaultMethodIsNoRequest() {
        String api = "interface Api { int cents(); default int euros() { return cents() / 100; } }";
        String calls = "Remote.of(Api.class).call(api -> api.euros()); Remote.of(Api.class).call(Api::euros);";
        Html hidden = DataSnippet.load(
                "Remote.Call<Api, Integer> call = Api::euros; Remote.of(Api.class).call(call);", "", api);

        assertThat(DataSnippet.lines(
                        DataSnippet.compile(DataSnippet.app(calls, "", api)).diagnostics()))
                .hasSize(2)
                .containsOnly("1: This is a default method with no mapping, so it is not a request.");
        assertThatThrownBy(() -> screen.mount(hidden)).hasMessageContaining("Api.euros is a default method");
    }

    @Test
    void aRenderKeepsEntitiesApartAndEmbedsNoSecretHeader() throws IOException {
        HttpServer backend = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        backend.createContext("/", exchange -> {
            exchange.getResponseHeaders()
                    .set(
                            "X-Secret",
                            exchange.getRequestURI()
                                    + exchange.getRequestHeaders().getFirst("Lang"));
            exchange.getResponseHeaders().set("ETag", "public");
            exchange.sendResponseHeaders(exchange.getRequestURI().getPath().equals("/gone") ? 404 : 200, -1);
            exchange.close();
        });
        backend.start();
        Html app = DataSnippet.load(
                "",
                "{load(\"/eu\", \"de\")} {load(\"/eu\", \"en\")} {load(\"/us\", \"en\")} {load(\"/gone\", \"\")}",
                """
            interface Api { @GetExchange ResponseEntity<Void> get(@RequestHeader("Lang") String language); }
            static String load(String base, String language) {
                var found = useAsync(() -> Remote.of(Api.class).via(Http.client(base)).call(api -> api.get(language)));
                return found.value().map(entity -> entity.getHeaders().getFirst("X-Secret")).orElse("-");
            }
            """);
        try {
            String[] page = Server.page(app)
                    .backend("http://127.0.0.1:" + backend.getAddress().getPort())
                    .await(Duration.ofMinutes(1))
                    .render()
                    .html()
                    .split("<script");

            assertThat(page[0]).isEqualTo("/eude /euen /usen -");
            assertThat(page[1]).contains("etag:public", "1404").doesNotContainIgnoringCase("secret");
        } finally {
            backend.stop(0);
        }
    }

    @Test
    void aFunctionThatTheCompilerCannotSeeIsCheckedWhenItRuns() {
        Html app = DataSnippet.load(
                "Remote.Call<Api, Integer> more = api -> api.count() + 1; Remote.of(Api.class).call(more);",
                "",
                "interface Api { int count(); }");

        assertThatThrownBy(() -> screen.mount(app))
                .hasMessageContaining("must call one method of the interface and nothing else");
    }
}
