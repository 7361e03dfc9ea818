package dev.jyew.e2e.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A value in state arrives exactly, or its component is reset and the console says why. */
class CarriedValuesTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"wasm", "js"})
    void generatedGraphsOfEveryAcceptedTypeArriveExactly(String target) {
        Sandbox app = Sandbox.fixture("graphs", temp).write("Trunk.toml", "jyew.target = '" + target + "'");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.shows("h1", "READER");
            tab.eval("document.querySelectorAll('.make').forEach((button) => button.click())");
            app.edit("src/main/java/app/Graphs.java", "READER, WRITER { }, ADMIN", "GUEST, ADMIN, WRITER { }, READER");
            tab.shows("h1", "GUEST");
            assertThat(tab.warnings).isEmpty();
            tab.eval("document.querySelectorAll('.compare').forEach((button) => button.click())");
            tab.shows("output", Collections.nCopies(12, "the same").toArray(String[]::new));
        }
    }

    @Test
    void whatIsNotUnderstoodResetsItsComponentAndIsNamed() {
        Map<String, String> values = Map.of(
                "new Refused(\"why\")", "a app.Main$Refused",
                "List.of(new IllegalStateException())", "a java.lang.IllegalStateException",
                "new WeakHashMap<>(Map.of(1, 2))", "a java.util.WeakHashMap",
                "new GregorianCalendar()", "a java.util.GregorianCalendar",
                "new Object() { int count = 1; }", "a app.Main$",
                "new TreeSet<String>(Comparator.comparing(String::length))", "a lambda",
                "(Runnable) () -> {}", "a lambda",
                "new ArrayList<>(List.of(1)).iterator()", "a java.util.");
        List<String> expressions = List.copyOf(values.keySet());
        StringBuilder holders = new StringBuilder();
        StringBuilder tags = new StringBuilder();
        for (int i = 0; i < expressions.size(); i++) {
            tags.append("<Holder" + i + "/>");
            holders.append("""
                    record Holder%d() implements Component {
                        public Html view() {
                            var clicks = useState(0);
                            var held = useState((Object) null);
                            return html("<button onclick={() -> { clicks.set(1); held.set(made()); }}>{clicks}</button>");
                        }
                        static Object made() { return %s; }
                    }
                    """.formatted(i, expressions.get(i)));
        }
        try (HotPage page = new HotPage(
                temp,
                tags.toString(),
                holders + "static class Refused extends RuntimeException { Refused(String why) { super(why); } }")) {
            page.clickAll("button");
            page.swap();
            assertThat(page.tab.at("body button").allTextContents()).containsOnly("0");
            for (int i = 0; i < expressions.size(); i++) {
                String start = "jyew: the state of app.Main$Holder" + i + " was reset: `held` holds "
                        + values.get(expressions.get(i));
                assertThat(page.tab.warnings.get(i)).startsWith(start).contains("cannot be carried");
            }
        }
    }

    @Test
    void aLongChainIsCarried() {
        try (HotPage page = new HotPage(temp, "<Chain/>", """
                record Link(int depth, Link next) {}
                record Chain() implements Component {
                    static Link of(int length) { Link link = null; for (int i = 1; i <= length; i++) link = new Link(i, link); return link; }
                    static long sum(Link link) { long sum = 0; for (; link != null; link = link.next()) sum += link.depth(); return sum; }
                    public Html view() {
                        var chain = useState(of(1));
                        return html("<button onclick={() -> chain.set(of(20_000))}>{sum(chain.get())}</button>");
                    }
                }""")) {
            page.clickAll("button");
            page.swap();
            page.shows("button", "200010000");
        }
    }

    @Test
    void aConstantIsMatchedByItsField() {
        try (HotPage page = new HotPage(temp, "<Choice/>", """
                static final class Unit {
                    static final List<Unit> ALL = List.of(new Unit("m"), new Unit("km"));
                    final String name;
                    Unit(String name) { this.name = name; }
                }
                interface Orders { Comparator<String> SHORT_FIRST = Comparator.comparing(String::length); }
                static final class Total extends Store { int sum; }
                static final Total TOTAL = new Total();
                static final Unit SPECIAL = new Unit("mile");
                record Choice() implements Component {
                    public Html view() {
                        var unit = useState(Unit.ALL.get(0));
                        var special = useState((Unit) null);
                        var order = useState((Comparator<String>) null);
                        var total = useMemo(() -> TOTAL);
                        Runnable choose = () -> { unit.set(Unit.ALL.get(1)); special.set(SPECIAL); order.set(Orders.SHORT_FIRST); TOTAL.sum = 5; };
                        return html("<button onclick={choose}>{Unit.ALL.indexOf(unit.get())} {special.get() == SPECIAL} {order.get() == Orders.SHORT_FIRST} {total == TOTAL} {total.sum}</button>");
                    }
                }""")) {
            page.clickAll("button");
            page.swap();
            page.shows("button", "1 true true true 5");
            page.swap(
                    "of(new Unit(\"m\")",
                    "of(new Unit(\"mm\"), new Unit(\"m\")",
                    "\"mile\"",
                    "\"league\"",
                    "int sum;",
                    "int sum; int count;");
            page.shows("button", "2 true true true 5");
            page.swap("\"km\"", "\"foot\"");
            page.tab.shows("button", "-1 true true true 5");
            page.said(
                    "in app.Main$Choice, the state holds a copy of a app.Main$Unit from app.Main$Unit.ALL, whose value has changed.");
        }
    }

    @Test
    void aStringLiteralIsStillThatLiteralAndNoOtherStringBecomesOne() {
        try (HotPage page = new HotPage(temp, "<Tabs/>", """
                record Tabs() implements Component {
                    public Html view() {
                        var tab = useState("home");
                        var typed = useState("");
                        Runnable choose = () -> { tab.set("help"); typed.set("ab".repeat(2)); };
                        return html("<button onclick={choose}>{tab.get() == \\"help\\"} {typed.get() == \\"cd\\"}</button>");
                    }
                }""")) {
            page.clickAll("button");
            page.swap("cd", "abab");
            page.shows("button", "true false");
        }
    }

    @Test
    void fieldsFollowTheirDeclarations() {
        try (HotPage page = new HotPage(temp, "<Shop/>", """
                static final class Item { int count = 1; }
                static final class Cart extends Store {
                    final List<String> sizes = List.of("S", "M");
                    final Map<String, Runnable> commands = Map.of("clear", () -> {});
                    final List<Item> items = new ArrayList<>();
                    void add() { items.add(new Item()); changed(); }
                }
                record Shop() implements Component {
                    public Html view() {
                        var cart = useMemo(Cart::new);
                        var renders = useState(0);
                        return html("<button onclick={() -> { cart.add(); renders.set(1); }}>{cart.sizes} {cart.items.size()}</button>");
                    }
                }""")) {
            page.clickAll("button");
            page.swap("\"M\")", "\"M\", \"L\")");
            page.tab.shows("button", "SML 1");
            page.said(
                    "in app.Main$Shop, app.Main$Cart.sizes starts afresh, since it is final and its initializer has been edited.");
            page.swap("items", "lines");
            page.tab.shows("button", "SML 1");
            page.said("in app.Main$Shop, app.Main$Cart.lines has the value of `items`.");
            page.swap("int count = 1;", "int count = 1; int price = 3;");
            page.tab.shows("button", "SML 0");
            page.said(
                    "the state of app.Main$Shop was reset: `cart` holds an object that was made before app.Main$Item.price got its initializer.");
        }
    }

    @Test
    void storesLambdasAndSeedsAsAppsWriteThem() {
        try (HotPage page = new HotPage(temp, "<Desk/>", """
                record Todo(UUID id, String text) {}
                static final List<Todo> SEED = List.of(new Todo(UUID.randomUUID(), "milk"));
                static final java.time.Duration SLOW = java.time.Duration.ofSeconds(5);
                static final class Board extends Store { final boolean[] cells = new boolean[10_000]; Subscription poll; }
                static final Board BOARD = new Board();
                static final class Doc extends Store {
                    final dev.jyew.services.Storage storage = dev.jyew.services.Storage.local();
                    final List<String> lines = new ArrayList<>();
                    final java.util.function.Consumer<String> add = lines::add;
                }
                static final class Game { int score; final Runnable hit = () -> score++; transient List<String> cache = new ArrayList<>(); }
                record Desk() implements Component {
                    public Html view() {
                        var a = useMemo(Doc::new);
                        var b = useMemo(Doc::new);
                        var active = useState(a);
                        var game = useState(new Game());
                        var todos = useState(SEED);
                        var speed = useState(java.time.Duration.ZERO);
                        var board = useMemo(() -> BOARD);
                        Runnable work = () -> {
                            active.get().add.accept("x");
                            active.set(b);
                            game.get().hit.run();
                            todos.set(new ArrayList<>(todos.get()));
                            speed.set(SLOW);
                            board.cells[9] = true;
                            board.poll = () -> {};
                        };
                        return html("<button onclick={work}>{a.lines} {b.lines} {active.get() == b} {game.get().score}{game.get().cache.size()} {todos.get().size()} {speed.get() == SLOW} {board.cells[9]}</button>");
                    }
                }""")) {
            page.clickAll("button");
            page.clickAll("button");
            page.clickAll("button");
            page.swap("ofSeconds(5)", "ofSeconds(6)");
            page.shows("button", "x xx true 30 1 true true");
            page.clickAll("button");
            page.shows("button", "x xxx true 40 1 true true");
        }
    }

    @Test
    void aStateOfAStoreIsCarriedAndStillBindsAndANewScriptLoads() {
        try (HotPage page = new HotPage(temp, "<Search/>", """
                static final class Filter extends Store { final State<String> text = State.of(""); }
                static final class Js { @org.teavm.jso.JSBody(script = "return 'one';") static native String word(); }
                record Search() implements Component {
                    public Html view() {
                        var filter = useMemo(Filter::new);
                        return html("<input bind:value={filter.text}><p>{filter.text.get().length()} {Js.word()}</p>");
                    }
                }
                """)) {
            page.tab.at("input").fill("tea");
            page.swap("'one'", "'two'");
            page.shows("p", "3 two");
            page.tab.at("input").fill("teas");
            page.shows("p", "4 two");
        }
    }
}
