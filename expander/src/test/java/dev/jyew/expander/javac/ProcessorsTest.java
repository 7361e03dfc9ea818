package dev.jyew.expander.javac;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.jyew.expander.Snippet;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.FilePatterns;
import dev.jyew.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.*;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Annotation processors, and the other settings of the compiler, in a build that is kept up to date. */
class ProcessorsTest {
    private static final List<Path> CLASS_PATH = Snippet.classPathWith(lombok.Data.class, org.mapstruct.Mapper.class);
    private static final List<Path> PROCESSORS = Stream.of(lombok.Data.class, org.mapstruct.ap.MappingProcessor.class)
            .map(Snippet::locationOf)
            .toList();

    @TempDir
    Path root;

    private void write(String name, String declaration) throws IOException {
        Files.writeString(root.resolve(name + ".java"), "package app; import dev.jyew.*;\n" + declaration);
    }

    private void view(String markup) throws IOException {
        write(
                "App",
                "public record App() implements Component { public Html view() {\nreturn Jyew.html(\"\"\"\n" + markup
                        + "\"\"\"); } }");
    }

    private JavaBuild build(List<Path> processors, String... named) {
        return new JavaBuild(
                List.of(root),
                CLASS_PATH,
                new CompilerSettings(List.of(), processors, List.of(named), List.of()),
                false);
    }

    private static String shown(JavaBuild build) {
        Map<String, byte[]> classes = new HashMap<>();
        build.update().values().forEach(unit -> classes.putAll(unit.classes()));
        try (Screen screen = Screen.of(Snippet.load(classes))) {
            return screen.html();
        }
    }

    private String errors(JavaBuild build) {
        return catchThrowableOfType(Failure.class, build::update).render(root);
    }

    @Test
    void lomboksMembersWorkInHolesAndFollowAnEdit() throws IOException {
        write("Tea", "@lombok.Value class Tea { String name; }");
        view("{new Tea(\"Assam\").getName()}");
        try (JavaBuild build = build(PROCESSORS)) {
            assertThat(shown(build)).isEqualTo("Assam");

            write("Tea", "@lombok.Value class Tea { String title; }");
            assertThat(errors(build)).contains("getName", "App.java:4:");

            view("{new Tea(\"Assam\").getTitle()} {new Tea(\"Oolong\")}");
            assertThat(shown(build)).isEqualTo("Assam Tea(title=Oolong)");
        }
    }

    @Test
    void aMapperIsWrittenAgainWhenAClassThatItMapsChangesAndOnlyThen() throws IOException {
        write("Tea", "public record Tea(String name, int price) {}");
        write("Row", "public record Row(String name) {}");
        write("Rows", "@org.mapstruct.Mapper public interface Rows { Row of(Tea tea); }");
        view("{new RowsImpl().of(new Tea(\"Assam\", 3))}");
        try (JavaBuild build = build(PROCESSORS)) {
            assertThat(shown(build)).isEqualTo("Row[name=Assam]");

            write("Row", "public record Row(String name, int price) {}");
            assertThat(shown(build)).isEqualTo("Row[name=Assam, price=3]");

            JavaBuild.Unit mapper = build.update().get(root.resolve("Rows.java"));
            view("{new RowsImpl().of(new Tea(\"Oolong\", 4)).price()}");
            assertThat(shown(build)).isEqualTo("4");
            assertThat(build.update().get(root.resolve("Rows.java"))).isSameAs(mapper);

            Files.delete(root.resolve("Rows.java"));
            assertThat(errors(build)).contains("RowsImpl", "App.java:4:");
        }
    }

    @Test
    void aProcessorsOwnErrorIsAtItsLine() throws IOException {
        write(
                "Rows",
                "@org.mapstruct.Mapper interface Rows {\nThread of(java.time.Year year, int other); java.util.List<String> all(String one); }");
        try (JavaBuild build = build(PROCESSORS)) {
            assertThat(errors(build)).contains("Can't generate mapping method", "Rows.java:3:");
        }
    }

    @SupportedAnnotationTypes("java.lang.Deprecated")
    public static final class Throwing extends AbstractProcessor {
        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            throw new IllegalStateException("no luck");
        }
    }

    @Test
    void aProcessorThatThrowsIsNamedAndTheBuildRecovers() throws IOException {
        view("fine");
        write("Old", "@Deprecated class Old {}");
        try (JavaBuild build = build(List.of(Snippet.locationOf(Throwing.class)), Throwing.class.getName())) {
            assertThat(errors(build))
                    .contains("Throwing failed", "no luck", "hint:")
                    .doesNotContain("\tat ");

            write("Old", "class Old {}");
            assertThat(shown(build)).isEqualTo("fine");
        }
        try (JavaBuild build = build(PROCESSORS, "no.Such")) {
            assertThat(errors(build)).contains("cannot be loaded", "no.Such");
        }
    }

    @Test
    void sourcesAreReadInTheirEncodingWithTheirPatternsAndArguments() throws IOException {
        view("{Names.first()}");
        write("Broken", "not Java");
        Files.writeString(
                root.resolve("Names.java"),
                "package app; class Names { Names(int thé) {} static String first() { return Names.class.getDeclaredConstructors()[0].getParameters()[0].getName(); } }",
                ISO_8859_1);
        var rules = new CompilerSettings.Root(root, "ISO-8859-1", new FilePatterns(List.of(), List.of("**/Bro*.java")));
        var settings = new CompilerSettings(List.of("-parameters", "-Werror"), List.of(), List.of(), List.of(rules));
        try (JavaBuild build = new JavaBuild(List.of(root), CLASS_PATH, settings, false)) {
            assertThat(shown(build)).isEqualTo("thé");
        }
    }
}
