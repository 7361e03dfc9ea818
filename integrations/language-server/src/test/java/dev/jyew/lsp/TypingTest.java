package dev.jyew.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.lower.Lowering;
import dev.jyew.expander.report.Problems;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.syntax.Chars;
import dev.jyew.expander.syntax.Literal;
import dev.jyew.expander.syntax.MarkupParser;
import dev.jyew.expander.syntax.Tolerance;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Types the templates of each example character by character. The parser and the lowering get every state of the text.
 * The whole server gets a seeded sample of them, which {@code -Dtyping.states=N} makes larger.
 */
class TypingTest {
    private static final int STATES = Integer.getInteger("typing.states", 8);
    private static final Pattern TEXT_BLOCK = Pattern.compile("(?s)\\b(?:html|css)\\(\"\"\"\\n(.*?)\"\"\"\\)");

    private record State(String file, String marked) {}

    static Stream<String> examples() throws IOException {
        try (Stream<Path> all = Files.list(Running.ROOT.resolve("examples"))) {
            return all.filter(Files::isDirectory).map(each -> each.getFileName().toString()).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noStateOfTheTextStopsTheServer(String example, @TempDir Path directory) {
        Sandbox project = Sandbox.copyOf("examples/" + example, directory);
        Random random = new Random(Long.getLong("typing.seed", 1) + example.hashCode());
        List<Supplier<State>> inTemplates = new ArrayList<>();
        List<String> files = project.files("").keySet().stream()
                .filter(name -> name.endsWith(".java") && project.read(name).contains("html("))
                .toList();
        for (String file : files) {
            String text = project.read(file);
            TEXT_BLOCK
                    .matcher(text)
                    .results()
                    .forEach(block -> IntStream.range(block.start(1), block.end(1))
                            .forEach(typed -> {
                                parse(text.substring(block.start(1), typed));
                                // The rest of the template is either not typed yet, or there from the next line on.
                                for (int rest :
                                        List.of(block.end(1), Math.min(block.end(1), text.indexOf('\n', typed) + 1))) {
                                    inTemplates.add(() -> new State(
                                            file,
                                            text.substring(0, typed) + Editor.CARET + "\n" + text.substring(rest)));
                                }
                            }));
        }
        assertThat(inTemplates).isNotEmpty();
        try (Editor editor = new Editor(directory)) {
            for (int i = 0; i < STATES; i++) {
                String file = files.get(random.nextInt(files.size()));
                // One state in four is of a file that is typed from its start.
                State state = i % 4 == 0
                        ? new State(
                                file,
                                project.read(file)
                                                .substring(
                                                        0,
                                                        random.nextInt(project.read(file)
                                                                .length()))
                                        + Editor.CARET)
                        : inTemplates.get(random.nextInt(inTemplates.size())).get();
                editor.type(state.file, state.marked).completions();
                editor.tokens();
                editor.hover();
                assertThat(editor.bugs()).as(state.marked).isEmpty();
                editor.definitionLocations();
                editor.offersRename();
                editor.fixes();
                editor.type(state.file, project.read(state.file));
            }
            assertThat(editor.type("src/main/java/Last.java", "class Last { Object a = dev.jyew.Jyew.html(\"<‸\"); }")
                            .labels())
                    .contains("div");
        }
    }

    private static void parse(String typed) {
        String literal = "\"\"\"\n" + typed + "a\n\"\"\"";
        SourceText source = new SourceText(Path.of("App.java"), literal);
        Tolerance tolerance = new Tolerance(new Tolerance.Caret(typed.length() + 5, "()"), Set.of());
        new Lowering(new Problems(source))
                .html(MarkupParser.parseTolerantly(
                        new Literal(Chars.of(literal, 0, literal.length())), source, name -> true, tolerance));
        assertThat(tolerance.tokens().stream()
                        .allMatch(token ->
                                0 < token.start() && token.start() <= token.end() && token.end() < literal.length()))
                .as(typed)
                .isTrue();
    }
}
