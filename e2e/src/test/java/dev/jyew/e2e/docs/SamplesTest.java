package dev.jyew.e2e.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every Java sample of the manual, and runs the recipes: the tests in {@code apps/manual} on the JVM, and its app in Chromium. */
class SamplesTest {
    private static final String DEPENDENCIES = Stream.of(
                    "org.springframework.boot spring-boot-starter-webmvc 4.2.0",
                    "org.springframework.boot spring-boot-starter-security 4.2.0",
                    "jakarta.validation jakarta.validation-api 3.1.1",
                    "dev.jyew jyew-spring-boot ${jyew.version}")
            .map(each ->
                    "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                            .formatted((Object[]) each.split(" ")))
            .collect(Collectors.joining());

    @TempDir
    Path temp;

    private static void add(Sandbox app, String javaPackage, String sample) {
        app.write(
                "src/" + (Manual.isTest(sample) ? "test" : "main") + "/java/" + javaPackage + "/"
                        + Manual.fileOf(sample),
                "package " + javaPackage + "; " + sample);
    }

    /** The tutorial replaces its files, so each step gets a package, with the files as they are by then. */
    private static void addTutorial(Sandbox app) {
        Map<String, String> files = new HashMap<>();
        List<String> samples = Manual.blocks(Manual.TUTORIAL, "java").stream()
                .filter(sample -> !Manual.isTest(sample))
                .toList();
        for (int step = 0; step < samples.size(); step++) {
            String place = "step" + step;
            files.put(Manual.fileOf(samples.get(step)), samples.get(step).replaceFirst("package .*", ""));
            files.values().forEach(sample -> add(app, place, sample.replace("app.shared", place)));
        }
    }

    @Test
    void everySampleCompilesAndTheRecipesWork() {
        Running.jyew(temp, "new", "installs-the-jars").succeeds();
        Sandbox app = Sandbox.fixture("manual", temp.resolve("manual"))
                .edit(
                        "pom.xml",
                        "<dependencies>",
                        "<dependencies>" + DEPENDENCIES,
                        "</properties>",
                        "<maven.compiler.parameters>true</maven.compiler.parameters></properties>")
                .write(
                        "Trunk.toml",
                        "jyew.main_class = 'javascript.Main'\n"
                                + Manual.blocks("docs/environment.md", "toml").get(0))
                .write("package.json", Manual.REPOSITORY.read("examples/npm_and_rest/package.json"))
                .write("stars.js", Manual.blocks("docs/javascript.md", "js").get(0))
                .edit("index.html", "</head>", "<script data-trunk type=\"module\" src=\"stars.js\"></script></head>")
                .npmInstall();
        addTutorial(app);
        for (String page : Manual.PAGES) {
            if (!page.equals(Manual.TUTORIAL)) {
                Manual.blocks(page, "java").forEach(sample -> add(app, page.replaceAll("docs/|\\.md|-", ""), sample));
            }
        }

        assertThat(app.maven("package").succeeds().out())
                .contains("Tests run: 10, Failures: 0, Errors: 0")
                .doesNotContain(".java:");

        try (Backend host = Backend.ofFiles(app.path("dist"));
                Tab tab = new Tab(host.url())) {
            tab.shows("p", "<p><em>Tea</em></p>", "5 March", "It starts with a heading.");
            tab.at("text=Good").click();
            tab.shows("output", "3 stars");
            assertThat(tab.errors).isEmpty();
        }
    }
}
