package dev.jyew.e2e.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.RequestOptions;
import dev.jyew.e2e.Accessibility;
import dev.jyew.e2e.Engine;
import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Uses the RealWorld example as its visitors would, in each browser, and under the strict policy that it sends. */
class ConduitTest {
    private static final String MARKDOWN = """
        Tea is **good**. <img src=x onerror="window.ran = true"> [More](javascript:window.ran=true)

        ## Steps

        1. Boil water.
        2. Wait.
        """;

    @TempDir
    Path temp;

    private static void fill(Tab tab, String... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            tab.at("[name=" + pairs[i] + "]:not(meta)").fill(pairs[i + 1]);
        }
    }

    private static void signUp(Tab tab, String name) {
        tab.at("nav >> text=Sign up").click();
        fill(tab, "username", name, "email", name + "@example.com", "password", "tea for two");
        tab.press("Enter");
        tab.shows(".navbar .nav-link", "Home", "New Article", "Settings", name);
    }

    private static void publish(Tab tab) {
        tab.at("text=New Article").click();
        tab.at("text=Publish Article").click();
        tab.shows(
                ".error-messages:not(:empty)",
                "Title must not be blank",
                "Description must not be blank",
                "Article must not be blank");
        tab.expect("[name=title]").isFocused();
        tab.screenshot("conduit-editor");

        fill(tab, "title", "Thé & toast", "description", "A breakfast.", "body", MARKDOWN);
        tab.page.onceDialog(com.microsoft.playwright.Dialog::dismiss);
        tab.at(".navbar-brand").click();
        tab.at("#tags").pressSequentially("tea\n?\n");
        tab.at("text=Publish Article").click();
        tab.expect("#tags-error").containsText("Tags must each have a letter");
        tab.expect("[name=body]").hasValue(MARKDOWN);
        tab.at("[aria-label='Remove ?']").click();
        tab.at("text=Publish Article").dblclick();
        tab.shows(".article-page h1, .article-content strong, .article-page .tag-pill", "Thé & toast", "good", "tea");
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void underJyewServe(Engine engine) {
        Sandbox app = Sandbox.copyOf("examples/conduit", temp).withFreeBackendPort();
        try (Served served = app.serve();
                Tab tab = new Tab(engine, served.url())) {
            assertThat(served.get("/").header("Content-Security-Policy")).startsWith(Tab.STRICT_POLICY);
            tab.shows(".article-preview h2", "Welcome to Conduit");
            signUp(tab, "ann");
            publish(tab);
            tab.shows(".article-content :is(img, a[href^=javascript])");
            keepsTheSessionAndTheTextThroughAnEdit(app, tab);
            commentsAndEdits(tab);
            pagesAndFilters(served, tab);
            switchesUser(tab);
            followsAndFavorites(tab);
            assertThat(tab.loads).isOne();
            assertThat(tab.errors).noneMatch(error -> error.matches("(?is).*content.security.policy.*"));

            app.edit(
                    "shared/src/main/java/conduit/api/Articles.java",
                    "TOO_LONG) String title",
                    "TOO_LONG) String headline");
            tab.expect("jyew-overlay").containsText("Draft::title");
            served.jyew().awaitOutput("ArticlesController.java:\\d+:\\d+\\s+\\d+ \\|.*changes.title\\(\\)");
            assertThat(served.jyew().output()).containsPattern("Editor.java:\\d+:\\d+");
        }
    }

    private static void keepsTheSessionAndTheTextThroughAnEdit(Sandbox app, Tab tab) {
        tab.at(".comment-form textarea").fill("Half a thought");
        app.edit(
                "frontend/src/main/java/conduit/frontend/Main.java",
                "hydrate(",
                "System.out.println(\"edited\"); hydrate(");
        tab.awaitLog("edited");
        tab.expect(".comment-form textarea").hasValue("Half a thought");
        assertThat(tab.warnings).noneMatch(line -> line.startsWith("jyew:"));
    }

    private static void commentsAndEdits(Tab tab) {
        for (String comment : List.of("First <b>", "Second")) {
            tab.at(".comment-form textarea").fill(comment);
            tab.at("text=Post Comment").click();
            tab.expect(".card-text >> nth=0").hasText(comment);
        }
        tab.shows(".date-posted", "now", "now");
        tab.at(".mod-options >> nth=0").click();
        tab.shows(".card-text", "First <b>");

        tab.at("text=Edit Article").click();
        tab.expect("[name=title]").hasValue("Thé & toast");
        fill(tab, "title", "Tea and toast");
        tab.press("Enter");
        tab.shows(".article-page h1", "Tea and toast");
    }

    private static void pagesAndFilters(Served served, Tab tab) {
        for (int i = 1; i <= 10; i++) {
            String article = "{\"article\": {\"title\": \"Note " + i + "\", \"description\": \"d\", \"body\": \"b\"}}";
            RequestOptions request = RequestOptions.create()
                    .setHeader("Authorization", "Token " + tab.eval("localStorage.jwtToken"))
                    .setHeader("Content-Type", "application/json")
                    .setData(article);
            assertThat(tab.page
                            .request()
                            .post(served.url() + "api/articles", request)
                            .status())
                    .isEqualTo(201);
        }
        assertThat(tab.page
                        .request()
                        .post(
                                served.url() + "api/users/login",
                                RequestOptions.create().setData(Map.of("user", Map.of("email", "a"))))
                        .text())
                .contains("\"errors\":{\"password\":[\"must not be empty\"]}");
        tab.at(".navbar-brand").click();
        tab.expect(".article-preview").hasCount(10);
        tab.at(".page-link >> text=2").click();
        tab.shows(".article-preview h2", "Tea and toast", "Welcome to Conduit");
        tab.at(".sidebar >> text=tea").click();
        tab.shows(".article-preview h2, .feed-toggle .active", "#tea", "Tea and toast");
    }

    private static void switchesUser(Tab tab) {
        tab.at("nav >> text=Settings").click();
        fill(tab, "bio", "Drinks tea.", "username", "conduit");
        tab.press("Enter");
        tab.shows(".error-messages:not(:empty)", "Username has already been taken");
        fill(tab, "username", "ann");
        tab.press("Enter");
        tab.shows(".user-info p", "Drinks tea.");

        tab.at("nav >> text=Settings").click();
        tab.at("text=logout").click();
        tab.at("nav >> text=Sign in").click();
        fill(tab, "email", "ann@example.com", "password", "wrong");
        tab.press("Enter");
        tab.shows("[role=alert]", "email or password is invalid");
        signUp(tab, "bob");
    }

    private static void followsAndFavorites(Tab tab) {
        tab.at("text=Your Feed").click();
        tab.shows(".empty-feed-message", "No articles are here... yet.");
        tab.at("text=Global Feed").click();
        tab.at(".author >> nth=0").click();
        tab.at("text=Follow ann").click();
        tab.shows(".action-btn", "Unfollow ann");
        tab.at(".navbar-brand").click();
        tab.at("text=Your Feed").click();
        tab.expect(".article-preview").hasCount(10);

        List<Route> held = new ArrayList<>();
        tab.page.route("**/favorite", held::add);
        tab.at(".favorite >> nth=0").click();
        tab.at(".favorite >> nth=1").click();
        tab.expect(".favorite.btn-primary").hasCount(2);
        tab.page.waitForCondition(() -> held.size() == 2);
        held.get(0).abort();
        tab.shows(
                ".article-preview:has(.btn-primary) h2, .article-preview [role=alert]",
                "That was not saved.",
                "Note 9");

        // The other write is still under way when its page goes.
        tab.at("nav >> text=bob").click();
        tab.at("text=Favorited Articles").click();
        tab.expect(".empty-feed-message").isVisible();
        held.get(1).resume();
        tab.shows(".article-preview h2", "Note 9");
    }

    @Test
    void fromItsJar() {
        Running.jyew(temp, "new", "installs-the-jars").succeeds();
        Sandbox app = Sandbox.copyOf("examples/conduit", temp.resolve("conduit"));
        app.maven("package").succeeds();
        for (Engine engine : Engine.values()) {
            if (engine.isAvailable()) {
                useJar(app, engine);
            }
        }
    }

    private static void useJar(Sandbox app, Engine engine) {
        try (Running jar = Running.springBoot(
                app.directory(),
                "backend/target/conduit.jar",
                "--spring.datasource.url=jdbc:h2:./data/" + engine,
                "--jyew.render.timeout=1m")) {
            String site = jar.springBootUrl();
            try (Tab tab = new Tab(engine, site)) {
                assertThat(tab.page.request().get(site).headers().get("content-security-policy"))
                        .startsWith(Tab.STRICT_POLICY);
                tab.await("window.wasmBindings");
                signUp(tab, "ann");
                publish(tab);
                tab.at(".favorite").click();
                tab.expect(".favorite.btn-primary").isVisible();
                tab.page.waitForCondition(() -> tab.page
                        .request()
                        .get(site + "api/articles/the-toast")
                        .text()
                        .contains("\"favoritesCount\":1"));
                hydratesWithoutGoingBackToLoading(tab);
                if (engine == Engine.CHROMIUM) {
                    isAccessible(tab);
                }
            }
            try (Tab tab = Tab.withoutScripts(site + "article/the-toast")) {
                tab.shows(".article-page h1, .article-content h2", "Thé & toast", "Steps");
                assertThat(tab.page.title()).isEqualTo("Thé & toast — Conduit");
                for (String missing : List.of("no/such/page", "article/none", "profile/none")) {
                    assertThat(tab.page.navigate(site + missing).status()).isEqualTo(404);
                }
            }
        }
    }

    /** The server has no token, so it renders the article for a guest. */
    private static void hydratesWithoutGoingBackToLoading(Tab tab) {
        tab.page.addInitScript("""
            window.lost = [];
            new MutationObserver((changes) => changes.forEach((change) => change.removedNodes.forEach((node) => node.matches?.(".article-page") && lost.push(node))))
              .observe(document, { childList: true, subtree: true });
            """);
        tab.errors.clear();
        assertThat(tab.page.request().get(tab.page.url()).text())
                .contains("Favorite Article")
                .doesNotContain("Unfavorite Article");
        tab.page.reload();
        tab.expect(".favorite").containsText("Unfavorite Article");
        assertThat(tab.eval("[lost.length, window.ran]")).isEqualTo(Arrays.asList(0, null));
        assertThat(tab.errors).isEmpty();
    }

    private static void isAccessible(Tab tab) {
        tab.expect(".comment-form").isVisible();
        Accessibility.check(tab, "conduit-article");
        for (String page : List.of("conduit", "New Article", "Settings", "ann")) {
            tab.at(".navbar >> text=" + page).click();
            tab.at("main :is(h1, h2)").first().waitFor();
            tab.shows("text=/^Loading/");
            Accessibility.check(tab, "conduit-" + page.toLowerCase(Locale.ROOT).replace(' ', '-'));
        }
    }
}
