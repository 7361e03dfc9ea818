package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.expander.report.SourceText;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaOnLineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            return html("<p id={ a }>😀 {b.c()} @if (d) <br></p>");  | a,b.c(),d
            return user.isAdmin() ? html("<b>{a}</b>") : null;       | ''
            return html("<b>{a}</b>").equals(user.name());           | ''
            return a.b();                                            | ''
            """)
    void onlyALineThatIsAllTemplateNarrowsToItsHoles(String line, String holes) {
        SourceText source = new SourceText(
                Path.of("A.java"), "import static dev.jyew.Jyew.*; class A { Object f() {\n    " + line + "\n}}");

        assertThat(Templates.javaOnLine(source, 2).stream()
                        .map(span ->
                                source.text().substring(source.startOf(span), source.startOf(span) + span.length()))
                        .collect(Collectors.joining(",")))
                .isEqualTo(holes);
    }
}
