package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Installs jyew as a user would, and uses it far from the checkout, with a Maven repository that starts empty. */
@DisabledOnOs(OS.WINDOWS)
class InstallTest {
    @TempDir
    Path temp;

    private Running run(Map<String, String> environment, Object... command) {
        return new Running(
                temp, environment, Stream.of(command).map(String::valueOf).toList());
    }

    private void use(Path installed, Path jdk) throws IOException {
        Path jyew = Files.createSymbolicLink(temp.resolve("link"), installed);
        Map<String, String> environment =
                Map.of("JAVA_HOME", jdk.toString(), "MAVEN_OPTS", "-Dmaven.repo.local=" + temp.resolve("repository"));
        run(environment, jyew, "new", "My App 2").succeeds();
        assertThat(new Sandbox(temp)
                        .files("repository/dev/jyew/jyew-framework/0.2.0")
                        .keySet())
                .contains(
                        "jyew-framework-0.2.0.jar",
                        "jyew-framework-0.2.0-sources.jar",
                        "jyew-framework-0.2.0-javadoc.jar");

        Sandbox app = new Sandbox(temp.resolve("My App 2"));
        try (Served served = Served.of(run(environment, jyew, "serve", "--port", "0", "--config", "My App 2"));
                Tab tab = new Tab(served.url())) {
            tab.at("button").click();
            app.edit(Sandbox.COUNTER, "\"Clicks\"", "\"Taps\"");
            tab.shows("button", "Taps: 1");
            assertThat(served.jyew().err()).isEqualTo("Preparing jyew for this JDK, once...\n");
        }

        Running build = run(
                        environment,
                        jyew,
                        "build",
                        "--release",
                        "--offline",
                        "--config",
                        app.delete("target").directory())
                .succeeds();
        assertThat(build.err()).isEmpty();
        assertThat(build.out()).containsPattern("([\\d.]+ KB +){3}app-\\w+\\.wasm");
        try (Backend host = Backend.ofFiles(app.path("dist"));
                Tab tab = new Tab(host.url())) {
            tab.at("button").click();
            tab.shows("button", "Taps: 1");
        }
    }

    @Test
    void fromTheArchiveOnTheNewestJdk() throws IOException {
        Path place = Files.createDirectories(temp.resolve("my tools"));
        run(Map.of(), "tar", "-xzf", Running.ROOT.resolve("cli/target/jyew-0.2.0.tar.gz"), "-C", place)
                .succeeds();
        try (var zip = new java.util.zip.ZipFile(
                Running.ROOT.resolve("cli/target/jyew-0.2.0.zip").toFile())) {
            assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(entry -> entry.getName()))
                    .contains("jyew-0.2.0/bin/jyew.cmd", "jyew-0.2.0/templates/default/.gitignore")
                    .containsExactlyInAnyOrderElementsOf(
                            new Sandbox(place).files("").keySet());
        }

        use(place.resolve("jyew-0.2.0/bin/jyew"), Jdks.newest());
    }

    @Test
    void theLauncherExplainsAnOldJdkAndTakesTheUsersCollector() {
        Path launcher = Running.ROOT.resolve("cli/target/jyew/bin/jyew");
        Sandbox old =
                new Sandbox(temp).write("bin/java", "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
        assertThat(old.path("bin/java").toFile().setExecutable(true)).isTrue();

        assertThat(run(Map.of("JAVA_HOME", temp.toString()), launcher, "--version")
                        .fails(1))
                .contains("version 17 or later", "is version 11");
        assertThat(run(Map.of("JAVA_OPTS", "-XX:+UseG1GC"), launcher, "--version")
                        .succeeds()
                        .out())
                .startsWith("jyew ");
    }

    @Test
    void fromACloneThatIsThenDeleted() throws IOException {
        run(Map.of(), "git", "clone", "--quiet", Running.ROOT.toUri(), "a clone")
                .succeeds();
        Sandbox place = new Sandbox(temp).write("taken/bin/jyew", "the user's own");
        assertThat(run(Map.of(), temp.resolve("a clone/scripts/install"), "taken")
                        .fails(1))
                .contains("is there already");
        assertThat(place.read("taken/bin/jyew")).isEqualTo("the user's own");

        for (int time = 0; time < 2; time++) {
            run(Map.of(), temp.resolve("a clone/scripts/install"), "my prefix").succeeds();
        }
        place.delete("a clone");

        use(temp.resolve("my prefix/bin/jyew"), Path.of(System.getProperty("java.home")));
    }
}
