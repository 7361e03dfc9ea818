package dev.jyew;

import static dev.jyew.Hooks.*;
import static dev.jyew.Tags.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.testing.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hooks, context, effects and errors. */
class LifecycleTest {
    private final List<String> log = new ArrayList<>();
    private State<Integer> state;

    private record View(Supplier<Html> body) implements Component {
        @Override
        public Html view() {
            return body.get();
        }
    }

    private record Skipping(Object prop, Supplier<Html> body) implements Memo {
        @Override
        public Html view() {
            return body.get();
        }
    }

    private static Html guarded(Supplier<Html> children) {
        return new ErrorBoundary(error -> b(error.getMessage()), children);
    }

    private static void fail(String message) {
        throw new IllegalStateException(message);
    }

    private Html logging(String name, int dep, Html children) {
        return new View(() -> {
            NodeRef ref = useNodeRef();
            useEffect(
                    scope -> {
                        log.add(name + " runs, connected: "
                                + ref.property("isConnected").orElseThrow());
                        scope.onCleanup(() -> log.add(name + " cleans"));
                    },
                    dep);
            useAfterRender(() -> log.add(name + " rendered"));
            return div(children).ref(ref);
        });
    }

    @Test
    void effectsRunChildFirstAndCleanUpOnce() {
        try (TestPage page = new TestPage(logging("parent", 1, logging("child", 1, null)))) {
            assertThat(log)
                    .containsExactly(
                            "child runs, connected: true",
                            "child rendered",
                            "parent runs, connected: true",
                            "parent rendered");
            log.clear();
            page.show(logging("parent", 1, logging("child", 2, null)));
            page.show(Html.empty());

            assertThat(log)
                    .containsExactly(
                            "child cleans",
                            "child runs, connected: true",
                            "child rendered",
                            "parent rendered",
                            "child cleans",
                            "parent cleans");
        }
    }

    @Test
    void aRefFollowsItsElement() {
        NodeRef ref = new NodeRef();
        try (TestPage page = new TestPage(div(p(), b().ref(ref)))) {
            page.show(div(p().ref(ref), b()));
            assertThat(ref.property("localName")).contains("p");
            page.show(Html.empty());
            assertThat(ref.isPresent()).isFalse();
        }
    }

    @Test
    void changesAreBatchedParentFirstAndReachAMemoThatReadsTheState() {
        AtomicReference<State<Integer>> own = new AtomicReference<>();
        Supplier<Html> child = () -> {
            own.set(useState(0));
            log.add("child");
            return Html.text(state.get());
        };
        try (TestPage page = new TestPage(new View(() -> {
            state = useState(0);
            log.add("parent");
            return new Skipping(state, child);
        }))) {
            State<Integer> first = state;
            log.clear();
            assertThat(page.act(() -> {
                        own.get().set(1);
                        IntStream.range(0, 3).forEach(i -> first.update(n -> n + 1));
                    }))
                    .isEqualTo("3");
            assertThat(log).containsExactly("parent", "child");
            assertThat(page.act(() -> first.set(first.get() + 1))).isEqualTo("4");
        }
    }

    @Test
    void aListChangedInPlaceRendersAndCountsAsANewDependency() {
        AtomicReference<State<List<String>>> list = new AtomicReference<>();
        try (TestPage page = new TestPage(new View(() -> {
            list.set(useLazyState(ArrayList::new));
            return Html.text(useMemo(() -> list.get().get().size(), list.get()));
        }))) {
            list.get().get().add("x");

            assertThat(page.act(() -> list.get().set(list.get().get()))).isEqualTo("1");
        }
    }

    @Test
    void reducersRefsAndIdsLastAcrossRenders() {
        Html app = new View(() -> {
            Reducer<Integer, Integer> sum = useReducer(Integer::sum, 1);
            Ref<Integer> renders = useRef(0);
            renders.set(renders.get() + 1);
            return button(sum.get(), " ", renders.get(), " ", useId(), " ", useId())
                    .on("click", () -> sum.dispatch(5));
        });
        try (Screen screen = Screen.of(app)) {
            assertThat(screen.find("button").click().text()).isEqualTo("6 2 jy1 jy2");
        }
    }

    @Test
    void contextReachesConsumersBelowASkippedComponent() {
        Supplier<Html> consumer = () -> {
            log.add(useContext(String.class));
            return null;
        };
        Supplier<Html> skipped = () -> Html.fragment(new View(consumer), new Provide("near", new View(consumer)));
        try (TestPage page = new TestPage(new Provide("one", new Skipping(0, skipped)))) {
            page.show(new Provide("two", new Skipping(0, skipped)));

            assertThat(log).containsExactly("one", "near", "two");
        }
    }

