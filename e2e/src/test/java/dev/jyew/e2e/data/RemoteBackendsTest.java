package dev.jyew.e2e.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.FilePayload;
import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page in Chromium calls a real Spring controller and a real Jersey resource, which implement its interfaces. */
class RemoteBackendsTest {
    private static final String TEXT = "é 😀+%41&b=?#;,\"<>";
    private static final String MAIN = "frontend/src/main/java/app/frontend/Main.java";

    @TempDir
    static Path temp;

    private static Sandbox app;
    private static Served served;

    private static String dependency(String group, String artifact) {
        return "<dependency><groupId>" + group + "</groupId><artifactId>" + artifact + "</artifactId></dependency>";
    }

    @BeforeAll
    static void serve() {
        String boot = "org.springframework.boot";
        app = Sandbox.copyOf("templates/spring-boot", temp)
                .delete("shared/src")
                .delete("backend/src")
                .add("e2e/src/test/apps/remote")
                .edit(
                        "shared/pom.xml",
                        "<dependencies>",
                        "<dependencies>" + dependency("jakarta.ws.rs", "jakarta.ws.rs-api")
                                + dependency("com.fasterxml.jackson.core", "jackson-annotations"))
                .edit(
                        "backend/pom.xml",
                        "<dependencies>",
                        "<dependencies>" + dependency(boot, "spring-boot-starter-jersey")
                                + dependency(boot, "spring-boot-starter-security")
                                + dependency("org.glassfish.jersey.media", "jersey-media-multipart"))
                .withFreeBackendPort();
        served = app.serve();
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @Test
    void everyArgumentAndResultArrivesWhole() {
        List<String> seenElsewhere = new CopyOnWriteArrayList<>();
        try (Backend other = Backend.of(0, exchange -> {
                    seenElsewhere.add(exchange.getRequestURI() + " "
                            + exchange.getRequestHeaders().get("X-Token"));
                    exchange.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
                    exchange.getResponseHeaders().set("Access-Control-Allow-Headers", "*");
                    Backend.answer(exchange, 200, "elsewhere".getBytes(UTF_8));
                });
                Tab tab = new Tab(served.url())) {
            tab.at("#text").fill(TEXT);
            tab.at("#origin").fill(other.url().toString());
            tab.at("[type=file]").setInputFiles(new FilePayload("thé.txt", "text/plain", "crème".getBytes(UTF_8)));
            tab.at("li").first().waitFor();

            assertThat(tab.at("li").allTextContents())
                    .containsExactlyElementsOf("""
                [$, a.b]
                [$/, 2a,b|, Optional[NEWEST] 7]
                [, 0, Optional.empty null]
                2026-01-02 1970-01-01T00:00:01.500Z Filter[tag=$, years=[1, 2]]
                a, "b" Optional.empty
                201 /notes/7 Note[text=$, day=2026-01-02]
                Optional[Note[text=here, day=null]] Optional.empty
                null
                204 null
                $
                [0, -1]
                $
                thé.txt crème $ $
                no file $\s
                9223372036854775807
                null
                [$, 7]
                [$/, 1a,b, NEWEST one]
                [, 0, null null]
                [NEWEST]
                $
                [crème, caption]
                null
                null
                not followed
                elsewhere
                failed: GET /api/spring/away?to=%2Flogin answered 302
                kept
                failed: broken
                """.replace("$", TEXT).lines().toList());
            assertThat(seenElsewhere).containsExactly("/direct null");
        }
    }

    @Test
    void aFormShowsTheBrowsersAndTheBackendsErrorsAndSendsADoubleClickOnce() {
        try (Tab tab = new Tab(served.url())) {
            tab.at("#day").press("1");
            tab.at("button").click();
            tab.shows("form p", "is not complete", "must not be blank");
            tab.expect("#day").isFocused();

            tab.at("#day").fill("2026-01-02");
            tab.at("#note").fill("Taken");
            tab.at("button").click();
            tab.shows("form p", "", "is taken");
            tab.expect("#note").isFocused();
            tab.expect("#note").hasAttribute("aria-invalid", "true");

            tab.at("#note").fill("Tea");
            tab.at("button").click();
            tab.shows("output", "1 false");
            List<String> sent = new ArrayList<>();
            tab.page.onRequest(request -> sent.add(request.url()));
            // The second click of a double click, after the first has been answered.
            tab.page.mouse().down(new com.microsoft.playwright.Mouse.DownOptions().setClickCount(2));
            tab.page.mouse().up(new com.microsoft.playwright.Mouse.UpOptions().setClickCount(2));
            tab.at("#word").fill("later");
            tab.shows("#echo", "later");
            assertThat(sent).singleElement().asString().contains("later");
        }
    }

    @Test
    void hotReloadKeepsTheCacheAndTheForm() {
        try (Tab tab = new Tab(served.url())) {
            tab.shows("#echo", "first");
            tab.at("#word").fill("second");
            tab.shows("#echo", "second");
            tab.at("#note").fill(" ");
            tab.at("#day").fill("2026-01-02");
            List<Route> held = new ArrayList<>();
            tab.page.route("**/api/**", held::add);

            app.edit(MAIN, "version {0}", "version {1}");
            tab.shows("h1", "version 1");
            tab.shows("#echo, form p, output", "second", "", "must not be blank", "0 true");
            tab.expect("#note").hasValue(" ");
            tab.expect("#day").hasValue("2026-01-02");
            tab.at("#word").fill("first");
            tab.shows("#echo", "first");
            tab.page.waitForCondition(() -> held.size() == 2);
            assertThat(tab.loads).isOne();
            assertThat(tab.warnings).isEmpty();
        }
    }
}
