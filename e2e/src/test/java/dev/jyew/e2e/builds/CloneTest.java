package dev.jyew.e2e.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A colleague clones a scaffolded project, and builds it with Maven alone. */
class CloneTest {
    /** It starts empty, and never has anything of ours when a build starts. */
    @TempDir
    static Path localRepository;

    @TempDir
    Path temp;

    private Sandbox scaffold(String template) {
        Running.jyew(temp, "new", "origin", "--template", template).succeeds();
        return new Sandbox(temp.resolve("origin"));
    }

    /** Many teams have Git ignore jars, and convert line ends. */
    private Sandbox cloneOf(Sandbox origin) {
        origin.write(".gitignore", origin.read(".gitignore") + "*.jar\n")
                .commit()
                .git("clone", "-c", "core.autocrlf=true", ".", "../my cloné");
        return new Sandbox(temp.resolve("my cloné"));
    }

    private static String verify(Sandbox project, String mavenVersion) {
        new Sandbox(localRepository).delete("dev/jyew");
        Path maven = Running.ROOT.resolve("e2e/target/mavens/apache-maven-" + mavenVersion + "/bin/mvn");
        String log = Running.program(
                        project.directory(),
                        maven.toString(),
                        "-B",
                        "--strict-checksums",
                        "-Dmaven.repo.local=" + localRepository,
                        "verify")
                .succeeds()
                .output();
        assertThat(log.lines()).noneMatch(line -> line.matches("\\[WARNING].*(?i:jyew|dev/jyew|source root).*"));
        return log;
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.8.9", "3.9.16", "4.0.0-rc-5"})
    void severalModulesPassOnEachMaven(String version) {
        Sandbox clone = cloneOf(scaffold("fullstack"));

        assertThat(verify(clone, version)).contains("Tests run: 3, Failures: 0, Errors: 0");

        assertThat(clone.files("dist").keySet()).anyMatch(name -> name.endsWith(".wasm"));
        assertThat(clone.path("backend/target/app.jar")).exists();
    }

    @Test
    void oneModulePassesWithNoWarningAndItsSiteWorks() {
        Sandbox clone = cloneOf(scaffold("default"));

        assertThat(verify(clone, "3.9.16"))
                .contains("Tests run: 1, Failures: 0")
                .doesNotContain("WARNING");

        try (Backend host = Backend.ofFiles(clone.path("dist"));
                Tab tab = new Tab(host.url())) {
            tab.at("button").click();
            tab.shows("button", "Clicks: 1");
        }
    }

    @Test
    void doctorExplainsAMirrorThatHidesTheRepositoryAndJarsThatDiffer() {
        Sandbox app = scaffold("default")
                .write(".mvn/maven.config", "--settings=settings.xml")
                .write("settings.xml", """
                    <settings><mirrors><mirror>
                      <id>company</id><mirrorOf>*</mirrorOf><url>%s</url>
                    </mirror></mirrors></settings>""".formatted(temp.resolve("mirror").toUri()));
        Supplier<String> doctor = () -> {
            Running run = app.jyew("doctor", "--offline");
            run.exitCode();
            return run.output();
        };
        assertThat(doctor.get()).contains("The mirror `company`", "external:*");

        app.edit("settings.xml", ">*<", ">external:*<");
        assertThat(doctor.get()).contains("gets jyew's jars from .jyew/repository");

        app.delete(".jyew/repository/dev/jyew/jyew-framework");
        assertThat(doctor.get()).contains("does not have the jars of this jyew", "jyew upgrade");
    }
}
