package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.javac.Javac;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Code that compiles and cannot be what was meant gets a warning at its line. */
class WarningsTest {
    private static final String DECLARATIONS = """
            record Article(String slug) {}
            sealed interface Route {}
            @At("/") record Home() implements Route {}
            static Async<String> save() { return Http.post("/").text(); }
            static Subscription follow() { return () -> {}; }
            static void start() { Timers.every(Duration.ZERO, () -> {}); }
            """;

    /** The statements are on line 1, and the markup on line 2. */
    private static List<String> warnings(String statements, String markup) {
        Javac.Result result = Snippet.compile(Snippet.app(statements, markup, DECLARATIONS));
        assertThat(result.diagnostics()).isEmpty();
        return result.warnings().stream()
                .map(each -> each.span().line() + ": " + each.message())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            useEffect(() -> Timers.every(Duration.ZERO, () -> {}));  | ''                                         | 1: This goes on after
            useEffect(() -> { EventStream.from("/").open(); });      | ''                                         | 1: This goes on after
            useEffect(() -> follow());                               | ''                                         | 1: This goes on after
            Http.post("/").text();                                   | ''                                         | 1: This does nothing
            Http.delete("/");                                        | ''                                         | 1: This does nothing
            ''                                                       | <b onclick={() -> save()}></b>             | 2: This does nothing
            ''                                                       | <b onclick={App::save}></b>                | 2: This does nothing
            Html.h("p").attr("id", 1);                               | ''                                         | 1: This markup is made
            var article = new Article("a");                          | <Link to={article}>A</Link>                | 2: A destination is a route or a URL, but this is Article.
            Router.useNavigator().push(7);                           | ''                                         | 1: A destination is a route or a URL, but this is int.
            ''                                                       | <Redirect to={Optional.of(new Home())}/>   | 2: A destination is a route or a URL, but this is Optional.
            ''                                                       | <input pattern="a\\sb">                    | 2: Java reads `\\s` as a space.
            ''                                                       | <input pattern="\\ba">                     | 2: Java reads `\\b` as a backspace.
            css("content: '\\f101'");                                | ''                                         | 1: Java reads `\\f` as a form feed.
            """)
    void warnsOnce(String statements, String markup, String warning) {
        assertThat(warnings(statements, markup)).singleElement().asString().startsWith(warning);
    }

    @Test
    void aZonedDateTimeLosesItsZone() {
        assertThat(warnings(
                        "record Booking(java.time.ZonedDateTime start) {} var codec = Codec.of(Booking.class);", ""))
                .singleElement()
                .asString()
                .startsWith("1: Booking.start is written with its offset but without its zone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            day + page          | "a", page                 | day
            day + page          | "a", day, page            |
            text.get()          | "a"                       | text
            text.get()          | "a", text.get()           |
            offset              | "a", page                 |
            offset              | "a", day                  | offset
            page                | "a", offset               |
            article.slug()      | "a", article.slug()       |
            article.slug()      | "a"                       | article
            size + "" + client  | "a"                       |
            page                | new Object[] {"a", page}  |
            """)
    void aQuerysKeyMustCoverWhatItsLoadUses(String used, String key, String missing) {
        String statements =
                "var text = useState(\"\"); String day = useId(); int page = useState(1).get(); int size = 10;"
                        + " int offset = page * size; var article = new Article(text.get()); var client = useMemo(Object::new);"
                        + " dev.jyew.data.Queries.useQuery(() -> Async.of(1).map(own -> own + \"\" + (%s)), %s);"
                                .formatted(used, key);

        assertThat(warnings(statements, ""))
                .map(warning -> warning.replaceAll("1: This query uses `(\\w+)`, but its key does not.*", "$1"))
                .isEqualTo(Stream.ofNullable(missing).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                   | slug              | slug()    |
            ''                                                   | slug()            | this.slug |
            ''                                                   | slug()            | "a"       | slug
            String copy = this.slug;                             | copy              | "a"       | copy
            if (!(route instanceof Article a)) return null;      | a.slug()          | slug      | a
            Object r = slug; if (!(r instanceof Article a)) return null; | a.slug()  | slug      |
            int n; if (slug == null) n = 1; else n = 2;          | n                 | slug      |
            int n = useMemo(() -> slug.length(), slug);          | n                 | slug      |
            int n = (n = slug.length()) + 1; int m = n;          | m                 | slug      |
            var progress = useState(0);                          | (Runnable) () -> progress.set(1) | "a" |
            var api = useContext(Article.class);                 | api               | "a"       |
            """)
    void aQuerysKeyMayNameAValueInAnotherWay(String before, String used, String key, String missing) {
        String statements =
                "record Page(String slug, Object route) { Object load() { %s return dev.jyew.data.Queries.useQuery(() -> Async.of(%s), %s); } }"
                        .formatted(before, used, key);

        assertThat(warnings(statements, ""))
                .map(warning -> warning.replaceAll("1: This query uses `(\\w+)`, but its key does not.*", "$1"))
                .isEqualTo(Stream.ofNullable(missing).toList());
    }

    @Test
    void soundCodeGetsNone() {
        assertThat(warnings("""
                useEffect(scope -> scope.own(Timers.every(Duration.ZERO, () -> {})));
                useEffect(() -> Timers.after(Duration.ZERO, () -> {}));
                useEffect(scope -> { var socket = scope.own(WebSocket.to("/")); socket.open(); });
                Action<String, String> action = useAction(text -> save());
                useAsync(App::save);
                Objects.requireNonNull(save());
                Html chosen = switch (1) { case 1 -> Html.h("p"); default -> Html.empty(); };
                Route route = new Home();
                """, """
                <Link to={route}>a\\s</Link><Link to={new Home()}>b</Link><Link to="/c">c</Link><input pattern="a\\\\sb" title="\\s">
                @for (var each : List.of(1)) <b onclick={() -> save().subscribe(text -> {}, error -> {})}>{each}</b>
                """)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Async.of(on.booleanValue())", "Async.of(!on)", "Http.post(on).text()"})
    void anActionWithAnUntypedInputSaysToWriteTheType(String body) {
        assertThat(Snippet.errors(Snippet.app("var send = useAction(on -> " + body + ");", "", "")))
                .contains("Write its type, as in `useAction((Draft on) -> ...)`.");
    }
}
