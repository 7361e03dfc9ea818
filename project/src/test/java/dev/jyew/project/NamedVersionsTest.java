package dev.jyew.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.report.Failure;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code jyew upgrade} changes in a project's poms. */
class NamedVersionsTest {
    private static final String NOW = FrameworkVersion.CARRIED;

    @TempDir
    Path temp;

    private Sandbox released() {
        return Sandbox.copyOf("e2e/src/test/releases/0.1.0/project", temp);
    }

    private static List<PomFile.Value> upgrade(Path pom) {
        List<PomFile.Value> outdated = new NamedVersions(pom).outdated();
        PomFile.replace(outdated, NOW);
        return outdated;
    }

    @Test
    void theVersionChangesAndNoOtherByte() throws IOException {
        Sandbox app = released();
        String pom = app.read("pom.xml")
                .replace("1.0-SNAPSHOT", "0.1.0")
                .replace("<properties>", "<properties> <!-- é <jyew.version>0.1.0</jyew.version> -->\n")
                .replace("\n", "\r\n");
        Map<Charset, String> marks = Map.of(UTF_8, "\uFEFF", ISO_8859_1, "", UTF_16LE, "\uFEFF");
        for (Charset charset : marks.keySet()) {
            String saved = marks.get(charset) + pom.replaceFirst("UTF-8", charset.name());
            app.write("pom.xml", saved.getBytes(charset));
            assertThat(upgrade(app.path("pom.xml")))
                    .map(value -> value.span().line())
                    .containsExactly(12);
            assertThat(Files.readAllBytes(app.path("pom.xml")))
                    .isEqualTo(saved.replace("  <jyew.version>0.1.0", "  <jyew.version>" + NOW)
                            .getBytes(charset));
        }
        assertThat(upgrade(app.path("pom.xml"))).isEmpty();
    }

    @Test
    void theVersionIsFoundInParentsAndModules() {
        Sandbox app = Sandbox.copyOf("templates/fullstack", temp);
        var current = app.files("");
        String plugin = "<artifactId>jyew-maven-plugin</artifactId>";
        app.edit("pom.xml", ">" + NOW + "<", ">0.1.0<")
                .edit("frontend/pom.xml", plugin, plugin + "<version> 0.1.0 </version>");
        upgrade(app.path("frontend/pom.xml"));
        app.edit("frontend/pom.xml", "<version> " + NOW + " </version>", "");
        assertThat(app.files("")).isEqualTo(current);
    }

    @Test
    void aPropertyThatIsAlsoAnotherArtifactsVersionIsLeft() {
        Sandbox app = released().edit("pom.xml", "5.14.5", "${jyew.version}");
        assertThatThrownBy(() -> upgrade(app.path("pom.xml")))
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.render(temp)).contains("pom.xml:25:", "a property of its own"));
        assertThat(app.read("pom.xml")).contains(">0.1.0<");
    }
}
