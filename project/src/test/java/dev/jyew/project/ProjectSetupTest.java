package dev.jyew.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code jyew upgrade} adds to a project. */
class ProjectSetupTest {
    private static final String NOW = FrameworkVersion.CARRIED;
    private static final String JAR =
            ".jyew/repository/dev/jyew/jyew-framework/" + NOW + "/jyew-framework-" + NOW + ".jar";
    private static final String ADDED = "(?s)\\s*<(repositories|pluginRepositories)>.*?</\\1>";

    @TempDir
    Path temp;

    @TempDir
    Path carried;

    @BeforeEach
    void carryAJar() {
        new Sandbox(carried).write("jyew-framework.jar", "abc");
    }

    private Sandbox released() {
        return Sandbox.copyOf("e2e/src/test/releases/0.1.0/project", temp);
    }

    private List<String> upgrade(Path directory) {
        return new ProjectSetup(directory, carried).upgrade(true);
    }

    @Test
    void theRepositoryIsAddedInThePomsOwnStyleAndNothingElseChanges() {
        Sandbox app = released();
        String pom = "\uFEFF" + app.read("pom.xml").replace("  ", "\t").replace("\n", "\r\n");
        Map<String, String> before = app.write("pom.xml", pom).files("");

        assertThat(upgrade(temp))
                .containsExactly(
                        ".jyew/repository: wrote the jars of jyew " + NOW,
                        "pom.xml:11: 0.1.0 is now " + NOW,
                        "pom.xml:57: added the repository .jyew/repository",
                        "pom.xml:65: added the pluginRepository .jyew/repository",
                        ".mvn: added, to mark the project's root for Maven");

        assertThat(app.read("pom.xml")).contains("\r\n\r\n\t<repositories>\r\n\t\t<repository>\r\n\t\t\t<id>jyew</id>");
        assertThat(app.read("pom.xml").replaceAll(ADDED, "")).isEqualTo(pom.replace(">0.1.0<", ">" + NOW + "<"));
        assertThat(app.read(JAR + ".sha1")).isEqualTo("a9993e364706816aba3e25717850c26c9cd0d89d");
        before.remove("pom.xml");
        assertThat(app.files("")).containsAllEntriesOf(before);
        assertThat(upgrade(temp)).isEmpty();
    }

    @Test
    void theProjectsOwnRepositoriesStay() {
        Sandbox app = released()
                .edit(
                        "pom.xml",
                        "<build>",
                        "<repositories><repository><id>own</id></repository></repositories><pluginRepositories /><build>");
        upgrade(temp);

        PomFile pom = new PomFile(app.path("pom.xml"));
        assertThat(pom.select("project > repositories > repository > id"))
                .map(id -> id.text())
                .containsExactly("own", "jyew");
        assertThat(pom.select("project > pluginRepositories > pluginRepository"))
                .hasSize(1);
    }

    @Test
    void oldJarsGoAndTheUsersFilesBesideThemStay() {
        String old = JAR.replace(NOW, "0.1.0");
        Sandbox app = released()
                .write(old, "old")
                .write(old + ".txt", "mine")
                .write(".jyew/repository/com/a/1/a-1.jar", "mine");

        assertThat(upgrade(temp)).contains(".jyew/repository: removed the jars of jyew 0.1.0");
        assertThat(app.files(""))
                .doesNotContainKey(old)
                .containsKeys(JAR, old + ".txt", ".jyew/repository/com/a/1/a-1.jar");
    }

    @Test
    void aBuildOfSeveralModulesGetsOneRepositoryWhichIsFoundFromTheMvnDirectoryAbove() {
        Sandbox app = Sandbox.copyOf("templates/fullstack", temp.resolve("web"));
        new Sandbox(temp).write(".mvn/maven.config", "-B");
        Map<String, String> module = app.files("frontend");

        upgrade(app.path("frontend"));

        assertThat(app.read("pom.xml")).contains("${maven.multiModuleProjectDirectory}/web/.jyew/repository<");
        assertThat(app.files("frontend")).isEqualTo(module);
        assertThat(app.files("")).containsKey(JAR).doesNotContainKey(".mvn/.gitkeep");
    }

    @Test
    void aTeamWithItsOwnRepositoryGetsJustTheVersion() {
        Sandbox app = released();
        Set<String> names = app.files("").keySet();

        assertThat(new ProjectSetup(temp, carried).upgrade(false)).containsExactly("pom.xml:11: 0.1.0 is now " + NOW);
        assertThat(app.files("").keySet()).isEqualTo(names);
    }

    @Test
    void aGradleProjectsScriptIsRenewedUnlessItIsNewer() {
        Sandbox app = new Sandbox(temp)
                .write("settings.gradle", "")
                .write("web/build.gradle", "")
                .write(".jyew/jyew.gradle", "jyewVersion = '0.1.9'");

        assertThat(upgrade(app.path("web"))).contains(".jyew/jyew.gradle: wrote that of jyew " + NOW);
        assertThat(app.files("")).containsKey(JAR);

        app.edit(".jyew/jyew.gradle", "jyewVersion = '" + NOW, "jyewVersion = '99.0");
        assertThatThrownBy(() -> upgrade(temp)).hasMessageContaining("needs jyew 99.0");
    }
}
