package dev.jyew.expander.javac;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.expander.Snippet;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.Digest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edit compiles few files, and gives the classes of a clean build. */
class JavaBuildTest {
    private static final String PROGRAM = """
            Limits:   class Limits { static final int MAX = 1; static int twice(int n) { return 2 * n; } }
            Derived:  class Derived { static final int MORE = Limits.MAX + 1; }
            Reader:   class Reader { int most = Derived.MORE; }
            Doubler:  class Doubler { Object two = Limits.twice((short) 1); }
            Escaped:  class Escaped { int most = Limits.\\u004dAX; }
            Item:     record Item(String name) {}
            Order:    record Order(Item item) {}
            Api:      class Api { static Order order() { return null; } static int count() { return 0; } }
            Buyer:    class Buyer { Object name = Api.order().item().name(); }
            Tally:    class Tally { int count = Api.count(); }
            Saver:    class Saver { Object codec = dev.jyew.format.Codec.of(Order.class); }
            Base:     class Base { String label() { return ""; } }
            Labelled: interface Labelled { Object text(); }
            Middle:   abstract class Middle extends Base { }
            Leaf:     abstract class Leaf extends Middle implements Labelled { }
            Task:     interface Task { void run(); }
            Runner:   class Runner { static void start(Task task) {} }
            Starter:  class Starter { { Runner.start(() -> {}); } }
            Colour:   enum Colour { RED, GREEN }
            Painter:  class Painter { int of(Colour c) { return switch (c) { case RED -> 1; case GREEN -> 2; }; } }
            Chip:     record Chip(int size) implements Component { public Html view() { return html("<b>{size}</b>"); } }
            Page:     class Page { Html view() { return html("<Chip size={1}/>"); } }
            Lister:   class Lister { Object all = new ArrayList<String>(); }
            Bag:      class Bag implements Iterable<String> { public Iterator<String> iterator() { return null; } }
            Walker:   class Walker { { for (String each : new Bag()) {} } }
            """;

    private record Sources(Path root) {
        Sources write(String name, String text) {
            try {
                Files.createDirectories(root.resolve(name).getParent());
                Files.writeString(root.resolve(name), text);
            } catch (IOException error) {
                throw new UncheckedIOException(error);
            }
            return this;
        }

        void edit(String name, String before, String after) {
            String text = SourceText.read(root.resolve(name), 1).text();
            assertThat(text).contains(before);
            write(name, text.replaceFirst(Pattern.quote(before), after));
        }

        Sources delete(String name) {
            assertThat(root.resolve(name).toFile().delete()).isTrue();
            return this;
        }
    }

    @TempDir
    Path root;

    private Sources sources;
    private JavaBuild build;
    private Map<Path, JavaBuild.Unit> last;

    @BeforeEach
    void compileAll() {
        sources = new Sources(root);
        PROGRAM.lines().map(line -> line.split(": +", 2)).forEach(file -> write(file[0], file[1]));
        build = new JavaBuild(List.of(root), Snippet.CLASS_PATH, CompilerSettings.DEFAULT, true);
        last = build.update();
    }

    @AfterEach
    void close() {
        build.close();
    }

    private void write(String name, String code) {
        sources.write(
                name + ".java",
                "package app; import java.util.*; import dev.jyew.*; import static dev.jyew.Jyew.*; " + code);
    }

    /** Updates the build, checks it against a clean one, and returns the names of the files that were compiled. */
    @SuppressWarnings("ReferenceEquality") // A file that is not compiled keeps its very unit.
    private String compiled() {
        Map<Path, JavaBuild.Unit> before = last;
        last = build.update();
        try (JavaBuild clean = new JavaBuild(List.of(root), Snippet.CLASS_PATH, CompilerSettings.DEFAULT, true)) {
            assertThat(digests(last)).isEqualTo(digests(clean.update()));
        }
        return String.join(
                " ",
                last.keySet().stream()
                        .filter(file -> last.get(file) != before.get(file))
                        .map(file -> file.getFileName().toString().replace(".java", ""))
                        .toList());
    }

