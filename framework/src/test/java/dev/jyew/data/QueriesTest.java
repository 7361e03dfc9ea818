package dev.jyew.data;

import static dev.jyew.Hooks.useState;
import static dev.jyew.data.Queries.useQueries;
import static dev.jyew.data.Queries.useQuery;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.Async;
import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.Resource;
import dev.jyew.State;
import dev.jyew.Suspense;
import dev.jyew.Tags;
import dev.jyew.server.Server;
import dev.jyew.services.Http;
import dev.jyew.services.Timers;
import dev.jyew.testing.Request;
import dev.jyew.testing.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueriesTest {
    private static final Duration STALE = Duration.ofSeconds(5);

    private final Screen screen = new Screen();
    private State<List<String>> shown;
    private Queries queries;

    private record Item(String name) implements Component {
        @Override
        public Html view() {
            Resource<String> data = useQuery(() -> Http.get("/" + name).text(), "item", name);
            return Tags.p(
                            data.isLoading() ? "…" : "",
                            data.value(),
                            data.error().map(error -> "!"))
                    .on("click", data::reload);
        }
    }

    @BeforeEach
    void mount() {
        screen.mount((Component) () -> {
            shown = useState(List.of());
            queries = useQueries();
            return Html.fragment(shown.get().stream().map(Item::new).toList());
        });
    }

    @AfterEach
    void close() {
        screen.close();
    }

    private String show(String... names) {
        screen.act(() -> shown.set(List.of(names)));
        return screen.text();
    }

    private List<Request> pending() {
        return screen.requests().stream().filter(Request::isPending).toList();
    }

    /** Answers the one request that is pending. */
    private String answer(int status, String body) {
        assertThat(pending()).hasSize(1);
        pending().get(0).respond(status, body);
        return screen.text();
    }

    @Test
    void componentsShareARequestAndStaleDataShowsWhileItIsLoadedAgain() {
        assertThat(show("a", "a")).isEqualTo("……");
        assertThat(answer(200, "A")).isEqualTo("AA");

        show();
        assertThat(show("a")).isEqualTo("A");
        assertThat(pending()).isEmpty();

        screen.advance(STALE);
        assertThat(pending()).isEmpty();
        assertThat(show("a", "a")).isEqualTo("AA");
        assertThat(answer(200, "B")).isEqualTo("BB");
    }

    @Test
    void anotherKeysDataNeverShowsAndItsRequestIsAborted() {
        show("a");
        answer(200, "A");
        assertThat(show("b")).isEqualTo("…");
        assertThat(show("c")).isEqualTo("…");
        assertThat(answer(200, "C")).isEqualTo("C");
        assertThat(show("b")).isEqualTo("…");
        assertThat(answer(200, "B")).isEqualTo("B");
    }

    @Test
    void unusedDataGoesAfterFiveMinutes() {
        show("a");
        answer(200, "A");
        show("a", "b");
        answer(200, "B");
        show("a");
        screen.advance(Duration.ofMinutes(5));

        assertThat(show("a", "b", "a")).isEqualTo("A…A");
    }

    @Test
    void invalidatingLoadsWhatIsShownOnceAndALateAnswerIsIgnored() {
        show("a");
        answer(200, "A");
        screen.act(() -> queries.invalidate("other"));
        assertThat(pending()).isEmpty();

        screen.act(() -> queries.invalidate("item"));
        Request older = pending().get(0);
        screen.act(() -> {
            queries.invalidate("item", "a");
            queries.invalidate();
        });
        assertThat(screen.text()).isEqualTo("A");
        assertThat(answer(200, "new")).isEqualTo("new");
        older.respond(200, "old");
        assertThat(screen.text()).isEqualTo("new");
        assertThat(screen.requests()).hasSize(3);
    }

    @Test
    void invalidatingSendsNothingForAComponentThatGoes() {
        show("a");
        answer(200, "A");
        screen.act(() -> {
            queries.invalidate("item");
            shown.set(List.of());
        });
        assertThat(screen.requests()).hasSize(1);
        assertThat(show("a")).isEqualTo("A");
        assertThat(answer(200, "B")).isEqualTo("B");
    }

    @Test
    void clearingForgetsAllData() {
        show("b");
        answer(200, "private");
        show("a");
        answer(200, "mine");

        screen.act(queries::clear);
        assertThat(screen.text()).isEqualTo("…");
        assertThat(answer(200, "public")).isEqualTo("public");
        assertThat(show("b")).isEqualTo("…");
    }

    @Test
    void clearingForEach401LoadsOnceMoreAndThenShowsTheError() {
        Http.Client client = Http.client("").onStatus(401, () -> queries.clear());
        screen.stub("GET", "/me", 401, "").mount((Component) () -> {
            queries = useQueries();
            return Html.text(
                    useQuery(() -> client.get("/me").text(), "me").error().isPresent());
        });

        assertThat(screen.text()).isEqualTo("true");
        assertThat(screen.requests()).hasSize(2);
    }

    @Test
    void aFailedLoadBehindAwaitedDataLeavesItOnScreen() {
        screen.mount(new Suspense(Html.empty(), () -> (Component) () -> {
            queries = useQueries();
            Resource<String> data = useQuery(() -> Http.get("/a").text(), "a");
            return Html.text(data.await() + data.error().isPresent());
        }));
        answer(200, "A");
        screen.act(queries::invalidate);

        assertThat(answer(0, "offline")).isEqualTo("Atrue");
    }

    @Test
    void aFailureIsRetriedByAReloadOrByTheNextVisit() {
        show("a");
        assertThat(answer(500, "")).isEqualTo("!");
        assertThat(show("a", "a")).isEqualTo("!!");
        show();
        assertThat(show("a")).isEqualTo("…");
        answer(500, "");
        assertThat(screen.find("p").click().text()).isEqualTo("…");
        assertThat(answer(200, "A")).isEqualTo("A");
    }

    private Request append(String letter) {
        screen.act(() -> queries.update(Http.post("/" + letter).text(), (String text) -> text + letter, "item", "a")
                .subscribe(done -> {}, error -> {}));
        return screen.requests().get(screen.requests().size() - 1);
    }

    /** Each step ends one of the writes x, y and z: in upper case with success. */
    @ParameterizedTest
    @CsvSource({"xYZ, Ayz Ayz Ayz", "Yxz, Axyz Ayz Ay", "ZyX, Axyz Axz Axz", "zxy, Axy Ay A", "XYz, Axyz Axyz Axy"})
    void overlappingOptimisticUpdatesUndoOnlyTheirOwnChange(String steps, String texts) {
        show("a");
        answer(200, "A");
        screen.act(queries::invalidate);
        Request underWay = pending().get(0);
        List<Request> writes = List.of(append("x"), append("y"), append("z"));
        underWay.respond(200, "Ax");
        screen.act(queries::invalidate);
        assertThat(screen.text()).isEqualTo("Axyz");
        assertThat(pending()).hasSize(3);

        List<String> seen = new ArrayList<>();
        for (int step : steps.chars().toArray()) {
            writes.get(Character.toLowerCase(step) - 'x').respond(Character.isUpperCase(step) ? 200 : 500, "");
            seen.add(screen.text());
        }
        assertThat(String.join(" ", seen)).isEqualTo(texts);
        assertThat(answer(200, "truth")).isEqualTo("truth");
    }

    @Test
    void aWriteFromBeforeALogoutBringsNothingBack() {
        show("a");
        answer(200, "mine");
        Request write = append("x");
        screen.act(queries::clear);
        write.respond(200, "");
        assertThat(screen.text()).isEqualTo("…");
    }

    @Test
    void eachAppAndEachServerRenderHasItsOwnCache() {
        Function<String, Component> visitor =
                name -> () -> Html.text(useQuery(() -> Async.of(name), "me").await());

        assertThat(Stream.of("Ann", "Bob").map(visitor).map(Server::render)).containsExactly("Ann", "Bob");
        assertThat(screen.mount(visitor.apply("Ann"))
                        .mount(visitor.apply("Bob"))
                        .text())
                .isEqualTo("AnnBob");
    }

    @Test
    void aServerWaitsForAQueryAndLoadsItOnce() {
        List<String> loads = new ArrayList<>();
        Component slow = () -> Html.text(useQuery(
                        () -> Async.<String>create((ok, fail) -> {
                            loads.add("load");
                            return Timers.after(Duration.ofMillis(1), () -> ok.accept("late"));
                        }),
                        "slow")
                .value()
                .orElse("…"));

        assertThat(Server.page(Html.fragment(slow, slow))
                        .await(Duration.ofMinutes(1))
                        .render()
                        .html())
                .isEqualTo("latelate");
        assertThat(loads).hasSize(1);
    }

    @Test
    void aQueryNeedsAKey() {
        assertThatThrownBy(() -> screen.mount((Component) () -> Html.text(useQuery(() -> Async.of(1)))))
                .hasMessageContaining("A query needs a key");
    }
}
