package dev.jyew.e2e.hot;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which component and which hook get a piece of state, and what else of the page lasts through an edit. */
class CarriedComponentsTest {
    private static final String COUNTER = """
            record Counter(String label) implements Component {
                public Html view() {
                    var count = useState(0);
                    return html("<button onclick={() -> count.update(n -> n + 1)}>{label}{count.get()}</button>");
                }
            }
            """;

    @TempDir
    Path temp;

    @Test
    void stateFollowsAComponentThroughRenamesWrappersAndSiblings() {
        try (HotPage page = new HotPage(temp, "<Counter label=a /><Counter label=b />", COUNTER)) {
            page.tab.at("button >> nth=0").click();
            page.tab.at("button >> nth=1").dblclick();

            page.swap(
                    "<Counter label=a /><Counter label=b />",
                    "<Counter label=c /><Counter label=b /><Counter label=a />");
            page.shows("button", "c0", "b2", "a1");

            page.swap(
                    "<Counter label=c />",
                    "<ErrorBoundary fallback={error -> Html.empty()}><Counter label=c />",
                    "label=a />",
                    "label=a /></ErrorBoundary>");
            page.shows("button", "c0", "b2", "a1");
            page.swap("<ErrorBoundary fallback={error -> Html.empty()}>", "", "</ErrorBoundary>", "");
            page.shows("button", "c0", "b2", "a1");

            page.swap("Counter", "Tally");
            page.tab.shows("button", "c0", "b2", "a1");
            assertThat(page.tab.warnings)
                    .containsOnly(
                            "jyew: in app.Main$Tally, the state is that of app.Main$Counter, which it seems to be a new name for.");

            page.swap("count", "total");
            page.tab.shows("button", "c0", "b2", "a1");
            assertThat(page.tab.warnings).containsOnly("jyew: in app.Main$Tally, `total` has the state of `count`.");

            page.swap("<Tally label=c /><Tally label=b />", "<Tally label=x />");
            page.tab.shows("button", "x0", "a1");
            page.said(
                    "the state of app.Main$Tally was reset: the new page has no component that plainly takes its place.");

            page.tab.press("Alt+Shift+KeyR");
            page.tab.shows("button", "x0", "a0");
            assertThat(page.tab.loads).isOne();
        }
    }

    @Test
    void anotherComponentDoesNotInheritTheState() {
        String other = COUNTER.replace("Counter", "Other");
        try (HotPage page = new HotPage(temp, "<Counter label=a />", COUNTER + other)) {
            page.clickAll("button");
            page.swap("<Counter ", "<Other ");
            page.tab.shows("button", "a0");
            page.said(
                    "the state of app.Main$Counter was reset: the new page has no component that plainly takes its place.");
        }
    }

    @Test
    void aKeyThatAnEarlierBranchHadDoesNotLoseTheState() {
        try (HotPage page = new HotPage(temp, "<Pages/>", COUNTER + """
                record Pages() implements Component {
                    public Html view() {
                        var first = useState(true);
                        return html("<a onclick={() -> first.set(false)}>Next</a> @if (first.get()) { <Counter key={1} label=a /> } @else { <Counter label=b /> }");
                    }
                }""")) {
            page.clickAll("a");
            page.tab.at("text=b0").dblclick();
            page.swap();
            page.shows("button", "b2");
        }
    }

    @Test
    void holesThatHaveMovedAreEvaluatedInTheirNewOrder() {
        try (HotPage page = new HotPage(
                temp, "<p>@var queue = new ArrayDeque<>(List.of(7, 8, 9)); {queue.poll()} {queue.size()}</p>", "")) {
            page.shows("p", "7 2");
            page.app.edit(HotPage.MAIN, "{queue.poll()} {queue.size()}", "{queue.size()} {queue.poll()}");
            page.shows("p", "3 7");
        }
    }