    private static final class Cart extends Store {
        int items;

        void add() {
            items++;
            changed();
        }
    }

    @Test
    void aStoreRendersJustItsConsumers() {
        Cart cart = new Cart();
        try (TestPage page = new TestPage(new Provide(cart, new View(() -> {
            log.add("bystander");
            return new View(() -> Html.text(useContext(Cart.class).items));
        })))) {
            assertThat(page.act(cart::add)).isEqualTo("1");
            assertThat(log).hasSize(1);
        }
    }

    @Test
    void aRemovedComponentDoesNothingMore() {
        Html child = new View(() -> {
            state = useState(0);
            useEffect(() -> log.add("effect " + state.get()), state);
            return Html.text(state.get());
        });
        try (TestPage page = new TestPage(child)) {
            state.set(1);
            page.show(Html.empty());

            assertThat(page.act(() -> state.set(2))).isEmpty();
            assertThat(log).containsExactly("effect 0");
        }
    }

    @Test
    void settingAParentsStateWhileRenderingIsDeferred() {
        try (TestPage page = new TestPage(new View(() -> {
            state = useState(0);
            return p(state.get(), new View(() -> {
                state.set(1);
                return b();
            }));
        }))) {
            assertThat(page.html()).isEqualTo("<p>1<b></b></p>");
        }
    }

    @Test
    void anEndlessEffectAndAConditionalHookAreNamed() {
        try (TestPage page = new TestPage(new View(() -> {
            state = useState(0);
            useAfterRender(() -> state.update(n -> n + 1));
            return null;
        }))) {
            assertThat(page.takeErrors()).singleElement().asString().contains("LifecycleTest$View rendered 100 times");

            page.show(new View(() -> Html.text(useRef(0).get())));
            assertThat(page.takeErrors())
                    .singleElement()
                    .asString()
                    .contains("LifecycleTest$View must call the same hooks");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"render", "effect", "cleanup", "handler"})
    void anExceptionReachesTheBoundaryOnceAndTheRestGoesOn(String stage) {
        Consumer<String> at = place -> Optional.of(place).filter(stage::equals).ifPresent(LifecycleTest::fail);
        Html faulty = new View(() -> {
            State<Integer> clicks = useState(0);
            useEffect(
                    scope -> {
                        scope.onCleanup(
                                () -> at.accept(clicks.get() == 1 && !log.contains("cleaned") ? "cleanup" : ""));
                        scope.onCleanup(() -> log.add("cleaned"));
                        at.accept(clicks.get() == 1 ? "effect" : "");
                    },
                    clicks);
            at.accept(clicks.get() == 1 ? "render" : "");
            return button().on("click", () -> {
                at.accept("handler");
                clicks.set(1);
            });
        });
        try (Screen screen = Screen.of(Html.fragment(guarded(() -> faulty), new View(() -> {
            state = useState(0);
            return Html.text(state.get());
        })))) {
            screen.find("button").click();
            screen.act(() -> state.set(7));

            assertThat(screen.html()).isEqualTo("<b>" + stage + "</b>7");
            assertThat(log).contains("cleaned");
        }
    }

    @Test
    void withNoBoundaryTheLastGoodViewStays() {
        try (TestPage page = new TestPage(new View(() -> {
            state = useState(1);
            return Html.text(10 / state.get());
        }))) {
            assertThat(page.act(() -> state.set(0))).isEqualTo("10");
            assertThat(page.takeErrors()).containsExactly("/ by zero");
            assertThat(page.act(() -> state.set(5))).isEqualTo("2");
        }
    }

    @Test
    void badNamesAndTextHandlersAreRefused() {
        for (String name : List.of("a b", "a\"", "a>", "")) {
            assertThatThrownBy(() -> Html.h(name)).hasMessageContaining("not a valid tag name");
            assertThatThrownBy(() -> div().attr(name, "")).hasMessageContaining("not a valid attribute name");
        }
        assertThatThrownBy(() -> div().attr("ONclick", "f()")).hasMessageContaining("would run text as a script");
        assertThatThrownBy(() -> div().attr("srcdoc", "<b>")).hasMessageContaining("raw HTML");
        assertThatThrownBy(() -> div().prop("innerHTML", "<b>")).hasMessageContaining("raw HTML");
    }

    @Test
    void aCallThatWasNotExpandedSaysHowToBuild() {
        assertThatThrownBy(() -> Jyew.html("<p></p>")).hasMessageContaining("Build with `jyew serve`");
    }
}
