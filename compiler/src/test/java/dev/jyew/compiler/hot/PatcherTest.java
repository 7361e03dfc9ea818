package dev.jyew.compiler.hot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Target;
import dev.jyew.compiler.teavm.EntryPoint;
import dev.jyew.compiler.teavm.TeaVmBuild;
import dev.jyew.compiler.wasm.ModuleCheck;
import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.javac.MainMethod;
import dev.jyew.testsupport.Libraries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which edits are patched into a module. What the patched module does is tested in Chromium. */
class PatcherTest {
    private static final String SOURCE = """
        package app;
        public class Main {
            static int field;
            static int twice(int n) { return 2 * n; }
            static int unused() { return 1; }
            static String style() { return dev.jyew.Jyew.css("order: 1"); }
            public static void main(String[] args) {
                Runnable show = () -> dev.jyew.Jyew.mount(dev.jyew.Html.text("sum " + twice(3) + style()));
                show.run();
            }
        }
        """;

    @TempDir
    static Path root;

    private static JavaBuild java;
    private static TeaVmBuild wasm;

    @BeforeAll
    static void start() {
        java = new JavaBuild(List.of(root), Libraries.OF_AN_APP, true);
        wasm = new TeaVmBuild(Libraries.OF_AN_APP, new Options(Mode.HOT, Target.WASM, false, "en-US"));
    }

    @AfterAll
    static void stop() {
        java.close();
        wasm.close();
    }

    private static Map<String, byte[]> compile(String source) throws IOException {
        Files.writeString(root.resolve("Main.java"), source);
        Map<String, byte[]> classes =
                new HashMap<>(java.update().get(root.resolve("Main.java")).classes());
        EntryPoint entry = new EntryPoint(MainMethod.find(classes, null), true);
        classes.put(entry.className(), entry.classFile());
        return classes;
    }

    /** Starts from the original source, and returns its module. */
    private static byte[] original() throws IOException {
        Map<String, byte[]> classes = compile(SOURCE);
        return wasm.patch(classes)
                .orElseGet(() -> wasm.build(classes, "app.Main$JyewMain", name -> null, () -> false))
                .bytes();
    }

    /** Each edit brings in the number 123456789, so the module's code shows whether it has arrived. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            2 * n    => n > 1 ? n + 123456789 : 0           => true
            twice(3) => twice(twice(123456789))             => true
            "sum "   => "a new text " + twice(123456789)    => true
            return 1 => return Math.abs(field) + 123456789  => false
            """)
    void anEditThatLinksToNothingNewIsPatchedIntoAValidModule(String before, String after, boolean isReached)
            throws IOException {
        byte[] constant = {0x41, (byte) 0x95, (byte) 0x9A, (byte) 0xEF, 0x3A};
        assertThat(new String(original(), ISO_8859_1)).doesNotContain(new String(constant, ISO_8859_1));
        byte[] patched =
                wasm.patch(compile(SOURCE.replace(before, after))).orElseThrow().bytes();
        ModuleCheck.requireValid(patched);
        assertThat(new String(patched, ISO_8859_1).contains(new String(constant, ISO_8859_1)))
                .isEqualTo(isReached);
    }

    static Stream<Arguments> editsThatNeedAWholeBuild() {
        return Stream.of(
                Arguments.of("twice(3)", "twice(unused())"),
                Arguments.of("2 * n", "field"),
                Arguments.of("2 * n", "new java.util.BitSet(n).size()"),
                Arguments.of("show.run()", "show.run(); show = () -> {}"),
                Arguments.of("int field", "long field"),
                Arguments.of("+ style()", "+ \"\""),
                Arguments.of("2 * n", "\"" + "long ".repeat(3200) + "\".length()"));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("editsThatNeedAWholeBuild")
    void anyOtherEditIsRefused(String before, String after) throws IOException {
        original();
        assertThat(wasm.patch(compile(SOURCE.replace(before, after)))).isEmpty();
    }

    @Test
    void aPreloadThatHasTimeToFinishLeavesTheBuildWhole() throws IOException {
        try (TeaVmBuild fresh =
                new TeaVmBuild(Libraries.OF_AN_APP, new Options(Mode.HOT, Target.WASM, false, "en-US"))) {
            fresh.preload(() -> false);

            assertThat(fresh.build(compile(SOURCE), "app.Main$JyewMain", name -> null, () -> false)
                            .hostFunctions())
                    .contains("createText");
        }
    }
}
