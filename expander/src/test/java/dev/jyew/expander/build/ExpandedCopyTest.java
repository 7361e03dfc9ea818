package dev.jyew.expander.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.expander.Snippet;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sources that Maven's and Gradle's compilers are given. */
class ExpandedCopyTest {
    private static final String VIEW =
            "class View { Object view(String label) {\nreturn dev.jyew.Jyew.html(\"<b onclick={e -> {}}>{label}</b>\"); } }";

    @TempDir
    Path sources;

    @TempDir
    Path output;

    private ExpandedCopy expand() {
        List<ModuleDescription.Library> libraries = Snippet.CLASS_PATH.stream()
                .map(jar -> new ModuleDescription.Library(jar.toString(), "", jar.toString(), true, ""))
                .toList();
        return new ExpandedCopy(
                ModuleDescription.plain("", List.of(FileSet.of(sources)), List.of(), libraries, List.of(), List.of()));
    }

    @Test
    void theCopyFollowsTheSourcesAndAnUnchangedFileKeepsItsTime() throws IOException {
        Files.writeString(sources.resolve("View.java"), VIEW);
        Files.writeString(sources.resolve("Old.java"), "class Old {}");
        Files.writeString(sources.resolve("module-info.java"), "module app {}");
        expand().writeTo(output, false);
        assertThat(FileTree.list(output, false)).containsOnlyKeys("Old.java", "View.java", "module-info.java");
        assertThat(output.resolve("View.java"))
                .content()
                .contains("Markup.child(label)")
                .doesNotContain("html(");

        FileTime longAgo = FileTime.fromMillis(1000);
        Files.setLastModifiedTime(output.resolve("View.java"), longAgo);
        expand().writeTo(output, true);
        assertThat(FileTree.list(output, false)).containsOnlyKeys("View.java");
        assertThat(Files.getLastModifiedTime(output.resolve("View.java"))).isEqualTo(longAgo);
    }

    @Test
    void sourcesWithNoTemplateAreLeftToTheBuildToolEvenIfTheyDoNotCompileYet() throws IOException {
        Files.writeString(sources.resolve("A.java"), "class A { Generated field; }");
        assertThat(expand().hasTemplates()).isFalse();
    }

    @Test
    void theCopyGetsLomboksSettingsFromAboveTheSources() throws IOException {
        Files.writeString(sources.resolve("lombok.config"), "outer");
        sources = Files.createDirectory(sources.resolve("java"));
        Files.writeString(sources.resolve("lombok.config"), "inner");

        expand().writeTo(output, false);

        assertThat(output.resolve("lombok.config")).hasContent("outer\ninner\n");
    }

    @Test
    void aMistakeInATemplatePointsAtTheUsersLine() throws IOException {
        Files.writeString(sources.resolve("View.java"), VIEW.replace("onclick", "onclik"));
        assertThatThrownBy(this::expand)
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.render(sources))
                                .contains("View.java:2:31", "Did you mean `onclick`?"));
    }
}
