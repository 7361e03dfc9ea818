package dev.jyew;

import static dev.jyew.Hooks.*;
import static dev.jyew.Tags.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.browser.ClientOnly;
import dev.jyew.server.Server;
import dev.jyew.services.Timers;
import dev.jyew.testing.Screen;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HooksTest {
    private static final class Tally extends Store {
        int count;

        void add() {
            count++;
            changed();
        }
    }

    @Test
    void aStoreThatIsAPropRendersItsUser() {
        Tally first = new Tally();
        State<Tally> prop = State.of(first);
        try (Screen screen = Screen.of((Component) () -> p(useStore(prop.get()).count))) {
            screen.act(first::add);
            assertThat(screen.text()).isEqualTo("1");
            screen.act(() -> prop.set(new Tally()));
            screen.act(prop.get()::add);
            screen.act(prop.get()::add);
            assertThat(screen.text()).isEqualTo("2");
        }
    }

    @Test
    void aDebouncedValueFollowsOnceTheChangesPause() {
        State<String> typed = State.of("");
        try (Screen screen = Screen.of((Component) () -> p(useDebounced(typed.get(), Duration.ofMillis(300))))) {
            for (String text : List.of("t", "te", "tea")) {
                screen.act(() -> typed.set(text));
                screen.advance(Duration.ofMillis(299));
                assertThat(screen.text()).isEmpty();
            }
            screen.advance(Duration.ofMillis(1));
            assertThat(screen.text()).isEqualTo("tea");

            screen.act(() -> typed.set("team"));
            screen.act(() -> typed.set("tea"));
            screen.advance(Duration.ofSeconds(1));
            assertThat(screen.text()).isEqualTo("tea");
        }
    }

    private record Article(boolean exists) implements Component {
        @Override
        public Html view() {
            Optional<Boolean> found = useAsync(() -> Async.<Boolean>create(
                            (ok, fail) -> Timers.after(Duration.ofMillis(1), () -> ok.accept(exists))))
                    .value();
            if (!found.orElse(false)) {
                useStatus(found.isEmpty() ? 503 : 410);
            }
            return null;
        }
    }

    @Test
    void theStatusIsThatOfTheFinishedPage() {
        assertThat(Server.page(new Article(true)).render().status()).isEqualTo(503);
        assertThat(Server.page(new Article(true))
                        .await(Duration.ofMinutes(1))
                        .render()
                        .status())
                .isEqualTo(200);
        assertThat(Server.page(new Article(false))
                        .await(Duration.ofMinutes(1))
                        .render()
                        .status())
                .isEqualTo(410);
        for (boolean exists : List.of(true, false)) {
            try (Screen screen = Screen.of(new Article(exists))) {
                screen.advance(Duration.ofSeconds(1));
                assertThat(screen.status()).isEqualTo(exists ? 200 : 410);
            }
        }
    }

    @Test
    void clientOnlyChildrenAreNotEvaluatedWithoutABrowser() {
        Html app = new ClientOnly(Optional.of(p("Soon")), () -> {
            throw new UnsatisfiedLinkError();
        });
        assertThat(Server.render(app)).isEqualTo("<p>Soon</p>");
        try (Screen screen = Screen.of(app)) {
            assertThat(screen.text()).isEqualTo("Soon");
        }
    }
}
