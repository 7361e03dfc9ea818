package dev.jyew.compiler.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which classes must be compiled again although their class files are the same. */
class ChangesTest {
    private static final String SOURCE = """
            interface Mark {}
            class Base { int first; static int count; String name() { return "base"; } }
            class Sub extends Base { int own; }
            class Reads { int of(Sub sub) { return sub.own; } }
            class Calls { String of(Sub sub) { return sub.name(); } }
            class Counts { int of() { return Base.count; } }
            class Passes { Object of(Sub sub) { return sub; } }
            class Apart { int of() { return 1; } }
            """;

    @TempDir
    Path temp;

    private Map<String, byte[]> compile(String source) {
        Path file = new Sandbox(temp).write("All.java", source).path("All.java");
        try (JavaBuild java = new JavaBuild(List.of(temp), List.of(), CompilerSettings.DEFAULT, true)) {
            return java.update().get(file).classes();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "base"       | "other"                                | Base                               | ''
            "base"; }    | "base"; } void unused() {}             | Base Sub                           | Base Sub
            int first;   | int first, second;                     | Base Counts Reads Sub              | Base Sub
            count;       | count = 1;                             | Base Counts Reads Sub              | Base Sub
            int own;     | int own; String name() { return ""; }  | Calls Sub                          | Sub
            String name  | final String name                      | Base Calls Sub                     | Base Sub
            class Base { | class Base implements Mark {           | Base Calls Counts Passes Reads Sub | Base Sub
            """)
    void anEditMakesStaleWhatHasItsFactsBuiltIn(String before, String after, String stale, String reshaped) {
        Changes changes = Changes.between(compile(SOURCE), compile(SOURCE.replace(before, after)), ClassShape::of);
        assertThat(String.join(" ", new TreeSet<>(changes.stale()))).isEqualTo(stale);
        assertThat(String.join(" ", new TreeSet<>(changes.reshaped()))).isEqualTo(reshaped);
    }
}
