package dev.jyew.e2e.builds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** jyew follows what Maven does with a project, and says what Maven says of a broken one. */
@DisabledOnOs(OS.WINDOWS)
class MavenTest {
    private static final String DRINK = "words/src/main/java/team/words/Drink.java";

    @TempDir
    Path temp;

    /** It has a BOM as a module, a module in a profile, maven.config, generated and added sources, and module-info.java. */
    private Sandbox team() {
        Sandbox app = Sandbox.copyOf("e2e/src/test/apps/maven", temp);
        return app.write(DRINK, app.read(DRINK).replace("tea<", "café<").getBytes(ISO_8859_1));
    }

    /** Gives the project a wrapper, which adds a line to runs.txt each time. */
    private static Sandbox withWrapper(Sandbox app) {
        app.write("mvnw", "#!/bin/sh\necho run >>runs.txt\nexec mvn \"$@\"\n");
        assertThat(app.path("mvnw").toFile().setExecutable(true)).isTrue();
        return app;
    }

    @Test
    void mavenIsAskedOnceAndAgainWhenItsInputsChange() {
        Sandbox app = withWrapper(team());
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.shows("li", "Hello from 1.2-SNAPSHOT", "added", "café");

            app.edit("web/more/team/web/Added.java", "\"added\"", "\"edited\"");
            tab.shows("li", "Hello from 1.2-SNAPSHOT", "edited", "café");
            assertThat(app.read("runs.txt")).hasLineCount(1);

            app.edit("web/src/main/java-templates/team/web/Generated.java", " from ", " of ");
            tab.shows("li", "Hello of 1.2-SNAPSHOT", "edited", "café");
            app.edit(".mvn/maven.config", "Hello", "Bye");
            tab.shows("li", "Bye of 1.2-SNAPSHOT", "edited", "café");
            assertThat(served.jyew().err()).doesNotContain("warning");
        }
    }

    @Test
    void serveGivesMavensReasonAndRecovers() {
        Sandbox app = team().edit("web/pom.xml", "<artifactId>words<", "<artifactId>wrods<");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.expect("jyew-overlay").containsText("'dependencies.dependency.version' for team:wrods:jar is missing");
            tab.expect("jyew-overlay").containsText("pom.xml:22");

            app.edit("web/pom.xml", "<artifactId>wrods<", "<artifactId>words<", "</build>", "</bild>");
            tab.expect("jyew-overlay").containsText("bild");

            app.edit("web/pom.xml", "</bild>", "</build>");
            tab.expect("li").hasCount(3);
            assertThat(served.jyew().output()).doesNotContain("\tat ");
        }
    }

    @Test
    void otherPluginsSeeTheSourcesAsTheyAreWritten() throws IOException {
        Sandbox app = team();
        app.jyew("upgrade").succeeds();

        app.maven("package").succeeds();

        try (FileSystem sources = FileSystems.newFileSystem(app.path("words/target/words-1.2-SNAPSHOT-sources.jar"));
                FileSystem classes = FileSystems.newFileSystem(app.path("words/target/words-1.2-SNAPSHOT.jar"))) {
            assertThat(sources.getPath("team/words/Drink.java")).hasSameBinaryContentAs(app.path(DRINK));
            assertThat(classes.getPath("module-info.class")).exists();
            assertThat(classes.getPath("team/words/Drink$Jyew.class"))
                    .content(UTF_8)
                    .contains("café");
        }
    }

    @Test
    void mavensCompileErrorsAreAlsoShownInTheUsersOwnFile() {
        Running maven = Sandbox.copyOf("templates/default", temp)
                .write("src/main/java/app/Plain.java", "package app; class Plain { int x = \"s\"; }")
                .maven("compile");

        assertThat(maven.exitCode()).isOne();
        assertThat(maven.out()).contains("src/main/java/app/Plain.java:1:36");
    }

    @Test
    void anEditToLomboksSettingsIsFollowed() {
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .edit(
                        "pom.xml",
                        "<dependencies>",
                        """
                    <dependencies><dependency>
                      <groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.48</version>
                    </dependency>""",
                        "<properties>",
                        "<properties><maven.compiler.proc>full</maven.compiler.proc>")
                .write("src/main/java/app/Tea.java", "package app; @lombok.Value class Tea { String name; }")
                .write("src/main/lombok.config", "lombok.toString.includeFieldNames = false")
                .edit(Sandbox.COUNTER, "<h1>", "<i>{new Tea(\"Assam\").toString()}</i><h1>");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.shows("i", "Tea(Assam)");
            app.edit("src/main/lombok.config", "false", "true");
            tab.shows("i", "Tea(name=Assam)");
        }
    }

    @Test
    void aPlainProjectNeedsNoMaven() {
        Sandbox app = withWrapper(Sandbox.copyOf("templates/fullstack", temp));

        app.jyew("build").succeeds();

        assertThat(app.path("runs.txt")).doesNotExist();
    }

    @Test
    void aSnapshotThatIsPublishedAgainComesWithU() {
        String version = System.nanoTime() + "-SNAPSHOT";
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .edit("pom.xml", "<dependencies>", """
                    <repositories><repository><id>own</id><url>%s</url></repository></repositories>
                    <dependencies><dependency>
                      <groupId>dev.example</groupId><artifactId>news</artifactId><version>%s</version>
                    </dependency>""".formatted(
                                temp.resolve("repository").toUri(), version))
                .edit(Sandbox.COUNTER, "<h1>", "<h1>{news.News.SECOND}");
        publish(app, version, 1, "FIRST");
        assertThat(app.jyew("build").fails(1)).contains("SECOND");

        publish(app, version, 2, "SECOND");
        app.jyew("build", "-U").succeeds();
    }

    /** Publishes a library with one constant, as a repository manager would. */
    private static void publish(Sandbox app, String version, int build, String constant) {
        String directory = "repository/dev/example/news/" + version + "/";
        String stem = directory + "news-" + version.replace("SNAPSHOT", "20260101.000000-" + build);
        String id = "<groupId>dev.example</groupId><artifactId>news</artifactId><version>" + version + "</version>";
        app.write("news/News.java", "package news; public interface News { int " + constant + " = 1; }")
                .write(stem + ".pom", "<project><modelVersion>4.0.0</modelVersion>" + id + "</project>")
                .write(directory + "maven-metadata.xml", """
                    <metadata>%s<versioning>
                      <snapshot><timestamp>20260101.000000</timestamp><buildNumber>%d</buildNumber></snapshot>
                      <lastUpdated>2026010100000%2$d</lastUpdated>
                    </versioning></metadata>""".formatted(id, build));
        run("javac", app.path("news/News.java").toString());
        run(
                "jar",
                "cf",
                app.path(stem + ".jar").toString(),
                "-C",
                app.directory().toString(),
                "news/News.class");
    }

    private static void run(String tool, String... arguments) {
        assertThat(java.util.spi.ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    @Test
    void theLanguageServerReadsEveryModule() {
        LanguageServerCheck.renamesInEveryModuleAndItsTests(
                Sandbox.copyOf("templates/fullstack", temp), "app", Map.of());
    }
}
