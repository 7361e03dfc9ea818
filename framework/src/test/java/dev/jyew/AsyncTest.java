package dev.jyew;

import static dev.jyew.Hooks.*;
import static dev.jyew.Tags.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.services.Http;
import dev.jyew.services.Timers;
import dev.jyew.testing.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Loading, writing, waiting, and models. */
class AsyncTest {
    private final List<String> log = new ArrayList<>();

    @Test
    void nothingIsSentUntilSubscribedAndCancellingAborts() {
        try (Screen screen = new Screen()) {
            Async<Integer> length = Http.get("/a")
                    .text()
                    .flatMap(next -> Http.get(next).text())
                    .map(String::length)
                    .recover(error -> -1);
            assertThat(screen.requests()).isEmpty();

            length.subscribe(value -> log.add("got " + value), error -> log.add("error"));
            screen.requests().get(0).respond(200, "/b");
            screen.requests().get(1).respond(500, "");
            length.subscribe(value -> log.add("late"), error -> log.add("late")).cancel();

            assertThat(log).containsExactly("got -1");
            assertThat(screen.requests().get(2).isPending()).isFalse();
        }
    }

    @Test
    void aResourceKeepsItsValueWhileReloadingAndIgnoresStaleAnswers() {
        List<Consumer<String>> answers = new ArrayList<>();
        try (Screen screen = Screen.of((Component) () -> {
            Resource<String> data = useAsync(() -> Async.create((onValue, onError) -> {
                answers.add(onValue);
                return () -> {};
            }));
            return button(data.isLoading(), " ", data.value()).on("click", data::reload);
        })) {
            screen.act(() -> answers.get(0).accept("first"));
            assertThat(screen.find("button").click().click().text()).isEqualTo("true first");

            screen.act(() -> answers.get(2).accept("newest"));
            screen.act(() -> answers.get(1).accept("stale"));
            assertThat(screen.text()).isEqualTo("false newest");
        }
    }

    @Test
    void anActionShowsItsLatestRun() {
        try (Screen screen = Screen.of((Component) () -> {
            Action<String, String> save =
                    useAction(text -> Http.post("/save").body(text).text());
            return button(save.isPending(), " ", save.value(), save.error().map(Throwable::getMessage))
                    .on("click", () -> save.run("draft"));
        })) {
            assertThat(screen.find("button").click().text()).isEqualTo("true");
            assertThat(screen.requests().get(0).body()).isEqualTo("draft");
            screen.requests().get(0).respond(409, "");
            assertThat(screen.text()).isEqualTo("false POST /save answered 409");

            screen.stub("POST", "/save", 200, "saved");
            assertThat(screen.find("button").click().text()).isEqualTo("false saved");
        }
    }

    private record Awaiting(String url) implements Component {
        @Override
        public Html view() {
            return p(useAsync(() -> Http.get(url).text()).await());
        }
    }

    @Test
    void suspenseWaitsForEveryChildAndHoldsBackEffects() {
        Component ready = () -> {
            useEffect(() -> log.add("effect"));
            return b();
        };
        try (Screen screen = Screen.of(
                new Suspense(Html.text("wait"), () -> Html.fragment(ready, new Awaiting("/a"), new Awaiting("/b"))))) {
            screen.requests().get(0).respond(200, "A");
            assertThat(screen.html()).isEqualTo("wait");
            assertThat(log).isEmpty();

            screen.requests().get(1).respond(200, "B");
            assertThat(screen.html()).isEqualTo("<b></b><p>A</p><p>B</p>");
            assertThat(log).containsExactly("effect");
            assertThat(screen.requests()).hasSize(2);
        }
    }

    @Test
    void aFailedAwaitGoesToTheErrorBoundary() {
        try (Screen screen = Screen.of(new ErrorBoundary(
                error -> Html.text(error.getMessage()), () -> new Suspense(Html.empty(), () -> new Awaiting("/a"))))) {
            screen.requests().get(0).respond(404, "");

            assertThat(screen.html()).isEqualTo("GET /a answered 404");
        }
    }

    private record Clock(int step, List<String> log) implements ModelComponent<Clock> {
        @Override
        public Model<Clock, ?> create() {
            return new Ticks();
        }
    }

    private static final class Ticks extends Model<Clock, Integer> {
        private int total;

        @Override
        protected void init() {
            own(Timers.every(Duration.ofSeconds(1), () -> send(props().step())));
            send(context(Integer.class));
        }

        @Override
        protected boolean update(Integer amount) {
            total += amount;
            return amount != 0;
        }

        @Override
        protected boolean changed(Clock old) {
            props().log().add("changed from " + old.step());
            return false;
        }

        @Override
        protected Html view() {
            return Html.text(total);
        }

        @Override
        protected void rendered(boolean first) {
            props().log().add("rendered " + total + " " + first);
        }

        @Override
        protected void destroy() {
            props().log().add("destroyed");
        }
    }

    @Test
    void aModelLivesThroughItsWholeCycle() {
        try (TestPage page = new TestPage(new Provide(100, new Clock(1, log)))) {
            page.host.advance(1000);
            page.show(new Provide(100, new Clock(0, log)));
            page.host.advance(1000);
            page.show(Html.empty());
            page.host.advance(5000);

            assertThat(log).containsExactly("rendered 100 true", "rendered 101 false", "changed from 1", "destroyed");
        }
    }
}
