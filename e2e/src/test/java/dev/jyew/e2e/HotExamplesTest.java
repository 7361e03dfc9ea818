package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.KeyboardModifier;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses each example under {@code jyew serve}, swaps its module, and finds its state still there. */
class HotExamplesTest {
    private static final String MAIN = "public static void main(String[] args) {";

    @TempDir
    Path temp;

    private Sandbox example(String name) {
        return Sandbox.copyOf("examples/" + name, temp.resolve(name));
    }

    private static void run(Sandbox app, String mainFile, Consumer<Tab> before, Consumer<Tab> after) {
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            // Axe needs the page's real clock, which an example's test may stop.
            tab.at("h1").waitFor();
            tab.shows("text=/^Loading/");
            Accessibility.check(tab, app.directory().getFileName().toString());
            before.accept(tab);

            int loads = tab.loads;

            app.edit("src/main/java/" + mainFile, MAIN, MAIN + " dev.jyew.services.Console.log(\"swapped\");");
            tab.awaitLog("swapped");

            after.accept(tab);
            assertThat(tab.loads).isEqualTo(loads);
            assertThat(tab.errors).isEmpty();
            assertThat(tab.warnings).noneMatch(line -> line.startsWith("jyew:"));
        }
    }

    @Test
    void counter() {
        run(
                example("counter"),
                "counter/Counter.java",
                tab -> {
                    tab.at("[aria-label=More]").dblclick();
                    tab.shows("output", "2");
                },
                tab -> {
                    tab.at("[aria-label=Less]").click();
                    tab.shows("output", "1");
                });
    }

    @Test
    void crm() {
        run(
                example("crm"),
                "crm/App.java",
                tab -> {
                    Tab other = tab.beside(tab.page.url());
                    other.expect("section").containsText("No clients yet");
                    tab.at("[name=name]").click();
                    tab.type("Acme\thello@acme.example\nGlobex\tinfo@globex.example\n");
                    other.shows("li b", "Acme", "Globex");
                    tab.page.reload();
                    tab.shows("li b", "Acme", "Globex");
                    tab.at("[name=email]").fill("x".repeat(60) + "@acme.example");
                    tab.press("Enter");
                    tab.expect("[name=name]").isFocused();
                    tab.type("y".repeat(60) + "\n");
                    tab.expect("li").hasCount(3);
                    tab.at("[name=email]").fill("HELLO@acme.example");
                    tab.at("[name=name]").fill("half typed");
                    tab.shows("#email-error", "A client has this address already.");
                    Accessibility.check(tab, "crm-filled");
                    tab.page.onceDialog(Dialog::accept);
                    tab.at("li button >> nth=2").press("Enter");
                },
                tab -> {
                    tab.expect("[name=name]").hasValue("half typed");
                    tab.page.onceDialog(Dialog::dismiss);
                    tab.at("[aria-label='Remove Globex']").click();
                    tab.page.onceDialog(Dialog::accept);
                    tab.at("[aria-label='Remove Acme']").click();
                    tab.shows("li b", "Globex");
                });
    }

    @Test
    void customComponents() {
        run(
                example("custom_components"),
                "widgets/App.java",
                tab -> {
                    tab.at("text=Oolong").click();
                    tab.at("[aria-label='4 of 5 stars']").click();
                    tab.shows(".primary[aria-pressed=true]", "Oolong, 3 min");
                },
                tab -> {
                    tab.shows("output", "Oolong: 4 of 5");
                    tab.at("text=Reset").click();
                    tab.shows("output", "Oolong: 0 of 5");
                });
    }

    @Test
    void dashboardAndTheOldModulesSocketCloses() {
        List<com.microsoft.playwright.WebSocket> opened = new ArrayList<>();
        Sandbox app = example("dashboard").withFreeBackendPort();
        run(
                app,
                "dashboard/App.java",
                tab -> {
                    tab.reloadWhileFailing("**/api/machine");
                    tab.shows("main > :not(h1)", "The server is out of reach. Try again");
                    tab.errors.clear();
                    tab.at("text=Try again").press("Enter");
                    tab.expect("#machine").containsText("cores");
                    tab.shows("[role=alert]");
                    tab.await("document.querySelectorAll('rect').length > 6");
                    tab.at("text=Collect garbage").click();
                    tab.page.onWebSocket(opened::add);
                },
                tab -> {
                    assertThat(tab.at("rect").count()).isGreaterThan(6);
                    tab.page.waitForCondition(() -> opened.size() == 1);
                    Object bars = tab.eval("document.querySelectorAll('rect').length");
                    tab.await("document.querySelectorAll('rect').length > Math.min(58, " + bars + " + 1)");
                    tab.shows("[role=status]", "Live, with 1 watching");
                });
    }

    @Test
    void fragments() {
        run(
                example("fragments"),
                "fragments/App.java",
                tab -> {
                    tab.at("button >> nth=0").click();
                    tab.at("input").check();
                },
                tab -> {
                    tab.shows("tbody > tr > th", "Mars", "Earth", "Venus", "Mercury");
                    tab.expect("tr:last-child").containsText("The smallest");
                });
    }

    @Test
    void gameOfLife() {
        String alive = "[...board.children].flatMap((cell, i) => cell.matches('.alive') ? [i] : [])";
        run(
                example("game_of_life"),
                "life/Life.java",
                tab -> {
                    tab.at("text=Run").click();
                    tab.expect("output").not().hasText("Generation 0");
                    tab.at("text=Pause").click();
                    tab.screenshot("game_of_life-running");
                    tab.at("text=Clear").click();
                    tab.at("#board > div").nth(41).click();
                    tab.press("ArrowRight", "Space", "ArrowRight", "Enter");
                    tab.shows("small", "Row 2, column 4: alive");
                },
                tab -> {
                    tab.at("text=Step").click();
                    tab.shows("output", "Generation 1");
                    assertThat(tab.eval(alive)).isEqualTo(List.of(2, 42, 82));
                });
    }

    @Test
    void mountPointWithALibraryFromMavenCentral() {
        run(
                example("mount_point"),
                "embedded/Fractions.java",
                tab -> {
                    tab.shows("#fractions output", "1 1/2");
                    tab.at("[aria-label=Numerator]").fill("9");
                },
                tab -> {
                    tab.shows("#fractions output", "3/4");
                    tab.shows("h1", "Mount point");
                });
    }

    @Test
    void npmPackagesInServeAndInAReleaseOfEitherTarget() {
        Sandbox app = example("npm_and_rest");
        assertThat(app.jyew("build").fails(1)).contains("node_modules/dayjs/dayjs.min.js", "npm install");
        app.npmInstall();
        Consumer<Tab> preview = tab -> {
            tab.expect("h2 >> nth=0").containsText("Saturday, 31 January");
            tab.at("textarea >> nth=0").fill("# Typed");
        };
        Consumer<Tab> shown = tab -> assertThat(
                        tab.page.frameLocator("iframe >> nth=0").locator("h1").textContent())
                .isEqualTo("Typed");
        Consumer<Tab> retry = tab -> {
            tab.reloadWhileFailing("**/api/notes.json");
            tab.shows("[role=alert]", "The notes could not be loaded. Try again");
            tab.errors.clear();
            tab.at("text=Try again").press("Enter");
        };
        run(app, "notes/App.java", retry.andThen(preview), shown);

        for (String target : List.of("wasm", "js")) {
            try (Backend host = app.write("Trunk.toml", "jyew.target = '" + target + "'")
                            .release();
                    Tab tab = new Tab(host.url())) {
                preview.andThen(shown).accept(tab);
            }
        }
        app.edit("src/main/java/notes/Libraries.java", "fromModule = \"marked\"", "fromModule = \"markd\"");
        assertThat(app.jyew("build").fails(1))
                .contains("Could not resolve \"markd\"", "Libraries.java:", "npm install");
    }

    @Test
    void routerUnderAPublicUrl() {
        Sandbox app = example("router").write("Trunk.toml", "build.public_url = '/my lib/'");
        run(
                app,
                "library/App.java",
                tab -> {
                    tab.page.waitForURL("**/my%20lib/books");
                    tab.at("text=Kim").scrollIntoViewIfNeeded();
                    Object scrolled = tab.eval("scrollY");
                    assertThat(scrolled).isNotEqualTo(0);
                    tab.at("text=Kim").click();
                    tab.shows("h1", "Kim");
                    tab.await("scrollY === 0 && document.title === 'Kim'");
                    tab.page.goBack();
                    tab.await("scrollY === " + scrolled + " && !document.querySelector('meta[name=description]')");

                    Page opened = tab.page
                            .context()
                            .waitForPage(() -> tab.at("text=Dracula")
                                    .click(new Locator.ClickOptions()
                                            .setModifiers(List.of(KeyboardModifier.CONTROLORMETA))));
                    assertThat(opened.locator(".card").textContent()).isEqualTo("Published in 1897.");
                    tab.shows("h1", "Books");

                    tab.page.goForward();
                    tab.at("text=Author").click();
                    Accessibility.check(tab, "router-book");
                },
                tab -> {
                    tab.shows(".card", "By Rudyard Kipling.");
                    tab.shows("[aria-current]", "Author");
                    assertThat(tab.page.url()).endsWith("/my%20lib/books/7/author");
                    tab.page.goBack();
                    tab.shows(".card", "Published in 1901.");
                });
    }

    @Test
    void rows() {
        run(
                example("rows"),
                "rows/App.java",
                tab -> {
                    Stream.of("#run", "#swaprows", "#update", "tr:nth-child(2) a >> nth=0", "tr:nth-child(3) span")
                            .forEach(target -> tab.at(target).click());
                },
                tab -> {
                    tab.shows("tr:nth-child(-n+3) > td:first-child", "1", "999", "4");
                    tab.shows(".danger > td:first-child", "999");
                    tab.expect("tr:has-text('!!!')").hasCount(100);
                });
    }

    @Test
    void timer() {
        run(
                example("timer"),
                "timer/App.java",
                tab -> {
                    tab.page.clock().install();
                    tab.page.clock().pauseAt(Instant.now().plusSeconds(600).toEpochMilli());
                    tab.at("text=Start").click();
                    tab.page.clock().runFor(5000);
                    tab.shows("[role=timer]", "2:55");
                },
                tab -> {
                    tab.page.clock().runFor(5000);
                    tab.shows("[role=timer]", "2:50");
                    assertThat(tab.page.title()).isEqualTo("2:50");
                    tab.at("text=Reset").click();
                    tab.awaitLog("Reset at 2:50");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"wasm", "js"})
    void todoMvcKeepsItsRouteAndItsDraft(String target) {
        run(
                example("todomvc").write("Trunk.toml", "jyew.target = '" + target + "'"),
                "todomvc/App.java",
                tab -> {
                    tab.expect(".new-todo").isFocused();
                    tab.type("milk\ntea\neg");
                    tab.at(".toggle >> nth=0").check();
                    tab.at("a:text('Active')").click();
                },
                tab -> {
                    tab.at(".new-todo").press("End");
                    tab.type("gs\n");
                    tab.shows(".todo-list label", "tea", "eggs");
                });
    }

    @Test
    void twoApps() {
        run(
                example("two_apps"),
                "intercom/Room.java",
                tab -> {
                    tab.at("#kitchen input").fill("Tea is ready");
                    tab.press("Enter");
                    tab.shows("#garden p", "Kitchen: Tea is ready");
                },
                tab -> {
                    tab.shows("#garden p", "Kitchen: Tea is ready");
                    tab.at("#garden input").fill("Coming");
                    tab.press("Enter");
                    tab.shows("[role=status]", "Garden: Coming", "Garden: Coming");
                });
    }

    @Test
    void workerAndTheOldModulesWorkerEnds() {
        Sandbox app = example("worker").write("Trunk.toml", "build.create_nonce = true");
        List<Object> first = new ArrayList<>();
        Consumer<Tab> count = tab -> {
            tab.at("input").fill("100000");
            tab.at("button").click();
            tab.shows("[role=status]", "There are 9592 primes up to 100000.");
        };
        run(app, "primes/App.java", count.andThen(tab -> first.addAll(tab.page.workers())), tab -> {
            tab.shows("[role=status]", "There are 9592 primes up to 100000.");
            tab.at("input").fill("10");
            tab.at("button").click();
            tab.shows("[role=status]", "There are 4 primes up to 10.");
            tab.page.waitForCondition(() -> tab.page.workers().size() == 1
                    && first.size() == 1
                    && !tab.page.workers().equals(first));
        });

        for (String target : List.of("wasm", "js")) {
            try (Backend host = app.write("Trunk.toml", "jyew.target = '" + target + "'")
                            .release("--public-url", "./");
                    Tab tab = new Tab(host.url())) {
                count.accept(tab);
            }
        }
    }
}
