package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.Html;
import dev.jyew.server.Server;
import dev.jyew.testing.Screen;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouterTest {
    private static final Html APP =
            Snippet.load(Snippet.app("", "<Router routes={Routes.of(Route.class)}><Page/></Router>", """
        enum Sort { NEW, TOP }
        sealed interface Route {}
        @At("/*") record Lost() implements Route {}
        @At("/users/{name}") record User(String name) implements Route {}
        @At("/users/{id}") record Numbered(long id) implements Route {}
        @At("/users/me") record Me() implements Route {}
        @At("/") record Home(@Default("1") int page, Optional<Sort> sort, @Rename("tag") List<String> tags, boolean open) implements Route {}
        @At("/files/{path...}") record File(String path) implements Route {}
        @At("/old") record Old() implements Route {}
        @At("/days/{day}") sealed interface OfDay extends Route {}
        @At("/notes") record Notes(LocalDate day) implements OfDay {}
        record Page() implements Component {
            public Html view() {
                var route = Router.useRoute(Route.class);
                return route instanceof Old ? new Redirect(new Me()) : html(\"""
                    <p>{route}</p><Link id="self" to={route}>self</Link><Link id="me" to={new Me()}>me</Link>
                    <Link id="text" to="/&#9;/elsewhere.example/x">text</Link><Link id="blank" target="_blank" to="/old">blank</Link>
                    \""");
            }
        }
        """));

    @ParameterizedTest
    @CsvSource(delimiterString = "|", textBlock = """
        /                                        | Home[page=1, sort=Optional.empty, tags=[], open=false]   | /
        /?tag=a+b&page=2&tag=%26&sort=TOP&x#frag | Home[page=2, sort=Optional[TOP], tags=[a b, &], open=false] | /?page=2&sort=TOP&tag=a%20b&tag=%26
        /?page=&sort=&open=&tag=&tag=a           | Home[page=1, sort=Optional.empty, tags=[, a], open=false] | /?tag=&tag=a
            /?page=two                               | Lost[]                              | /not-found
        /users/me/                               | Me[]                                | /users/me
        /users/9007199254740993                  | Numbered[id=9007199254740993]       | /users/9007199254740993
        /users/Zo%C3%AB%2F1+1                    | User[name=Zoë/1+1]                  | /users/Zo%C3%AB%2F1%2B1
        /users/100%                              | User[name=100%]                     | /users/100%25
        /files/a%20b/c.txt                       | File[path=a b/c.txt]                | /files/a%20b/c.txt
        /days/2026-01-31/notes                   | Notes[day=2026-01-31]               | /days/2026-01-31/notes
        /days/2026-01-32/notes                   | Lost[]                              | /not-found
        """)
    void urlsAndRoutesConvertBothWays(String url, String route, String href) {
        try (Screen screen = new Screen().at(url).mount(APP)) {
            assertThat(screen.find("p").text()).isEqualTo(route);
            assertThat(screen.find("#self").attribute("href")).contains(href);
            assertThat(screen.find("#self").attribute("aria-current")).contains("page");
        }
    }

    @Test
    void linksBackForwardAndRedirectsKeepTheHistoryRight() {
        try (Screen screen = new Screen().at("/users/7").mount(APP)) {
            screen.find("#me").fire("click", Map.of("ctrlKey", true));
            screen.find("#blank").click();
            assertThat(screen.url()).isEqualTo("/users/7");

            screen.at("/old");
            assertThat(screen.url()).isEqualTo("/users/me");
            screen.find("#me").click();
            screen.back();
            assertThat(screen.find("p").text()).isEqualTo("Numbered[id=7]");
            screen.forward();
            assertThat(screen.find("p").text()).isEqualTo("Me[]");
            assertThat(screen.find("#text").attribute("href")).contains("/elsewhere.example/x");
        }
    }

    @Test
    void aServerLearnsOfRedirectsAndMissingPagesUnderItsBase() {
        var request = Server.page(APP).base("shop");

        assertThat(request.url("/shop/old").render().redirect()).contains("/shop/users/me");
        assertThat(request.url("/shop/what").render().status()).isEqualTo(404);
        assertThat(request.url("https://host.example/shop/users/7").render().html())
                .contains("Numbered[id=7]", "href=\"/shop/users/7\"");
        assertThat(request.url("/shop?page=2").render().html()).contains("Home[page=2");
        assertThat(request.url("/shop/index.html?page=3").render().html()).contains("Home[page=3");
        assertThatThrownBy(() -> request.url("/shop/files/a%2F..%2F..%2Fold").render())
                .hasMessageContaining("cannot be `..` in a path");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        record A() implements R {}                                                  => needs a path that starts with a slash
        @At("/{nmae}") record A(String name) implements R {}                        => Did you mean `name`?
        @At("/{rest...}/x") record A(String rest) implements R {}                   => Only the last part
        @At("/talks/:id") record A(int id) implements R {}                          => write a word or a {name}
        enum S { X } @At("/") record A(@Default("Y") S sort) implements R {}        => `Y`, in the @Default of `A.sort`
        @At("/") record A(@Default("Limits.SIZE") int size) implements R {}         => fully qualified expression
        @At("/") record A(Map<String, String> all) implements R {}                  => cannot be a query parameter
        @At("/a") record A() implements R {} @At("/a/") record B() implements R {}  => have the same path
        """)
    void aMistakeInTheRoutesIsOneCompileError(String routes, String message) {
        assertThat(Snippet.errors(
                        Snippet.app("var routes = Routes.of(R.class);", "", "sealed interface R {} " + routes)))
                .contains(message)
                .containsOnlyOnce("error:");
    }

    private static final Html EDITOR =
            Snippet.load(Snippet.app("", "<Router routes={Routes.of(Route.class)}><Page/></Router>", """
            sealed interface Route {}
            @At("/*") record Any() implements Route {}
            record Page() implements Component {
                public Html view() {
                    var to = useState("/other");
                    var dirty = useState(false);
                    var navigator = Router.useNavigator();
                    useLeaveGuard(dirty.get(), "Leave?");
                    return html(\"""
                        <input id=to bind:value={to}> <input id=dirty type=checkbox bind:checked={dirty}> <Link to={to.get()}>Go</Link> <Link id=instead replace to="/instead">Instead</Link>
                        <p>{navigator.url()}</p> <button onclick={() -> { navigator.push("/saved"); dirty.set(false); }}>Save</button>
                        \""");
                }
            }
            """));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#end",
                "g",
                "g/",
                "./g",
                "../g?y#s",
                "..",
                "../..",
                ".",
                "g/../h",
                "/g",
                "https://example.org/x",
                "mailto:a@example.org"
            })
    void aLinkResolvesAsAUriDoes(String reference) {
        try (Screen screen = new Screen().at("/b/c/d?q#f").mount(EDITOR)) {
            screen.find("#to").fill(reference);
            assertThat(screen.find("a").attribute("href"))
                    .contains(URI.create("/b/c/d?q#f").resolve(reference).toString());
        }
    }

    /** Here {@code java.net.URI} follows an older specification than browsers do, or would leave the app. */
    @ParameterizedTest
    @CsvSource({"?y, /b/c/d?y", "'', /b/c/d?q", "../../../../g, /g", "/a/../g, /g", "//example.org/x, /example.org/x"})
    void aLinkResolvesAsABrowserDoesWithinTheApp(String reference, String href) {
        try (Screen screen = new Screen().at("/b/c/d?q#f").mount(EDITOR)) {
            screen.find("#to").fill(reference);
            screen.find("a").click();
            assertThat(screen.url()).isEqualTo(href);
        }
    }

    @Test
    void aLeaveGuardAsksBeforeALinkAndBackButNotAfterASave() {
        try (Screen screen = new Screen().at("/first").mount(EDITOR).at("/edit")) {
            screen.find("#dirty").click();
            screen.dismissDialog().find("a").click();
            screen.dismissDialog().find("#instead").click();
            screen.dismissDialog().back();
            assertThat(List.of(screen.url(), screen.find("p").text())).containsOnly("/edit");

            screen.acceptDialog().find("a").click();
            assertThat(screen.url()).isEqualTo("/other");
            screen.acceptDialog().back();
            assertThat(screen.find("p").text()).isEqualTo("/edit");

            screen.find("#to").fill("#help");
            screen.find("a").click();
            screen.back();
            screen.find("button").click();
            assertThat(screen.url()).isEqualTo("/saved");
            assertThat(screen.dialogs()).hasSize(5).containsOnly("Leave?");
        }
    }
}
