package dev.jyew;

import static dev.jyew.Tags.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.internal.Markup;
import dev.jyew.internal.memory.MemoryNode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Lists and anchors. */
class ListsTest {
    private record Empty(Html inside) implements Component {
        @Override
        public Html view() {
            return inside;
        }
    }

    /** Shows whatever its state is given, so that it can change without its parent. */
    private record Holder(AtomicReference<State<Html>> handle) implements Component {
        @Override
        public Html view() {
            handle.set(Hooks.useState(null));
            return handle.get().get();
        }
    }

    private static Html rows(Object... keys) {
        return Html.fragment(Stream.of(keys).map(key -> li(key).key(key).attr("id", "k" + key)));
    }

    @Test
    void rowsThatStayInOrderAreNotTouched() {
        try (TestPage page = new TestPage(rows(1, 2, 3, 4, 5))) {
            page.show(rows(2, 3, 4, 5, 1));
            assertThat(page.changes).containsExactly("move li");
            page.show(rows(1, 2, 3, 4, 5));
            assertThat(page.changes).containsExactly("move li");
            page.show(rows(2, 3, 4, 5));
            assertThat(page.changes).containsExactly("remove li");

            Object[] thousand = IntStream.range(0, 1000).boxed().toArray();
            page.show(rows(thousand));
            Collections.swap(Arrays.asList(thousand), 1, 998);
            page.show(rows(thousand));
            assertThat(page.changes).containsExactly("move li", "move li");
        }
    }

    @Test
    void keysCountAmongSiblingsThatHaveNone() {
        try (TestPage page = new TestPage(div(h1(), li("a").key("a"), li("b").key("b"), input()))) {
            page.show(div(h1(), li("b").key("b"), li("a").key("a"), input()));
            assertThat(page.changes).containsExactly("move li");
            page.show(div(h1(), input()));
            assertThat(page.changes).containsExactly("remove li", "remove li");
        }
    }

    @Test
    void duplicateKeysAreShownAndNamed() {
        try (TestPage page = new TestPage(rows("a", "b"))) {
            page.show(rows("a", "b", "b"));
            assertThat(page.host.dom().body.textContent()).isEqualTo("abb");
            assertThat(page.show(rows("b", "a"))).isEqualTo("<li id=\"kb\">b</li><li id=\"ka\">a</li>");
            assertThat(page.host.warnings).singleElement().asString().contains("Duplicate key `b`");
        }
    }

    @Test
    void aNewTypeOrKeyStartsAfresh() {
        AtomicReference<State<Html>> state = new AtomicReference<>();
        try (TestPage page = new TestPage(Html.keyed(List.of(1), new Holder(state)))) {
            page.act(() -> state.get().set(b()));
            assertThat(page.show(Html.keyed(List.of(1), new Holder(state)))).isEqualTo("<b></b>");
            assertThat(page.show(Html.keyed(List.of(2), new Holder(state)))).isEmpty();

            page.show(Html.fragment(div().key(1)));
            assertThat(page.show(Html.fragment(span().key(1)))).isEqualTo("<span></span>");
        }
    }

    @Test
    void anAbsentBranchHoldsItsPlace() {
        try (TestPage page = new TestPage(div(null, input(), div()))) {
            page.show(div(div("error"), input(), div()));

            assertThat(page.changes).containsExactly("insert div");
        }
    }

    @Test
    void keyedFragmentsMoveAsUnits() {
        Html one = Html.keyed(1, Html.fragment("x"));
        Html three = Html.keyed(3, Html.fragment("a", b(), "c"));
        try (TestPage page = new TestPage(Html.fragment(Html.keyed(0, Html.empty()), one, three))) {
            assertThat(page.show(Html.fragment(three, Html.keyed(0, Html.empty()), one)))
                    .isEqualTo("a<b></b>cx");
            assertThat(page.show(Html.fragment(three, Html.keyed(0, Html.fragment("1", "2")), one)))
                    .isEqualTo("a<b></b>c12x");
        }
    }

    @Test
    void emptyComponentsKeepTheOrder() {
        Function<Boolean, Html> view = on -> Html.fragment(
                on ? span() : null, new Empty(null), new Empty(new Empty(null)), on ? null : div(), button());
        try (TestPage page = new TestPage(view.apply(true))) {
            assertThat(page.show(view.apply(false))).isEqualTo("<div></div><button></button>");
            assertThat(page.show(view.apply(true))).isEqualTo("<span></span><button></button>");
        }
    }

