package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InspectorTest {
    private static final String PANEL = "jyew-inspector ";
    private static final String SELECTED = PANEL + "[aria-selected=true]";

    @TempDir
    Path temp;

    private static LocatorAssertions value(Tab tab, String section, String name) {
        return tab.expect(PANEL + "section[aria-label=" + section + "] dt:text-is('" + name + "') + dd");
    }

    private static LocatorAssertions cause(Tab tab) {
        return value(tab, "Renders", "last cause");
    }

    private static void pick(Tab tab, String selector) {
        tab.at(PANEL + "button:text('Pick')").click();
        tab.at(selector).click(new Locator.ClickOptions().setForce(true));
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aPickedElementOfTodoMvcShowsItsStateAsItChanges(Engine engine) {
        Sandbox app = Sandbox.copyOf("examples/todomvc", temp);
        String item = "src/main/java/todomvc/Item.java";
        try (Served served = app.serve("--editor", "idea");
                Tab tab = new Tab(engine, served.url())) {
            served.jyew().awaitOutput("Alt\\+Shift\\+D opens the inspector");
            tab.page.setViewportSize(1000, 800);
            tab.at(".new-todo").pressSequentially("<img src=x>\ntea\n");
            tab.press("Alt+Shift+KeyD");
            tab.shows(PANEL + ".name", "App", "Router", "Provide", "Provide", "Header", "TodoList", "Item", "Item");

            pick(tab, ".toggle >> nth=1");

            tab.shows(SELECTED, "Item key=2 1");
            value(tab, "Props", "todo").hasText("Todo[id=2, title=\"tea\", completed=false]");
            value(tab, "Props", "todos").containsText("title=\"<img src=x>\"");
            value(tab, "State", "editing").hasText("false");
            cause(tab).hasText("Being mounted");
            tab.expect(PANEL + "a")
                    .hasAttribute(
                            "href",
                            Pattern.compile("^idea://open\\?file=.*/" + item + "&line="
                                    + app.read(item).split("record Item")[0].split("\n", -1).length + "$"));
            tab.shows("img");

            tab.at(".toggle >> nth=1").click();
            value(tab, "Props", "todo").containsText("completed=true");
            cause(tab).hasText("Its parent's render, with new props: todo");
            tab.at(".todo-list label >> nth=1").dispatchEvent("dblclick");
            tab.press("End", "s");
            value(tab, "State", "editing").hasText("true");
            value(tab, "State", "draft").hasText("\"teas\"");
            value(tab, "Renders", "count").hasText("4");
            cause(tab).hasText("A change to draft");
            // The row would save and end its edit if it heard of losing the focus.
            tab.at(PANEL + "h1").click();
            tab.at(SELECTED).click();
            tab.at(".edit").focus();
            tab.press("End", "!");
            value(tab, "State", "draft").hasText("\"teas!\"");
            tab.press("Backspace");
            value(tab, "State", "draft").hasText("\"teas\"");
            tab.screenshot("inspector");

            app.edit(item, "var editing = useState(false);", "var editing = useState(false); var extra = useState(7);");
            value(tab, "State", "extra").hasText("7");
            value(tab, "State", "draft").hasText("\"teas\"");
            tab.shows(PANEL + ".reload", "The last hot reload of Java kept all state.");
            app.edit(item, "useState(7)", "useState(\"7\")");
            tab.expect(PANEL + ".reload")
                    .containsText("the state of todomvc.Item was reset: extra has another type now.");

            tab.at(PANEL + "[role=tree]").press("ArrowLeft");
            tab.expect(SELECTED).containsText("TodoList");
            tab.press("ArrowUp");
            tab.at(".new-todo").fill("unsent");
            value(tab, "State", "draft").hasText("\"unsent\"");
            value(tab, "Stores", "Todos").containsText("title=\"tea\"");
            tab.page.setViewportSize(360, 640);
            tab.screenshot("inspector-on-a-phone");
            tab.at(PANEL + "button:text('Reset all state')").click();
            value(tab, "State", "draft").hasText("\"\"");
            assertThat(tab.errors).isEmpty();
        }
    }

    @Test
    void itShowsEachKindOfHookAndValueAndAsksNothingWhileClosed() {
        Sandbox app = Sandbox.copyOf("templates/default", temp).write(Sandbox.COUNTER, """
                package app;

                import static dev.jyew.Hooks.*;
                import static dev.jyew.Jyew.*;
                import static dev.jyew.data.Queries.*;
                import static dev.jyew.form.Forms.*;

                import dev.jyew.*;
                import java.util.*;

                public class Counter {
                    static class Link { Link next = this; int[] marks = {1}; public String toString() { throw new Error(); } }
                    record Draft(String title) {}
                    record Theme(java.time.Month mode) {}

                    record Page() implements Component {
                        public Html view() {
                            var count = useState(0);
                            var odd = useRef(List.of(Map.entry(1, new Link()), Map.of('a', Optional.of(1.5)), java.time.LocalDate.of(2020, 1, 2), (Runnable) () -> {}, "a\\n"));
                            var many = useMemo(() -> new ArrayList<>(Collections.nCopies(5000, 0)));
                            var teas = useQuery(() -> Async.of(List.of("Assam")), "teas", 1);
                            var broken = useAsync(() -> Async.<String>failed(new IllegalStateException("no tea")));
                            var form = useForm(Draft.class, new Draft("x"));
                            return html(\"""
                                <button onclick={() -> count.set(count.get() + 1)} disabled={count.get() > 0}>More</button>
                                <Provide value={new Theme(java.time.Month.MAY)}><Shown {count} {teas} title={form.field(Draft::title)}/></Provide>
                                <Clock/>
                                @for (var n : many.subList(0, 300).stream().toList()) <Row/>
                                \""");
                        }
                    }

                    record Row() implements Component {
                        public Html view() { return html("<s>.</s>"); }
                    }

                    record Shown(State<Integer> count, Resource<List<String>> teas, dev.jyew.form.Field<String> title) implements Memo {
                        public Html view() {
                            useContext(Theme.class);
                            return html("<Portal into='body'><output>{count}</output></Portal>");
                        }
                    }

                    record Clock() implements ModelComponent<Clock> {
                        public Model<Clock, ?> create() { return new Ticks(); }
                    }

                    static class Ticks extends Model<Clock, String> {
                        int ticks; protected boolean changed(Clock old) { return false; }
                        public boolean update(String message) { return ++ticks > 0; }
                        public Html view() { return html("<u onclick={() -> send(\\"tick\\")}>Tick</u>"); }
                    }

                    public static void main(String[] args) { mount(new Page()); }
                }
                """);
        try (Served served = app.serve();
                Tab tab = new Tab(served.url(), page -> page.clock().install())) {
            tab.shows("body button", "More");
            tab.at("button").click();
            tab.press("Alt+Shift+KeyE");
            tab.at("body button").click(new Locator.ClickOptions().setForce(true));
            tab.expect(SELECTED).hasText("Page (the first 200 of 302 children) 2");
            value(tab, "Refs", "odd")
                    .hasText(
                            "[ 1=Link[next=(cycle), marks=[1]], {'a'=Optional[1.5]}, 2020-01-02, (lambda), \"a\\n\" ]");
            value(tab, "Memos", "many").containsText("0, … 4900 more");
            value(tab, "Queries", "teas").hasText("[\"Assam\"]");
            value(tab, "Queries", "key of teas").hasText("[\"teas\", 1]");
            value(tab, "Queries", "broken").hasText("(failed with java.lang.IllegalStateException: no tea)");
            value(tab, "State", "form").hasText("Draft[title=\"x\"]");

            pick(tab, "output");
            value(tab, "Props", "count").hasText("State[1]");
            value(tab, "Props", "teas").hasText("Resource[[\"Assam\"]]");
            value(tab, "Props", "title").hasText("Field[\"x\"]");
            value(tab, "Context", "Theme").hasText("Theme[mode=MAY]");
            cause(tab).hasText("A change to count of Page");
            tab.expect(PANEL + "a").containsText("Counter.java:37:12");

            pick(tab, "s >> nth=250");
            tab.shows(SELECTED, "Row 2");
            pick(tab, "u");
            value(tab, "State", "ticks").hasText("0");
            tab.at("u").click();
            value(tab, "State", "ticks").hasText("1");
            cause(tab).hasText("A message to its model");
            // Its parent has rendered twice, and the model has declined the second time.
            value(tab, "Renders", "count").hasText("2");

            // Each question makes the module call this.
            tab.eval(
                    "() => { window.asked = 0; const at = Array.prototype.at; Array.prototype.at = function (i) { asked++; return at.call(this, i); }; }");
            tab.page.clock().runFor(5000);
            assertThat(tab.eval("asked")).isNotEqualTo(0);
            tab.at(PANEL + "[role=tree]").press("Escape");
            tab.eval("asked = 0");
            tab.at("u").click();
            tab.page.clock().runFor(5000);
            assertThat(tab.eval("asked")).isEqualTo(0);
            tab.shows("jyew-inspector, jyew-frame");
            assertThat(tab.errors).isEmpty();
        }
    }
}