    private static Map<String, String> digests(Map<Path, JavaBuild.Unit> units) {
        Map<String, String> digests = new TreeMap<>();
        units.values().forEach(unit -> unit.classes().forEach((name, bytes) -> digests.put(name, Digest.of(bytes))));
        return digests;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Limits | 2 * n       | n + n                                            | Limits
            Limits | static int twice | static void unused() {} static int twice | Limits
            Limits | MAX = 1     | MAX = 2                                          | Derived Escaped Limits Reader
            Limits | static int twice | static long twice(short n) { return n; } static int twice | Doubler Limits
            Item   | String name | String name, int size                            | Api Buyer Item Order Saver
            Base   | String label| public String text                               | Base Leaf Middle
            Task   | run         | go                                               | Runner Starter Task
            Chip   | int size    | long size                                        | Chip Page
            Bag    | public Iter | public ListIter                                  | Bag Walker
            Limits | class Limits| class ArrayList<T> {} class Limits               | Limits Lister
            """)
    void onlyTheFilesThatCanSeeAnEditAreCompiled(String file, String before, String after, String expected) {
        sources.edit(file + ".java", before, after);
        assertThat(compiled()).isEqualTo(expected);
    }

    @Test
    void aNewFileOrADeletedOneCompilesThoseThatHaveItsName() {
        write("Unrelated", "class Unrelated {}");
        assertThat(compiled()).isEqualTo("Unrelated");
        write("ArrayList", "class ArrayList<T> {}");
        assertThat(compiled()).isEqualTo("ArrayList Lister");
        sources.delete("ArrayList.java");
        assertThat(compiled()).isEqualTo("Lister");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Colour | GREEN        | GREEN, BLUE               | Painter
            Chip   | int size     | int size, String title    | Page
            Api    | count        | total                     | Tally
            Tally  | class Tally  | class Task {} class Tally | Task
            """)
    void anErrorThatAnEditCausesElsewhereIsFoundAndGoesWithItsUndo(
            String file, String before, String after, String broken) {
        sources.edit(file + ".java", before, after);
        assertThatThrownBy(build::update)
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.diagnostics())
                                .anyMatch(error -> error.span().file().endsWith(broken + ".java")));
        sources.edit(file + ".java", after, before);
        assertThat(compiled()).isEmpty();
    }

    @Test
    void aClassCanMoveWhileAnUnchangedFileNamesIt() {
        sources.write("one/Thing.java", "package one; public class Thing { public int size; }")
                .write("one/Stays.java", "package one; class Stays {}")
                .write("two/Stays.java", "package two; class Stays {}")
                .write("Maker.java", "package app; import one.*; import two.*; class Maker { static Thing made; }");
        write("Shop", "class Shop { static Maker maker; }");
        write("User", "class User { int size = Shop.maker.made.size; }");
        compiled();
        sources.delete("one/Thing.java")
                .write("two/Thing.java", "package two; public class Thing { public int size; }");
        sources.edit("User.java", "made.size", "made.size + 1");
        assertThat(compiled()).isEqualTo("Maker User Thing");

        sources.delete("one/Stays.java");
        assertThatThrownBy(build::update).hasMessageContaining("one");
    }

    @Test
    void anErrorGoesWhenAConstantSeveralFilesAwayChanges() {
        write("Outer", "class Outer { static final int MOST = Derived.MORE + 1; }");
        write("User", "class User { void on(int n) { switch (n) { case Outer.MOST: } } }");
        compiled();
        sources.edit("User.java", "MOST:", "MOST: case 3:");
        assertThatThrownBy(build::update).hasMessageContaining("duplicate case label");
        sources.edit("Limits.java", "MAX = 1", "MAX = 5");
        assertThat(compiled()).contains("Derived", "Outer", "User");
    }

    @Test
    void aDefaultOnAnAccessorReachesTheTagsThatLeaveThePropOut() {
        sources.edit("Chip.java", "public Html", "@Default(\"1\") public int size() { return size; } public Html");
        sources.edit("Page.java", " size={1}", "");
        compiled();
        sources.edit("Chip.java", "\"1\"", "\"2\"");
        assertThat(compiled()).isEqualTo("Chip Page");
    }

    @Test
    void aSecondSaveWithTheSameTimeAndSizeIsSeen() throws IOException {
        Path file = root.resolve("Limits.java");
        FileTime time = FileTime.fromMillis(System.currentTimeMillis() + 60_000);
        Files.setLastModifiedTime(file, time);
        build.update();
        sources.edit("Limits.java", "2 * n", "3 * n");
        Files.setLastModifiedTime(file, time);
        assertThat(compiled()).isEqualTo("Limits");
    }
}
