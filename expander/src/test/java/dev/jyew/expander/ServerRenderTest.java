package dev.jyew.expander;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.jyew.Html;
import dev.jyew.server.Page;
import dev.jyew.server.Server;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerRenderTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    private static Html app(String statements, String markup, String declarations) {
        return Snippet.load(Snippet.app(statements, markup, declarations));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        <p title={evil} class="a {evil}" onclick={() -> {}}>{evil}{1}{null}<br></p> => <p title="&quot;&gt;&lt;img&gt;&amp;" class="a &quot;&gt;&lt;img&gt;&amp;">"&gt;&lt;img&gt;&amp;1<br></p>
        <a href={" Java\\tScript:f()"} hidden={false} aria-busy={false}></a><input required={true}> => <a aria-busy="false"></a><input required="">
        <style>a > b {}</style><script>x && y</script>                              => <style>a > b {}</style><script>x && y</script>
        {Html.h("style").children("</ST", "YLE><b>")}                               => <style>\\3c /STYLE><b></style>
        <svg>{Html.h("style").children("<b>")}<title>{"</title>"}</title></svg>      => <svg><style>&lt;b&gt;</style><title>&lt;/title&gt;</title></svg>
        <textarea value={"\\n</textarea>"}></textarea><pre>{"\\nx"}</pre>           => <textarea>~~&lt;/textarea&gt;</textarea><pre>~~x</pre>
        <select value={"b"}><option>a</option><option value="b">B</option></select> => <select><option>a</option><option value="b" selected="">B</option></select>
        <input type="checkbox" checked={true}><input value={evil.length()}>         => <input type="checkbox" checked=""><input value="8">
        <form onsubmit:prevent></form><form onsubmit={() -> {}}></form>               => <form method="dialog"></form><form></form>
        <form action="/a" onsubmit:prevent></form><form method="post" onsubmit:prevent></form> => <form action="/a"></form><form method="post"></form>
        <div dangerouslySetInnerHtml={"<b>x</b>"}></div><Portal into="#m">x</Portal> => <div><b>x</b></div>
        <ErrorBoundary fallback={e -> <i>caught</i>}><b>{1 / (evil.length() - 8)}</b></ErrorBoundary> => <i>caught</i>
        <table>@for (int i = 0; i < 2; i++) <tr key={i}><td>{i}</td></tr></table>   => <table><tbody><tr><td>0</td></tr><tr><td>1</td></tr></tbody></table>
        """)
    void valuesStayTextAndControlsShowTheirState(String markup, String html) {
        Html app = app("String evil = \"\\\"><img>&\"; useEffect(() -> { throw new AssertionError(); });", markup, "");

        assertThat(Server.render(app)).isEqualTo(html.replace('~', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        Storage.local().keys()       => Storage
        Dialogs.confirm("Sure?")     => Dialogs
        WebSocket.to("/a").open()    => WebSocket
        EventStream.from("/").open() => EventStream
        """)
    void aBrowserOnlyServiceIsNamed(String call, String service) {
        Html app = app(call + ";", "", "");

        assertThatThrownBy(() -> Server.render(app)).hasMessageStartingWith(service + " only works in a browser");
    }

    private static final String WATERFALL = """
        record Data(String url, Function<String, Html> then) implements Component {
            public Html view() {
                String text = useAsync(() -> Http.get(url).text()).await();
                useTitle(text);
                return html("<p id={useId()}>{text}</p>{then.apply(text)}");
            }
        }
        """;

    @Test
    void itWaitsForDataThatDependsOnDataAndEmbedsIt() throws IOException {
        Html app = app("", """
            <Suspense fallback="loading"><Data url="/one" then={one -> <Data url="two?q=a b" then={two -> null}/>}/><i id={useId()}></i><Data url="/one" then={x -> null}/></Suspense>
            """, WATERFALL);
        HttpServer backend = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        backend.createContext("/", exchange -> {
            byte[] body = (exchange.getRequestURI()
                            + exchange.getRequestHeaders().getFirst("Cookie") + "</script>")
                    .getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        backend.start();
        try {
            Page page = Server.page(app)
                    .url("//elsewhere.example/x")
                    .backend("http://127.0.0.1:" + backend.getAddress().getPort())
                    .header("Cookie", "!")
                    .await(AMPLE)
                    .render();

            assertThat(page.isComplete()).isTrue();
            assertThat(page.html())
                    .startsWith("<p id=\"jy3\">/one!&lt;/script&gt;</p><p id=\"jy5\">/elsewhere.example/two?q=a%20b!")
                    .contains("\"0 GET /one 0\":\"1200/one!\\u003C/script>\"")
                    .containsOnlyOnce("</script>");
            assertThat(page.into("<head><title>Own &amp; old</title></head><body><div id=app></div></body>", "#app"))
                    .startsWith(
                            "<head><title data-jyew=\"Own &amp; old\">/one!&lt;/script&gt;</title></head><body><div id=app><!--jyew--><p");
        } finally {
            backend.stop(0);
        }
        assertThat(Server.render(app)).isEqualTo("loading");
        assertThatThrownBy(() -> Server.page(app).await(AMPLE).render())
                .hasMessageContaining("asks for /one")
                .hasMessageContaining("backend(");
    }

    @Test
    void whatMissesTheTimeLimitIsCancelledAndLeftLoading() {
        Html app = app(
                "var never = useAsync(() -> Async.<String>create((ok, fail) -> () -> cancelled = true));",
                "{never.isLoading()} {cancelled}",
                "static boolean cancelled;");

        Page page = Server.page(app).await(Duration.ofMillis(20)).render();

        assertThat(page.isComplete()).isFalse();
        assertThat(page.html()).isEqualTo("true false");
        assertThat(Server.render(app)).isEqualTo("true true");
    }

    @Test
    void concurrentRendersShareNoStateAndTakeAnswersFromOtherThreads() {
        Html app =
                app("", "<Provide value={STORE}><Router routes={Routes.of(At1.class)}><Echo/></Router></Provide>", """
            static final class Shared extends Store {}
            static final Shared STORE = new Shared();
            @At("/{n}") record At1(int n) {}
            record Echo() implements Component {
                public Html view() {
                    useContext(Shared.class);
                    int n = Router.useRoute(At1.class).n();
                    var echo = useAsync(() -> Async.<Integer>create((ok, fail) -> { new Thread(() -> ok.accept(n)).start(); return () -> {}; }).embedded("n", Codec.of(Integer.class)));
                    return html("{n}={echo.value()}");
                }
            }
            """);

        assertThat(IntStream.range(0, 300)
                        .parallel()
                        .mapToObj(n -> Server.page(app)
                                .url("/" + n)
                                .await(AMPLE)
                                .render()
                                .html()))
                .containsExactlyElementsOf(IntStream.range(0, 300)
                        .mapToObj(n -> n + "=" + n + "<script type=\"application/json\" data-jyew-data>{\"=n\":\"" + n
                                + "\"}</script>")
                        .toList());
    }

    @Test
    void itGivesJustTheStylesThatThePageUses() throws IOException {
        Html app = app(
                "css(\"@global { body { margin: 1px } }\");",
                "<p class={USED}></p><b class={embeddedCss(\"order: 3\")}></b>@if (USED == null) <i class={css(\"order: 2\")}></i>",
                "static final String USED = css(\"order: 1\");");
        StringWriter out = new StringWriter();
        Server.render(app, out);

        Page page = Server.page(app).render();

        assertThat(page.html()).isEqualTo(out.toString());
        assertThat(page.css().replace(" ", ""))
                .contains("order:1", "order:3", "margin:1px")
                .doesNotContain("order:2");
        assertThat(page.into("<head></head><body></body>").replace(" ", ""))
                .contains("order:3")
                .doesNotContain("order:1");
    }

    @Test
    void aModelThatNavigatesAsksForARedirect() {
        Html app = app("", "<Router routes={Routes.of(Any.class)}><Guard/></Router>", """
            @At("/{rest...}") record Any(String rest) {}
            record Guard() implements ModelComponent<Guard> { public Model<Guard, ?> create() { return new Check(); } }
            static final class Check extends Model<Guard, Void> {
                protected void init() { context(Navigator.class).replace(new Any("login")); }
                protected Html view() { return null; }
            }
            """);

        assertThat(Server.page(app).url("/secret").render().redirect()).contains("/login");
    }
}
