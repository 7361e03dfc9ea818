package dev.jyew.compiler.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.expander.javac.JavaBuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which edits count as a change to a field's initializer. */
class AppSchemaTest {
    private static final String SOURCE = """
            class Cart {
                enum Size { S, M }
                static final java.util.List<String> NAMES = java.util.List.of("tea");
                final String given;
                final Object first = "first".trim();
                final Object size = Size.M;
                final Object made = make();
                final Object own = own();
                final Object derived = first + "!";
                final Object mapped = java.util.Optional.of(1).map(n -> n * 3000);
                final int local;
                final Object names = NAMES;
                final Runnable action = () -> System.out.println("acts");
                Cart(String given) { this.given = given; int n = 4000; local = n; }
                Object own() { return 2000; }
                static Object make() { return 1000; }
            }
            """;

    @TempDir
    Path temp;

    private final AppSchema.Reader schemas = new AppSchema.Reader();

    private Map<String, String> initializers(String source) throws IOException {
        Path file = Files.writeString(temp.resolve("Cart.java"), source);
        try (JavaBuild java = new JavaBuild(List.of(temp), List.of(), CompilerSettings.DEFAULT, true)) {
            return schemas.read(java.update().get(file).classes()).initializers();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            "first"            => "other"                          => Cart.derived Cart.first
            Size.M             => Size.S                           => Cart.size
            1000               => 1001                             => Cart.made
            2000               => 2001                             => Cart.own
            3000               => 3001                             => Cart.mapped
            4000               => 4001                             => Cart.local
            "tea"              => "milk"                           => Cart.names
            final String given => int added = 1; final String given => Cart.added
            { S, M }           => { XS, S, M }                     => ''
            "acts"             => "runs"                           => ''
            this.given         => given = given.trim(); this.given => ''
            """)
    void onlyTheFieldWhoseValueMayDifferHasANewDigest(String before, String after, String changed) throws IOException {
        Map<String, String> edited = new TreeMap<>(initializers(SOURCE.replace(before, after)));
        edited.entrySet().removeAll(initializers(SOURCE).entrySet());
        assertThat(String.join(" ", edited.keySet())).isEqualTo(changed);
    }
}
