package dev.jyew.e2e.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jyew.e2e.Tab;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.system.Processes;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scaffolds, tests, serves and releases with Gradle. */
@DisabledOnOs(OS.WINDOWS)
class GradleTest {
    /** A home of its own, so that the user's daemons are left alone. */
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "GRADLE_USER_HOME",
            Running.ROOT.resolve("e2e/target/gradle-home").toString(),
            "GRADLE_OPTS",
            Running.QUICK_JIT);

    @TempDir
    Path temp;

    private static boolean hasGradle() {
        return Processes.find("gradle", List.of()).isPresent();
    }

    @BeforeAll
    static void configure() {
        assumeTrue(hasGradle() || System.getenv("CI") != null, "Gradle is not on the PATH.");
        new Sandbox(Path.of(ENVIRONMENT.get("GRADLE_USER_HOME")))
                .write("gradle.properties", "org.gradle.jvmargs=-Xmx1g -XX:TieredStopAtLevel=1");
    }

    @AfterAll
    static void stopDaemons() {
        if (hasGradle()) {
            gradle(new Sandbox(Running.ROOT), "--stop").succeeds();
        }
    }

    private static Running gradle(Sandbox app, String... arguments) {
        return new Running(
                app.directory(),
                ENVIRONMENT,
                Stream.concat(Stream.of("gradle", "--warning-mode=fail"), Stream.of(arguments))
                        .toList());
    }

    private static Running jyew(Sandbox app, String... arguments) {
        return Running.jyew(app.directory(), ENVIRONMENT, List.of(), arguments);
    }

    private static Served serve(Sandbox app) {
        return Served.of(jyew(app, "serve", "--port", "0"));
    }

    private Sandbox scaffold(String template) {
        Running.jyew(temp, "new", "My App", "--build", "gradle", "--template", template, "--package", "com.example")
                .succeeds();
        Sandbox app = new Sandbox(temp.resolve("My App"));
        assertThat(app.path("pom.xml")).doesNotExist();
        return app;
    }

    private static void assertTestsPassed(Sandbox app, String module) {
        String results = module + "build/test-results/test/";
        assertThat(app.files(results).keySet())
                .filteredOn(name -> name.endsWith(".xml"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(app.read(results + name)).contains("skipped=\"0\" failures=\"0\""));
    }

    @Test
    void theDefaultTemplateIsTestedServedAndReleased() {
        Sandbox app = scaffold("default");
        String counter = "src/main/java/com/example/Counter.java";
        gradle(app, "build", "--configuration-cache").succeeds();
        assertTestsPassed(app, "");
        Map<String, String> site = app.files("dist");

        jyew(app.delete("dist"), "build", "--release").succeeds();
        assertThat(app.files("dist")).isEqualTo(site);

        try (Served served = serve(app);
                Tab tab = new Tab(served.url())) {
            tab.at("button").click();
            app.edit(counter, "\"Clicks\"", "\"Taps\"");
            tab.shows("button", "Taps: 1");
            assertThat(served.jyew().output()).containsOnlyOnce("Asking Gradle");
            tab.screenshot("gradle");

            app.edit("build.gradle.kts", "useJUnitPlatform", "useJUnitPlatfrom");
            tab.expect("jyew-overlay").containsText("useJUnitPlatfrom");
            tab.expect("jyew-overlay").containsText("build.gradle.kts:18");
            app.edit("build.gradle.kts", "useJUnitPlatfrom", "useJUnitPlatform");
            tab.expect("jyew-overlay").hasCount(0);
        }
        assertThat(gradle(app.edit(counter, "<h1>", "<h1>{nothing}"), "test").fails(1))
                .contains(counter + ":", "<h1>{nothing}");
    }

    @Test
    void elmHasTheBuildFilesOfTheDefaultTemplate() {
        Sandbox templates = new Sandbox(Running.ROOT.resolve("templates"));
        for (String file : List.of("/build.gradle.kts", "/settings.gradle.kts")) {
            assertThat(templates.read("elm" + file)).isEqualTo(templates.read("default" + file));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"router", "tailwind"})
    void aTemplateWithABackendOrNpmPackagesBuilds(String template) {
        Sandbox app = scaffold(template);

        gradle(template.equals("tailwind") ? app.npmInstall() : app, "build").succeeds();

        assertTestsPassed(app, "");
        assertThat(app.files("dist").keySet()).anyMatch(name -> name.endsWith(".wasm"));
    }

    @Test
    void siblingsAreSourcesUnderServeAndOneJarInTheEnd() {
        Sandbox app = scaffold("fullstack").withFreeBackendPort();
        gradle(app, "build").succeeds();
        assertTestsPassed(app, "shared/");
        List<String> command = List.of(Running.JAVA, Running.QUICK_JIT, "-jar", "backend/build/libs/app.jar");
        try (Served served = Served.of(new Running(app.directory(), Map.of("PORT", "0"), command))) {
            assertThat(served.get("/").body()).contains("Vote (", ".wasm");
        }

        try (Served served = serve(app);
                Tab tab = new Tab(served.url())) {
            tab.at("article button >> nth=0").click();
            tab.shows("button", "Vote (4)", "Vote (5)", "Vote (2)");
            app.edit("shared/src/main/java/com/example/shared/TalkList.java", "{talk.title()}", "{talk.id()}");
            tab.shows("b", "1", "2", "3");
            assertThat(tab.loads).isOne();
        }
        app.edit("shared/src/main/java/com/example/shared/TalkList.java", "<b>{talk.id()}", "<b>{talk.title()}");
        // Only the tests need this module. If it were missed, it would not be clear which `title` they mean.
        app.write("settings.gradle.kts", app.read("settings.gradle.kts") + "\ninclude(\"fixtures\")")
                .write("fixtures/build.gradle.kts", "plugins { java }")
                .write(
                        "fixtures/src/main/java/fixtures/Book.java",
                        "package fixtures; public record Book(String title) {}")
                .write(
                        "shared/build.gradle.kts",
                        app.read("shared/build.gradle.kts")
                                + "\ndependencies { testImplementation(project(\":fixtures\")) }")
                .write(
                        "shared/src/test/java/Reader.java",
                        "class Reader { String title = new fixtures.Book(\"\").title(); }");
        LanguageServerCheck.renamesInEveryModuleAndItsTests(app, "com/example", ENVIRONMENT);
    }

    @Test
    void theSpringBootJarHasTheSiteAndTheStarter() throws IOException {
        Sandbox app = scaffold("spring-boot");
        gradle(app, "build").succeeds();

        assertTestsPassed(app, "shared/");
        try (java.util.zip.ZipFile jar =
                new java.util.zip.ZipFile(app.path("backend/build/libs/app.jar").toFile())) {
            assertThat(jar.stream().map(Object::toString))
                    .contains("BOOT-INF/classes/site/index.html")
                    .anyMatch(name -> name.startsWith("BOOT-INF/lib/jyew-spring-boot"));
        }
    }

    @Test
    void theManualsLinesAddJyewToAGroovyBuild() {
        String lines = new Sandbox(Running.ROOT).read("docs/builds.md").replaceAll("(?s).*```kotlin\n(.*?)```.*", "$1");
        Sandbox.copyOf("templates/default/src", temp.resolve("src")).delete("test");
        Sandbox project = new Sandbox(temp)
                .write("settings.gradle", "")
                .write("build.gradle", lines.replaceAll("apply\\(from = (.*)\\)", "apply from: $1"))
                .write("index.html", "<!doctype html><body></body>");

        jyew(project, "upgrade").succeeds();
        gradle(project, "build").succeeds();

        assertThat(project.files("dist").keySet()).anyMatch(name -> name.endsWith(".wasm"));
    }

    @Test
    void aGroovyBuildThatKnowsNothingOfJyewIsReadThroughItsWrapper() {
        Sandbox app = scaffold("default")
                .delete("build.gradle.kts")
                .write("build.gradle", """
                    plugins { id 'java' }
                    dependencies {
                        implementation 'dev.jyew:jyew-framework:%s'
                        compileOnly 'org.projectlombok:lombok:1.18.48'
                        annotationProcessor 'org.projectlombok:lombok:1.18.48'
                    }
                    """.formatted(FrameworkVersion.CARRIED))
                .write(
                        "src/main/java/com/example/Tea.java",
                        "package com.example; @lombok.Value class Tea { String name; }")
                .edit("src/main/java/com/example/Counter.java", "<h1>", "<i>{new Tea(\"Assam\").getName()}</i><h1>")
                .write("gradlew", "#!/bin/sh\necho run >>runs.txt\nexec gradle \"$@\"\n");
        assertThat(app.path("gradlew").toFile().setExecutable(true)).isTrue();

        jyew(app, "build", "--release").succeeds();

        assertThat(app.read("runs.txt")).hasLineCount(1);
        try (Backend host = Backend.ofFiles(app.path("dist"));
                Tab tab = new Tab(host.url())) {
            tab.shows("i", "Assam");
        }
        assertThat(jyew(app.edit("build.gradle", "1.18.48", "0.0.0"), "build", "--offline")
                        .fails(1))
                .contains("org.projectlombok:lombok:0.0.0", "without --offline");
    }
}
