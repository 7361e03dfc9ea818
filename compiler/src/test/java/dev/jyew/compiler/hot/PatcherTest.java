package dev.jyew.compiler.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.compiler.Libraries;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Target;
import dev.jyew.compiler.teavm.EntryPoint;
import dev.jyew.compiler.teavm.TeaVmBuild;
import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.javac.MainMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        EntryPoint entry = new EntryPoint(MainMethod.find(classes, null));
        classes.put(entry.className(), entry.classFile());
        return classes;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
        2 * n      => n > 1 ? n + n : 0           => true
        "sum "     => "a new text " + 5 + " "     => true
        twice(3)   => twice(twice(3))             => true
        return 1   => return Math.abs(field)      => true
        twice(3)   => twice(unused())             => false
        2 * n      => field                       => false
        2 * n      => new java.util.BitSet(n).size() => false
        show.run() => show.run(); show = () -> {} => false
        int field  => long field                  => false
        + style()  => + ""                        => false
        """)
    void onlyAnEditThatLinksToNothingNewIsPatched(String before, String after, boolean patched) throws IOException {
        if (wasm.patch(compile(SOURCE)).isEmpty()) {
            wasm.build(compile(SOURCE), "app.Main$JyewMain", name -> null, () -> false);
        }

        assertThat(wasm.patch(compile(SOURCE.replace(before, after))).isPresent())
                .isEqualTo(patched);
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
