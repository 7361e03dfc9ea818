package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users made with an earlier release keeps working. That release wrote the files in src/test/releases. */
class EarlierReleasesTest {
    private static final String RELEASE = "e2e/src/test/releases/0.1.0/";
    private static final String NOW = FrameworkVersion.CARRIED;

    @TempDir
    Path temp;

    private Sandbox project() {
        return Sandbox.copyOf(RELEASE + "project", temp);
    }

    /** Makes the compiled library a dependency, from a repository inside the project. */
    private Sandbox withLibrary(String version, String compiledAgainst) throws IOException {
        String stem = "repository/dev/example/widgets/released-widgets/" + version + "/released-widgets-" + version;
        return project()
                .write(
                        stem + ".jar",
                        Files.readAllBytes(Running.ROOT.resolve(RELEASE + "library/released-widgets-1.0.jar")))
                .write(stem + ".pom", Files.readAllBytes(Running.ROOT.resolve(RELEASE + "library/pom.xml")))
                .edit(stem + ".pom", ">0.1.0<", ">" + compiledAgainst + "<", ">1.0<", ">" + version + "<")
                .edit("pom.xml", "<dependencies>", """
                    <repositories><repository><id>own</id><url>%s</url></repository></repositories>
                    <dependencies><dependency>
                      <groupId>dev.example.widgets</groupId><artifactId>released-widgets</artifactId><version>%s</version>
                    </dependency>""".formatted(
                                temp.resolve("repository").toUri(), version));
    }

    @Test
    void aScaffoldedProjectBuildsAndHotReloadsUnchanged() {
        Sandbox app = project();
        String pom = app.read("pom.xml");
        try (Served served = app.serve();
                Tab tab = new Tab(served.url())) {
            tab.at("button").click();
            tab.shows("button", "Clicks: 1");

            app.edit(Sandbox.COUNTER, "\"Clicks\"", "\"Ta\" + \"ßs\".toUpperCase()");

            tab.shows("button", "TaSSS: 1");
            assertThat(tab.loads).isOne();
            assertThat(served.jyew().err().lines())
                    .containsExactly("warning: The project names jyew 0.1.0, and is built with " + NOW
                            + ". `jyew upgrade` makes its build files name that too.");
        }
        try (Backend host = app.release();
                Tab tab = new Tab(host.url())) {
            tab.shows("button", "TaSSS: 0");
        }
        assertThat(app.read("pom.xml")).isEqualTo(pom);
        assertThat(app.read("target/jyew/project.json")).contains("jyew-framework-" + NOW + ".jar");
    }

    @Test
    void aCompiledLibraryOfComponentsWorks() throws IOException {
        Sandbox app = withLibrary("1.0", "0.1.0")
                .edit(
                        Sandbox.COUNTER,
                        "<h1>",
                        "<dev.example.widgets.Picker choices={java.util.List.of(\"tea\", \"green tea\", \"milk\")}>"
                                + "<i>none</i></dev.example.widgets.Picker><h1>");
        try (Backend host = app.release();
                Tab tab = new Tab(host.url())) {
            tab.shows("i", "none");
            tab.at("input").fill("tea");
            tab.shows("h2", "Pick 2");
            tab.expect("b").hasCSS("color", "rgb(1, 2, 3)");

            tab.at("text=green tea").click();

            tab.shows(".chosen", "green tea");
            tab.shows("output", "{\"name\":\"green tea\",\"weight\":0.5,\"day\":\"2026-01-31\"}");
            tab.shows("output + code", "/choices/green%20tea");
        }
    }

    @Test
    void storedJsonOfEveryTypeIsReadWholeAndWrittenTheSame() {
        Sandbox app = project().delete("src").add(RELEASE + "stored");
        String stored = app.read("stored.json");
        try (Backend host = app.release();
                Tab tab = new Tab(
                        host.url(),
                        page -> page.addInitScript("localStorage.everything = " + new Gson().toJson(stored)))) {
            assertThat(tab.at("#written").textContent()).isEqualTo(stored);
            // A Value prints its identity.
            assertThat(tab.at("#read").textContent().replaceAll("@\\w+", ""))
                    .isEqualTo(tab.at("#expected").textContent().replaceAll("@\\w+", ""));
        }
    }

    @Test
    void aNewerVersionIsRefusedInTheProjectAndInALibrary() throws IOException {
        assertThat(withLibrary("2.0", "9.0.0").jyew("build").fails(1))
                .contains("The library dev.example.widgets:released-widgets:2.0 needs jyew 9.0.0, but this is jyew "
                        + NOW);

        Sandbox app = project().edit("pom.xml", ">0.1.0<", ">0.10.0<");
        for (String command : List.of("build", "upgrade")) {
            assertThat(app.jyew(command).fails(1))
                    .contains("The project needs jyew 0.10.0", "pom.xml:11:", "Install jyew 0.10.0 or later.");
        }
        assertThat(app.read("pom.xml")).contains(">0.10.0<");
        assertThat(app.edit("pom.xml", ">0.10.0<", ">[0.10,)<").jyew("upgrade").fails(1))
                .contains("needs jyew [0.10,)");
    }

    @Test
    void upgradeSaysWhatItChanges() {
        Sandbox app = project();
        String pom = app.read("pom.xml");
        assertThat(app.jyew("upgrade", "--no-repository").succeeds().out())
                .isEqualTo("pom.xml:11: 0.1.0 is now " + NOW + "\n");
        assertThat(app.read("pom.xml")).isEqualTo(pom.replace(">0.1.0<", ">" + NOW + "<"));

        assertThat(app.jyew("upgrade").succeeds().out().lines())
                .containsExactly(
                        ".jyew/repository: wrote the jars of jyew " + NOW,
                        "pom.xml:57: added the repository .jyew/repository",
                        "pom.xml:65: added the pluginRepository .jyew/repository",
                        ".mvn: added, to mark the project's root for Maven");
        assertThat(app.jyew("upgrade").succeeds().out()).contains("already names jyew " + NOW);
    }
}
