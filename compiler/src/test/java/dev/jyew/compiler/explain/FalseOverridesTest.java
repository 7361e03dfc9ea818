package dev.jyew.compiler.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FalseOverridesTest {
    @ParameterizedTest
    @CsvSource({"lib, '', 1", "lib, protected, 0", "lib, private, 0", "app, '', 0"})
    void onlyAPackagePrivateMethodOfAnotherPackageIsWarnedOf(String place, String access, int count, @TempDir Path temp)
            throws IOException {
        String base = "package %s; public class Base { %s int size() { return 1; } }".formatted(place, access);
        String sub =
                "package app; class Middle extends %s.Base {}\nclass Sub extends Middle { public int size() { return 2; } }"
                        .formatted(place);
        Path subFile = Files.writeString(temp.resolve("Sub.java"), sub);
        String baseFile = Files.writeString(temp.resolve("Base.java"), base).toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", temp.toString(), baseFile, subFile.toString()))
                .isZero();
        Map<String, byte[]> classes = new HashMap<>();
        for (String name : List.of(place + ".Base", "app.Middle", "app.Sub")) {
            classes.put(name, Files.readAllBytes(temp.resolve(name.replace('.', '/') + ".class")));
        }

        List<Diagnostic> warnings = new DifferenceWarnings()
                .find(classes, new Reach(Set.of(), Map.of()), name -> new SourceText(subFile, sub));

        assertThat(warnings).hasSize(count).allSatisfy(warning -> {
            assertThat(warning.message()).contains("`size` overrides the package-private method of lib.Base");
            assertThat(warning.span().line()).isEqualTo(2);
        });
    }
}
