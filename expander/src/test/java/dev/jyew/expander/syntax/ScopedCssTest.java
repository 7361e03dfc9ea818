package dev.jyew.expander.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.report.Problems;
import dev.jyew.expander.report.SourceText;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopedCssTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
        color: red; &:hover { color: blue }                        => .c{color:red}.c:hover{color:blue}
        a, > b { top: 0; i & { top: 1px } }                        => .c a,.c > b{top:0}i :is(.c a,.c > b){top:1px}
        @media (width > 1px) { top: 0; a { top: 1px } }            => @media (width > 1px){.c{top:0}.c a{top:1px}}
        animation: spin 1s; @keyframes spin { to { top: 0 } }      => .c{animation:spin-c 1s}@keyframes spin-c{to{top:0}}
        @global { body { margin: 0; a { top: 0 } } }               => body{margin:0}body a{top:0}
        content: '};&'; /* x */ background: url(a;b); [a='&,'] {b: c} => .c{content:'};&';background:url(a;b)}.c [a='&,']{b:c}
        """)
    void flattens(String rules, String expected) {
        String literal = "\"" + rules + "\"";
        Problems problems = new Problems(new SourceText(Path.of("App.java"), literal));

        String css = ScopedCss.of(CssParser.parse(new Literal(Chars.of(literal, 0, literal.length())), problems), "c");

        assertThat(problems.list()).isEmpty();
        assertThat(css.replace("\n", "")).isEqualTo(expected);
    }

    @Test
    void anEscapedQuoteDoesNotEndASelectorsString() {
        flattens("[title='a\\\\'&,b'] { color: red }", ".c [title='a\\'&,b']{color:red}");
    }
}
