package dev.jyew.junit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The run button: a project is compiled with no help from jyew, and its tests are started in a JVM of their own. */
class ExpandingListenerTest {
    private static final String LIBRARIES = System.getProperty("java.class.path");
    private static final String TEST = "src/test/java/app/CounterTest.java";

    @TempDir
    Path temp;

    private Sandbox project() {
        return Sandbox.copyOf("templates/default", temp.resolve("my app"))
                .write(
                        "src/main/java/app/Labels.java",
                        "package app; class Labels { static String of(String text) { return text; } }")
                .edit(Sandbox.COUNTER, "{label}", "{Labels.of(label)}")
                .edit(TEST, "class CounterTest {", """
                    class CounterTest {
                        record Pair(int a) {}

                        @Test
                        void hasATemplateOfItsOwn() {
                            try (var screen = Screen.of(dev.jyew.Jyew.html("<Counter label='Own'/>"))) {
                                assertEquals("Own: 0", screen.find("button").text());
                            }
                            assertEquals("{\\"a\\":1}", dev.jyew.format.Json.encode(dev.jyew.format.Codec.of(Pair.class), new Pair(1)));
                        }
                    """);
    }

    /** Returns the class path to run with. */
    private static String compile(Sandbox app, String compiler, String mainOutput, String testOutput) {
        String classPath = String.join(
                File.pathSeparator,
                app.path(testOutput).toString(),
                app.path(mainOutput).toString(),
                LIBRARIES);
        for (String set : List.of("main", "test")) {
            Path output = app.path(set.equals("main") ? mainOutput : testOutput);
            String[] arguments = Stream.concat(
                            Stream.of("--release", "17", "-g", "-nowarn", "-cp", classPath, "-d", output.toString()),
                            app.files("src/" + set).keySet().stream()
                                    .map(name ->
                                            app.path("src/" + set + "/" + name).toString()))
                    .toArray(String[]::new);
            ByteArrayOutputStream log = new ByteArrayOutputStream();
            PrintWriter writer = new PrintWriter(log, true, UTF_8);
            boolean hasCompiled = compiler.equals("javac")
                    ? ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments) == 0
                    : BatchCompiler.compile(
                            Stream.concat(Stream.of("-proc:none"), Stream.of(arguments))
                                    .toArray(String[]::new),
                            writer,
                            writer,
                            null);
            assertThat(hasCompiled).as(() -> log.toString(UTF_8)).isTrue();
        }
        return classPath;
    }

    @Test
    void aDirectoryAboveTheClassesDoesNotBringInAnotherProject() {
        Sandbox app = project();
        Sandbox.copyOf("templates/default", temp.resolve("another"));
        String classPath = compile(app, "javac", "target/classes", "target/test-classes");
        run(classPath + File.pathSeparator + temp, "app.CounterTest").succeeds();
    }

    private Running run(String classPath, String selected) {
        return new Running(
                temp,
                Map.of("CLASSPATH", classPath),
                List.of(Running.JAVA, "-XX:TieredStopAtLevel=1", IdeRunner.class.getName(), selected));
    }

    @ParameterizedTest
    @CsvSource({
        "javac, target/classes, target/test-classes, app.CounterTest, 2",
        "javac, out/production/classes, out/test/classes, app.CounterTest#countsClicks, 1",
        "ecj, target/classes, target/test-classes, app.CounterTest#hasATemplateOfItsOwn, 1",
        "ecj, bin/main, bin/test, app.CounterTest, 2"
    })
    void testsPassAndNoFileChanges(String compiler, String mainOutput, String testOutput, String selected, int count) {
        Sandbox app = project();
        String classPath = compile(app, compiler, mainOutput, testOutput);
        Map<String, String> before = app.files("");

        assertThat(run(classPath, selected).succeeds().output()).isEqualTo(count + " passed\n");
        assertThat(app.files("")).isEqualTo(before);
    }

    @Test
    void lombokWorksInAFileWithATemplate() {
        Sandbox app = project()
                .edit(
                        Sandbox.COUNTER,
                        "Labels.of(label)",
                        "new Box(label).getText()",
                        "    @Override",
                        "@lombok.Value static class Box { String text; }");

        assertThat(run(compile(app, "javac", "target/classes", "target/test-classes"), "app.CounterTest")
                        .succeeds()
                        .out())
                .isEqualTo("2 passed\n");
    }

    @Test
    void aMistakeInATemplateIsReportedAtItsLine() {
        Sandbox app = project().edit(Sandbox.COUNTER, "onclick=", "onclik=");

        assertThat(run(compile(app, "ecj", "target/classes", "target/test-classes"), "app.CounterTest")
                        .fails(1))
                .contains("Counter.java:15:25", "Did you mean `onclick`?");
    }
}
