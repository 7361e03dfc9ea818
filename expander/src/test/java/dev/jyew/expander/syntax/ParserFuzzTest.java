package dev.jyew.expander.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.lower.Lowering;
import dev.jyew.expander.lower.Naming;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Problems;
import dev.jyew.expander.report.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.*;

class ParserFuzzTest {
    private static final String VALID = """
        <ul class="a {b}" {c} {...d} onclick={e -> { f("}", '\\''); }} class:x={y}><input bind:value={z}>
            // a comment
            @var n = 1; <!-- c --> {/* c */} &amp; <br> <@{t}>x</@> <>y</>
            @for (var i : items) { <Row key={i} cell={c -> <td>{c}</td>}>k</Row> }
            @if (a < b) <b>x</b> @else if (c) { y } @else { {html("<i>{z}</i>")} }
            @switch (k) { @case A, B -> { a } @default -> <p class={css("top: 0; &:hover, a[b='c'] { @media (x) { top: 1px } }")}/> }
            <table><tr><td>{Codec.of(A.class)}</td></tr></table><style>a{}</style><textarea>{t}</textarea>
        </ul>
        """;
    private static final List<String> SCRAPS = List.of(
            "<",
            ">",
            "</",
            "/>",
            "{",
            "}",
            "(",
            ")",
            "\"",
            "'",
            "\\",
            "@",
            "@if (",
            "@else",
            "\n",
            "/*",
            "//",
            "\\\"\"\"",
            "\\u00",
            "=",
            ";",
            "->",
            "😀");

    private static List<Diagnostic> read(String template) {
        String literal = "\"\"\"\n" + template + "\"\"\"";
        Problems problems = new Problems(new SourceText(Path.of("App.java"), literal));
        List<MarkupNode> nodes =
                MarkupParser.parse(new Literal(Chars.of(literal, 0, literal.length())), problems, name -> true);
        assertThat(new Naming().add("", new Lowering(problems).html(nodes))).isNotEmpty();
        Tolerance tolerance = new Tolerance(new Tolerance.Caret(literal.length() / 2, "()"), Set.of());
        List<MarkupNode> guessed = MarkupParser.parseTolerantly(
                new Literal(Chars.of(literal, 0, literal.length())), problems.source(), name -> true, tolerance);
        assertThat(new Lowering(new Problems(problems.source())).html(guessed)).isNotEmpty();
        assertThat(tolerance.tokens())
                .allMatch(token -> token.start() <= token.end() && token.end() <= literal.length());
        return problems.list();
    }

    @Example
    void theUnchangedTemplateIsValid() {
        assertThat(read(VALID)).isEmpty();
    }

    @Property(tries = 5000, seed = "20")
    void aMutatedTemplateGivesATreeOrADiagnostic(@ForAll Random random) {
        StringBuilder text = new StringBuilder(VALID);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int removed = random.nextInt(10) == 0 ? text.length() : random.nextInt(4);
            text.replace(
                    at,
                    Math.min(text.length(), at + removed),
                    random.nextBoolean() ? "" : SCRAPS.get(random.nextInt(SCRAPS.size())));
        }

        assertThat(read(text.toString()))
                .allSatisfy(error -> assertThat(error.render(Path.of(""))).contains("App.java:", "^", "hint: "));
    }
}
