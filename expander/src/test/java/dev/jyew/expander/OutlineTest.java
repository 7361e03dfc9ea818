package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.expander.javac.Javac;
import dev.jyew.expander.report.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which edits need a compile. */
class OutlineTest {
    private static final String MARKUP =
            "<p class={css(\"top: 0\")} onclick={() -> {}}>{a} and {b}</p>@if (c) {<Card n={1}>x</Card>}";

    private static Outline outline(String markup) {
        try (Javac javac = new Javac(List.of(), CompilerSettings.DEFAULT)) {
            return javac.parse(List.of(new SourceText(Path.of("App.java"), Snippet.app("", markup, ""))), Map.of())
                    .values()
                    .iterator()
                    .next()
                    .outline();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "and|or",
                "<p |<p id=x ",
                "{a} and {b}|<b>{b}</b> {a}",
                "top: 0|left: 1px",
                ">x<|><i>y</i><",
                "onclick|ondblclick"
            })
    void skeletonsAndRulesNeedNone(String from, String to) {
        Outline edited = outline(MARKUP.replace(from, to));

        assertThat(edited.shape()).isEqualTo(outline(MARKUP).shape());
        assertThat(edited).isNotEqualTo(outline(MARKUP));
        assertThat(edited.skeletons().keySet())
                .isEqualTo(outline(MARKUP).skeletons().keySet());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{a}|{a + 1}",
                "{a} and|and",
                "(c)|(!c)",
                "n={1}|n={2}",
                "n={1}|m={1}",
                "onclick|onkeyup",
                "{b}|{b}{b}"
            })
    void holesBlocksAndPropsNeedOne(String from, String to) {
        assertThat(outline(MARKUP.replace(from, to)).shape())
                .isNotEqualTo(outline(MARKUP).shape());
    }
}
