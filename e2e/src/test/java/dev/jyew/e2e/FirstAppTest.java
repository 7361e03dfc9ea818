package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main path: new, serve, edit, test, and build for release. */
class FirstAppTest {
    @TempDir
    Path temp;

    private Sandbox scaffold(String name, String... options) {
        Running.jyew(
                        temp,
                        Stream.concat(Stream.of("new", name), Stream.of(options))
                                .toArray(String[]::new))
                .succeeds();
        return new Sandbox(temp.resolve(name));
    }

    @Test
    void theCounterCountsAndFollowsAnEdit() {
        Sandbox app = scaffold("app");
        try (Served served = app.serve("--open");
                Tab tab = new Tab(served.url())) {
            tab.at("button").click();
            tab.at("button").click();
            tab.shows("button", "Clicks: 2");
            Accessibility.check(tab, "template-default");

            app.edit(Sandbox.COUNTER, "n + 1", "n + 10", "\"Clicks\"", "\"Taps\"");
            tab.shows("button", "Taps: 2");
            tab.at("button").click();

            tab.shows("button", "Taps: 12");
            served.jyew().awaitOutput("Rebuilt in [\\d.]+ m?s: Counter.java");
            assertThat(tab.errors).isEmpty();
            assertThat(tab.loads).isOne();
        }
    }

    @Test
    void aReleaseRunsFromAStaticHostAndHasNoDevelopmentCode() throws IOException {
        Sandbox app = scaffold("My App é 2", "--package", "com.example.shop");
        try (Backend host = app.release();
                Tab tab = new Tab(host.url())) {
            tab.at("button").click();

            tab.shows("button", "Clicks: 1");
            assertThat(tab.errors).isEmpty();
            assertThat(tab.warnings).isEmpty();
        }
        assertThat(app.read("pom.xml")).contains("<artifactId>my-app-e-2</artifactId>");
        assertThat(app.files("dist").keySet())
                .hasSize(6)
                .allMatch(name -> name.matches("index.html|[\\w.]+-\\p{XDigit}{16}\\.(js|wasm|css|svg)"));
        for (String name : app.files("dist").keySet()) {
            assertThat(Files.readString(app.path("dist/" + name), StandardCharsets.ISO_8859_1))
                    .as(name)
                    .doesNotContain(
                            "jyewHot",
                            "jyewClient",
                            "jyew-overlay",
                            ".well-known",
                            "was reset",
                            "jyew-inspector",
                            "Being mounted",
                            "failed with",
                            "Duplicate key",
                            "sourceMappingURL",
                            "data-jyew-style");
        }
    }

    @Test
    void mavenRunsTheScaffoldsTestAndWritesTheSameSiteAsJyew() {
        Sandbox app = scaffold("app");
        assertThat(app.maven("package").succeeds().out()).contains("Tests run: 1, Failures: 0");
        Map<String, String> fromMaven = app.files("dist");

        app.jyew("clean").succeeds();
        assertThat(app.path("dist")).doesNotExist();
        app.jyew("build", "--release").succeeds();

        assertThat(app.files("dist")).isEqualTo(fromMaven);
    }

    @Test
    void mavenReportsTemplateErrorsInTheUsersOwnText() {
        Sandbox app = scaffold("app").edit(Sandbox.COUNTER, "{label}", "{lable}");
        Running maven = app.maven("test");

        assertThat(maven.exitCode()).isOne();
        assertThat(maven.out()).contains("Counter.java:15:66", "Did you mean `label`?");
    }

    @Test
    void aLibraryOfComponentsWorksAsADependency() {
        Sandbox library = scaffold("e2e-widgets", "--package", "dev.example.widgets")
                .delete("src")
                .delete("index.html")
                .delete("Trunk.toml")
                .write("src/main/java/dev/example/widgets/Badge.java", """
                    package dev.example.widgets;
                    import static dev.jyew.Jyew.*;
                    import dev.jyew.*;
                    public record Badge(@Default("3") int count, Html children) implements Component {
                        public Html view() {
                            return html("<b class={css(\\"color: rgb(1, 2, 3)\\")}>{children} {count}</b>");
                        }
                    }
                    """);
        library.maven("install").succeeds();
        Sandbox app = scaffold("app");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.shows("button", "Clicks: 0");
            app.edit(Sandbox.COUNTER, "<h1>", "<dev.example.widgets.Badge>new</dev.example.widgets.Badge><h1>");
            tab.expect("jyew-overlay").containsText("There is no component called");

            app.edit(
                    "pom.xml",
                    "<dependencies>",
                    "<dependencies><dependency><groupId>dev.example.widgets</groupId>"
                            + "<artifactId>e2e-widgets</artifactId><version>1.0-SNAPSHOT</version></dependency>");

            tab.shows("b", "new 3");
            tab.expect("b").hasCSS("color", "rgb(1, 2, 3)");
        }
        try (Backend host = app.release();
                Tab tab = new Tab(host.url())) {
            tab.expect("b").hasCSS("color", "rgb(1, 2, 3)");
        }
    }

    @Test
    void jyewPutsItsJarsInALocalRepositoryThatLacksThemOrHasOthers() throws IOException {
        Path jar = temp.resolve("repository/dev/jyew/jyew-framework/0.2.0/jyew-framework-0.2.0.jar");
        List<String> options = List.of("-Dmaven.repo.local=" + temp.resolve("repository"));
        Running.jyew(temp, Map.of(), options, "new", "one").succeeds();
        byte[] installed = Files.readAllBytes(jar);
        Files.writeString(jar, "another version");

        Running.jyew(temp, Map.of(), options, "new", "two").succeeds();

        assertThat(jar).hasBinaryContent(installed);
    }
}