    @Test
    void whatTheUserHasOpenedOrTypedStays() {
        String markup = """
                @var dialog = useNodeRef();
                <div id="note" contenteditable style="min-width: 9em"></div>
                <details open><summary>More</summary></details>
                <select multiple><option>a</option><option>b</option><option>c</option></select>
                <select id="untouched"><option>a</option><option selected>b</option><option>c</option></select>
                <button id="open" onclick={() -> dialog.call("showModal")}>Open</button>
                <dialog ref={dialog}>Heading <input></dialog>""";
        String state =
                "[note.textContent, document.querySelector('details').open, document.querySelector('select').selectedOptions.length,"
                        + " document.querySelector('dialog').matches(':modal'), document.activeElement.value]";
        try (HotPage page = new HotPage(temp, markup, "")) {
            page.tab.at("#note").pressSequentially("a note");
            page.tab.at("summary").click();
            page.tab.at("select[multiple]").selectOption(new String[] {"a", "c"});
            page.tab.at("#open").click();
            page.tab.type("typed");
            List<Object> expected = List.of("a note", false, 2, true, "typed");

            page.app.edit(
                    HotPage.MAIN,
                    "Heading",
                    "Title",
                    "<option selected>b</option><option>",
                    "<option>b</option><option selected>");
            page.tab.expect("dialog").containsText("Title");
            page.tab.expect("#untouched").hasValue("c");
            assertThat(page.tab.eval(state)).isEqualTo(expected);
            page.swap();
            assertThat(page.tab.eval(state)).isEqualTo(expected);
        }
    }

    @Test
    void anAppThatMountsLaterKeepsItsStateAndSoDoesOneWhoseServerRestarts() {
        String port = "" + Backend.freePort();
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .edit(
                        Sandbox.COUNTER,
                        "</main>",
                        "<input></main>",
                        "mount(new Counter(\"Clicks\"))",
                        "dev.jyew.services.Http.get(\"/\").text().subscribe(page -> mount(new Counter(\"Clicks\")), error -> {}); System.out.println(\"main\")");
        Served first = Served.of(app.jyew("serve", "--port", port));
        try (first;
                Tab tab = new Tab(first.url())) {
            tab.at("button").click();
            tab.at("input").fill("typed");
            app.edit(Sandbox.COUNTER, "\"Clicks\"", "\"Taps\"");
            tab.shows("button", "Taps: 1");
            tab.expect("input").hasValue("typed");

            first.close();
            tab.warnings.clear();
            try (Served again = Served.of(app.jyew("serve", "--port", port))) {
                tab.awaitLog("main");
                tab.shows("button", "Taps: 1");
                tab.expect("input").isFocused();
                assertThat(tab.loads).isOne();
            }
        }
    }

    @Test
    void aModuleThatDoesNotLoadIsReplacedByTheNextOne() {
        Sandbox app = Sandbox.copyOf("templates/default", temp);
        AtomicBoolean breaks = new AtomicBoolean(true);
        try (Served served = app.serve();
                Tab tab = new Tab(
                        served.url(),
                        page -> page.route("**/*.wasm", route -> {
                            if (breaks.get()) {
                                route.fulfill(new Route.FulfillOptions()
                                        .setContentType("application/wasm")
                                        .setBody("not a module"));
                            } else {
                                route.resume();
                            }
                        }))) {
            tab.expect("jyew-overlay").containsText("The app could not be loaded");
            breaks.set(false);
            app.edit(Sandbox.COUNTER, "\"Clicks\"", "\"One\"");
            tab.at("text=One: 0").click();

            breaks.set(true);
            app.edit(Sandbox.COUNTER, "\"One\"", "\"Two\"");
            tab.expect("jyew-overlay").containsText("The app could not be loaded");
            breaks.set(false);
            app.edit(Sandbox.COUNTER, "\"Two\"", "\"Three\"");
            tab.shows("button, jyew-overlay", "Three: 1");
        }
    }

    @Test
    void stateWaitsForAViewThatThrowsOrSuspendsBeforeItsHook() {
        try (HotPage page =
                new HotPage(temp, "<Suspense fallback={Html.empty()}><Counter label=a /></Suspense>", COUNTER)) {
            page.clickAll("button");
            page.swap("var count =", "var rows = useState(List.of()); rows.get().get(0); var count =");
            page.swap("rows.get().get(0);", "");
            page.shows("button", "a1");

            page.swap(
                    "var count =",
                    "var text = useAsync(() -> dev.jyew.services.Http.get(\"/\").text()).await(); var count =");
            page.shows("button", "a1");

            page.swap(
                    "var count =",
                    "var never = useAsync(() -> Async.<String>create((value, error) -> () -> {})).await(); var count =");
            page.swap("var never = useAsync(() -> Async.<String>create((value, error) -> () -> {})).await();", "");
            page.tab.shows("button", "a0");
            page.said(
                    "in app.Main$Counter, `count` starts afresh, since the view was still waiting for data at this edit.");
        }
    }
}
