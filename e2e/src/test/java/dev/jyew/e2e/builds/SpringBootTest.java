package dev.jyew.e2e.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A project of three modules with Lombok, MapStruct, Jackson and validation, under {@code jyew serve}. */
class SpringBootTest {
    private static final String SHARED = "shared/src/main/java/shop/shared/";

    @TempDir
    Path temp;

    @ParameterizedTest
    @ValueSource(strings = {"3.5.16", "4.2.0"})
    void isServedAndHotReloaded(String boot) {
        Sandbox app = Sandbox.copyOf("e2e/src/test/apps/spring", temp)
                .edit("pom.xml", ">4.2.0<", ">" + boot + "<")
                .withFreeBackendPort();
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.at("#load").click();
            tab.shows("h1, #city, #label", "Hello, Ada", "London since 2020-03-01", "ada@example.com");
            tab.at("#save").click();
            tab.shows("h1", "Hello, Grace");
            tab.at("#clear").click();
            tab.expect("output").containsText("400");

            passesSocketsRedirectsAndCookies(served, tab);
            reloadsComponentsAndLeavesTheBackendRunning(app, served, tab);
            reloadsASharedRecordOnBothSides(app, served, tab);

            assertThat(tab.loads).isOne();
            tab.screenshot("spring-boot-" + boot);
        }
    }

    private static void passesSocketsRedirectsAndCookies(Served served, Tab tab) {
        assertThat(tab.eval("""
            new Promise((resolve, reject) => {
              const socket = new WebSocket(`ws://${location.host}/echo`);
              socket.onopen = () => socket.send("you");
              socket.onmessage = (message) => resolve(message.data);
              socket.onerror = reject;
            })""")).isEqualTo("heard you");
        assertThat(tab.eval("fetch('/api/login').then(async (answer) => [answer.url, await answer.text()])"))
                .isEqualTo(List.of(served.url() + "api/me", "ada on 1.2-SNAPSHOT"));
    }

    private static void reloadsComponentsAndLeavesTheBackendRunning(Sandbox app, Served served, Tab tab) {
        app.edit(SHARED + "Card.java", "getCity()}", "getCity().toUpperCase()}");
        tab.shows("#city", "LONDON since 2020-03-01");
        app.edit("web/src/main/java/shop/web/Labels.java", "\"email\"", "\"address.city\"");
        tab.shows("#label", "London");

        // A restart would have ended the session.
        assertThat(tab.eval("fetch('/api/me').then((answer) => answer.text())")).isEqualTo("ada on 1.2-SNAPSHOT");
        assertThat(served.jyew().output()).containsOnlyOnce("Started Shop");
    }

    private static void reloadsASharedRecordOnBothSides(Sandbox app, Served served, Tab tab) {
        app.edit(SHARED + "Customer.java", "Hello", "Welcome", "full_name", "known_as");
        tab.shows("h1", "Welcome, Grace");
        tab.page.waitForCondition(() -> served.get("/api/customers/Ada").body().contains("known_as"));

        assertThat(served.get("/api/customers/Ada").body())
                .contains("01.03.2020")
                .doesNotContain("hidden");
        tab.at("#load").click();
        tab.shows("h1", "Welcome, Ada");
        assertThat(served.jyew().output().lines().filter(line -> line.contains("Asking Maven")))
                .as("once for the page, and once for the backend")
                .hasSize(2);
    }
}
