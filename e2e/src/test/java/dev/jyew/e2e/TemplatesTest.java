package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.RequestOptions;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scaffolds each template, runs its own tests, builds it, and uses it by keyboard. The default is in FirstAppTest. */
class TemplatesTest {
    private static final String LONG_WORD = "Donaudampfschifffahrtsgesellschaftskapitaensmuetzenband";

    @TempDir
    Path temp;

    private Sandbox scaffold(String template) {
        Running.jyew(temp, "new", "My App 2", "--template", template, "--package", "com.example.shop")
                .succeeds();
        return new Sandbox(temp.resolve("My App 2"));
    }

    private static Sandbox packaged(Sandbox app, int tests) {
        assertThat(app.maven("package").succeeds().out()).contains("Tests run: " + tests + ", Failures: 0, Errors: 0");
        return app;
    }

    @Test
    void theListDescribesEach() {
        assertThat(Running.jyew(temp, "new", "--list").succeeds().out().lines())
                .allMatch(line -> line.matches("[\\w-]+ +[A-Z][^<]+\\."))
                .map(line -> line.split(" ")[0])
                .containsExactly("default", "elm", "fullstack", "router", "spring-boot", "tailwind");
    }

    @Test
    void elm() {
        try (Backend host = Backend.ofFiles(packaged(scaffold("elm"), 1).path("dist"));
                Tab tab = new Tab(host.url())) {
            tab.shows("li", "Tea");
            tab.type("\t" + LONG_WORD + "\n\t\t ");
            tab.shows(".bought", "Tea");
            Accessibility.check(tab, "template-elm");
            tab.press("Tab", "Tab", "Enter");
            tab.shows("li", LONG_WORD);
            tab.press("Shift+Tab", "Space", "Tab", "Enter");
            tab.shows("p", "There is nothing to buy.");
        }
    }

    @Test
    void tailwind() {
        try (Backend host = Backend.ofFiles(
                        packaged(scaffold("tailwind").npmInstall(), 1).path("dist"));
                Tab tab = new Tab(host.url())) {
            tab.expect("button").hasCSS("font-weight", "600");
            tab.press("Tab", "Enter");
            tab.shows("button", "Clicks: 1");
            tab.at("button").hover();
            Accessibility.check(tab, "template-tailwind");
        }
    }

    @Test
    void router() {
        try (Served served =
                        packaged(scaffold("router"), 3).withFreeBackendPort().serve();
                Tab tab = new Tab(served.url())) {
            tab.expect("article").hasCount(3);
            tab.press("Tab", "Tab", "Tab", "Tab", "Enter");
            Accessibility.check(tab, "template-router");
            tab.at("text=Basket (1)").press("Enter");
            tab.page.reload();
            tab.shows("h1", "Basket: €7");
            Accessibility.check(tab, "template-router-basket");
            tab.page.navigate(served.url() + "teas/2");
            tab.shows("h1", "Assam");
            assertThat(tab.errors).isEmpty();

            tab.reloadWhileFailing("**/api/teas");
            tab.shows("[role=alert]", "The teas could not be loaded. Try again");
            Accessibility.check(tab, "template-router-failed");
            tab.at("text=Try again").press("Enter");
            tab.shows("h1", "Assam");
        }
    }

