package dev.jyew.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.testsupport.Libraries;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpandMojoTest {
    private static final String EXPANDED = "target/jyew/expanded";

    @TempDir
    Path temp;

    private final List<String> errors = new ArrayList<>();

    /** Runs the goal, and returns the source roots that Maven's compiler then gets. */
    private List<String> expand(Sandbox app) throws MojoFailureException {
        ExpandMojo goal = new ExpandMojo();
        goal.project = new MavenProject() {
            @Override
            public List<String> getCompileClasspathElements() {
                return Libraries.OF_AN_APP.stream().map(Path::toString).toList();
            }
        };
        goal.project.setFile(app.path("pom.xml").toFile());
        goal.project.getBuild().setDirectory(app.path("target").toString());
        goal.project.getBuild().setOutputDirectory(app.path("target/classes").toString());
        goal.project.addCompileSourceRoot(app.path("src/main/java").toString());
        goal.setLog(new SystemStreamLog() {
            @Override
            public void error(CharSequence line) {
                errors.add(line.toString());
            }
        });
        goal.execute();
        return goal.project.getCompileSourceRoots();
    }

    @Test
    void mavenCompilesAnExpandedCopyThatFollowsTheSources() throws Exception {
        Sandbox app = Sandbox.copyOf("templates/default", temp)
                .write("src/main/java/app/Old.java", "package app; class Old {}");
        assertThat(expand(app)).containsExactly(app.path(EXPANDED).toString());
        assertThat(app.read(EXPANDED + "/app/Counter.java"))
                .contains("Markup.child(label)")
                .doesNotContain("html(");

        FileTime longAgo = FileTime.fromMillis(1000);
        Files.setLastModifiedTime(app.path(EXPANDED + "/app/Counter.java"), longAgo);
        expand(app.delete("src/main/java/app/Old.java"));
        assertThat(app.files(EXPANDED)).containsOnlyKeys("app/Counter.java");
        assertThat(Files.getLastModifiedTime(app.path(EXPANDED + "/app/Counter.java")))
                .isEqualTo(longAgo);
    }

    @Test
    void sourcesWithNoTemplateAreLeftToMavenEvenIfTheyDoNotCompileYet() throws Exception {
        Sandbox app = new Sandbox(temp).write("src/main/java/A.java", "class A { Generated field; }");
        assertThat(expand(app)).containsExactly(app.path("src/main/java").toString());
    }

    @Test
    void aMistakeInATemplatePointsAtTheUsersLine() {
        Sandbox app = Sandbox.copyOf("templates/default", temp).edit(Sandbox.COUNTER, "onclick=", "onclik=");
        assertThatThrownBy(() -> expand(app)).isInstanceOf(MojoFailureException.class);
        assertThat(String.join("\n", errors)).contains("Counter.java:15:25", "Did you mean `onclick`?");
        assertThat(app.path(EXPANDED)).doesNotExist();
    }
}