    @Test
    void siblingsThatUpdateAloneStayInOrder() {
        AtomicReference<State<Html>> a = new AtomicReference<>();
        AtomicReference<State<Html>> b = new AtomicReference<>();
        try (TestPage page = new TestPage(Html.fragment(new Empty(new Holder(a)), new Holder(b)))) {
            page.act(() -> b.get().set(div()));
            page.act(() -> b.get().set(p()));

            assertThat(page.act(() -> a.get().set(Html.fragment(i(), "x")))).isEqualTo("<i></i>x<p></p>");
        }
    }

    @Test
    void oneDescriptionCanBePlacedTwice() {
        AtomicReference<State<Html>> latest = new AtomicReference<>();
        Html children = p(Stream.of("a"), new Holder(latest));
        try (TestPage page = new TestPage(children)) {
            page.show(Html.empty());
            page.show(Html.fragment(children, children));

            assertThat(page.act(() -> latest.get().set(b()))).isEqualTo("<p>a</p><p>a<b></b></p>");
        }
    }

    @Test
    void longListsAndDeepTreesRender() {
        Html deep = Html.text("core");
        for (int i = 0; i < 200; i++) {
            deep = new Empty(div(deep));
        }
        try (TestPage page = new TestPage(deep)) {
            assertThat(page.html()).hasSize(200 * "<div></div>".length() + 4);
            assertThat(page.show(rows(IntStream.range(0, 100_000).boxed().toArray())))
                    .endsWith("99999</li>");
            assertThat(page.show(rows(IntStream.range(0, 100_000)
                            .map(i -> 99_999 - i)
                            .boxed()
                            .toArray())))
                    .endsWith(">0</li>");
        }
    }

    private static List<Integer> someKeys(Random random) {
        List<Integer> keys = IntStream.range(0, 9)
                .boxed()
                .filter(key -> random.nextInt(4) > 0)
                .collect(Collectors.toList());
        Collections.shuffle(keys, random);
        return keys;
    }

    private static Html tree(Random random, int depth) {
        Object skeleton = SKELETONS.get(random.nextInt(SKELETONS.size()));
        return switch (random.nextInt(depth == 0 ? 2 : 7)) {
            case 0 -> Html.empty();
            case 1 -> Html.text(random.nextInt(3));
            case 2 -> new Empty(tree(random, depth - 1));
            case 3 ->
                Html.h(random.nextBoolean() ? "p" : "b")
                        .attr("title", random.nextBoolean() ? "t" : null)
                        .children(tree(random, depth - 1));
            case 4 -> Markup.template(skeleton, new Object[] {tree(random, depth - 1), tree(random, depth - 1)});
            default ->
                Html.fragment(someKeys(random).stream()
                        .limit(4)
                        .map(key -> key < 2 ? tree(random, depth - 1) : Html.keyed(key, tree(random, depth - 1))));
        };
    }

    private static final List<Object> SKELETONS =
            Stream.of("c|c", "<u|c|>|c", "c|'-|<u|c|>").map(Markup::skeleton).toList();

    @Property(tries = 300, seed = "1")
    void anyChangeGivesWhatAFreshRenderDoes(@ForAll Random random) {
        try (TestPage page = new TestPage(tree(random, 4))) {
            for (int step = 0; step < 6; step++) {
                Html next = tree(random, 4);
                String patched = page.show(next);
                try (TestPage fresh = new TestPage(next)) {
                    assertThat(patched).isEqualTo(fresh.html());
                }
            }
        }
    }

    @Property(tries = 500, seed = "2")
    void keysKeepTheirNodesWithTheFewestMoves(@ForAll Random random) {
        List<Integer> before = someKeys(random);
        List<Integer> after = someKeys(random);
        List<Integer> kept = after.stream().filter(before::contains).toList();
        try (TestPage page = new TestPage(rows(before.toArray()))) {
            List<MemoryNode> nodes =
                    kept.stream().map(key -> page.find("#k" + key)).toList();

            page.show(rows(after.toArray()));

            assertThat(page.host.dom().body.textContent())
                    .isEqualTo(after.stream().map(String::valueOf).collect(Collectors.joining()));
            assertThat(kept.stream().map(key -> page.find("#k" + key))).containsExactlyElementsOf(nodes);
            assertThat(Collections.frequency(page.changes, "move li"))
                    .isEqualTo(kept.size()
                            - longestInOrder(kept.stream().map(before::indexOf).toList(), -1));
        }
    }

    /** By trying every subsequence, unlike the renderer. */
    private static int longestInOrder(List<Integer> values, int above) {
        if (values.isEmpty()) {
            return 0;
        }
        List<Integer> rest = values.subList(1, values.size());
        return Math.max(
                longestInOrder(rest, above), values.get(0) > above ? 1 + longestInOrder(rest, values.get(0)) : 0);
    }
}