    @Test
    void theFullStackJarRendersItsDataAndTheBrowserAdoptsIt() throws IOException {
        // An earlier build's site must not stay in the jar.
        Sandbox app = scaffold("fullstack").write("backend/target/classes/site/app-earlier.wasm", "");
        try (ZipFile jar =
                new ZipFile(packaged(app, 3).path("backend/target/app.jar").toFile())) {
            assertThat(jar.stream().map(Object::toString))
                    .filteredOn(name -> name.endsWith(".wasm"))
                    .hasSize(1);
        }
        try (Running jar = new Running(
                temp,
                Map.of("PORT", "0"),
                List.of(
                        Running.JAVA,
                        Running.QUICK_JIT,
                        "-jar",
                        app.path("backend/target/app.jar").toString()))) {
            Served served = Served.of(jar);
            try (Tab tab = Tab.withoutScripts(served.url())) {
                tab.shows("button", "Vote (3)", "Vote (5)", "Vote (2)");

                tab.at("text=About").click();
                assertThat(tab.page.title()).isEqualTo("About");
                assertThat(tab.page.navigate(served.url() + "nowhere").status()).isEqualTo(404);
                tab.shows("h1", "There is no such page");
                tab.at("text=See all talks").click();
                tab.shows("h1", "Talks");
                RequestOptions unknown = RequestOptions.create().setData(Map.of("id", 99));
                assertThat(tab.page
                                .request()
                                .post(served.url() + "api/Talks/vote", unknown)
                                .status())
                        .isEqualTo(404);
            }
            List<String> calls = new ArrayList<>();
            try (Tab tab = new Tab(served.url(), page -> {
                page.onRequest(request -> calls.add(request.url()));
                page.addInitScript("""
                    window.removed = [];
                    new MutationObserver((changes) => changes.forEach((change) => removed.push(...[...change.removedNodes].filter((node) => node.nodeType !== 8))))
                      .observe(document, { childList: true, subtree: true });
                    """);
            })) {
                tab.await("window.wasmBindings");
                assertThat(
                                tab.eval(
                                        "removed.map((node) => node.outerHTML ?? node.data).filter((text) => text !== document.title)"))
                        .isEqualTo(List.of());
                tab.press("Tab", "Tab", "Tab", "Enter");
                tab.shows("button", "Vote (4)", "Vote (5)", "Vote (2)");
                assertThat(calls)
                        .filteredOn(url -> url.contains("/api/"))
                        .containsExactly(served.url() + "api/Talks/vote", served.url() + "api/Talks/all");
                Accessibility.check(tab, "template-fullstack");
                tab.page.navigate("about:blank");
                tab.page.goBack();
                tab.shows("button", "Vote (4)", "Vote (5)", "Vote (2)");
                assertThat(tab.errors).isEmpty();
            }
        }
    }

    @Test
    void oneCommandRunsTheFullStackAndFollowsEditsToEachModule() {
        Sandbox app = scaffold("fullstack").withFreeBackendPort();
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.at("button >> nth=0").click();
            tab.shows("button", "Vote (4)", "Vote (5)", "Vote (2)");

            app.edit(
                    "shared/src/main/java/com/example/shop/shared/TalkList.java",
                    "{talk.title()}",
                    "{talk.title().length()}");
            tab.shows("b", "21", "24", "19");
            assertThat(tab.loads).isOne();
            assertThat(tab.errors).isEmpty();

            String talks = "backend/src/main/java/com/example/shop/backend/StoredTalks.java";
            app.edit(talks, "talk.votes() + 1", "talk.votse() + 100");
            served.jyew().awaitOutput("Talks.java:\\d+:\\d+");
            app.edit(talks, "votse", "votes");
            served.jyew().awaitOutput("The backend is running");
            tab.at("article button >> nth=1").click();
            tab.expect("article button >> nth=1").hasText("Vote (105)");
        }
    }

    @Test
    void theSpringBootJarRendersItsNotesAndTakesNewOnes() {
        Path jar = packaged(scaffold("spring-boot"), 2).path("backend/target/app.jar");
        List<Route> held = new ArrayList<>();
        try (Running backend = Running.springBoot(temp, jar.toString());
                Tab tab = new Tab(backend.springBootUrl(), page -> page.route("**/*.wasm", held::add))) {
            tab.type("\tTea\n");
            tab.page.waitForCondition(() -> !held.isEmpty());
            held.get(0).resume();
            tab.await("window.wasmBindings");
            // The submit before the app had started has neither loaded a page nor lost the text.
            assertThat(tab.loads).isOne();
            tab.press("Enter");
            tab.expect("article").hasCount(2);
            tab.type("Tea\n");
            tab.shows("#problem", "is on the list already");
            Accessibility.check(tab, "template-spring-boot");
            tab.press("Tab", "Tab", "Enter");
            tab.expect("article").hasCount(1);
        }
    }

    @Test
    void aDirectoryOrAGitUrlIsATemplate() {
        Sandbox own = Sandbox.copyOf("templates/default", temp.resolve("own"))
                .write("notes.txt", "ours")
                .write("target/stale", "");
        own.commit();

        Running.jyew(temp, "new", "a", "--template", "own", "--package", "x.y").succeeds();
        Running.jyew(temp, "new", "b", "--template", own.directory().toUri().toString(), "--package", "x.y")
                .succeeds();

        Sandbox both = new Sandbox(temp);
        assertThat(both.files("a").keySet())
                .contains("notes.txt", "src/main/java/x/y/Counter.java")
                .noneMatch(name -> name.matches("(target|\\.git)/.*"))
                .isEqualTo(both.files("b").keySet());
        assertThat(Running.jyew(
                                temp,
                                "new",
                                "c",
                                "--template",
                                temp.resolve("absent").toUri().toString())
                        .fails(1))
                .contains("git could not clone");
        assertThat(temp.resolve("c")).doesNotExist();
    }
}
