package dev.jyew.e2e.hot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import java.nio.file.Path;
import java.util.stream.Stream;

/** An app of one file under {@code jyew serve}, in a tab. */
final class HotPage implements AutoCloseable {
    static final String MAIN = "src/main/java/app/Main.java";

    final Sandbox app;
    final Served served;
    final Tab tab;
    private int version;

    /** The markup is that of the root component, and the declarations are beside it. */
    HotPage(Path directory, String markup, String declarations) {
        app = Sandbox.copyOf("templates/default", directory).delete("src").write(MAIN, """
                package app;
                import static dev.jyew.Hooks.*;
                import static dev.jyew.Jyew.*;
                import dev.jyew.*;
                import java.util.*;
                public record Main() implements Component {
                %s
                    public Html view() {
                        return html(\"""
                            <h1 id=version>version {0}</h1>%s
                            \""");
                    }
                    public static void main(String[] args) { mount(new Main()); }
                }
                """.formatted(
                        declarations, markup));
        served = app.serve();
        tab = new Tab(served.url());
        tab.shows("#version", "version 0");
    }

    void clickAll(String selector) {
        tab.page.evaluate(
                "(selector) => document.querySelectorAll(selector).forEach((each) => each.click())", selector);
    }

    /** Makes the replacements, given in pairs, and waits until a new module shows. The console is cleared first. */
    void swap(String... pairs) {
        tab.warnings.clear();
        Stream<String> next = Stream.of("version {" + version + "}", "version {" + ++version + "}");
        app.edit(MAIN, Stream.concat(next, Stream.of(pairs)).toArray(String[]::new));
        tab.shows("#version", "version " + version);
        assertThat(tab.loads).isOne();
    }

    /** The elements have these texts, and hot reload has had nothing to say. */
    void shows(String selector, String... texts) {
        tab.shows(selector, texts);
        said();
    }

    void said(String... messages) {
        assertThat(tab.warnings)
                .containsExactlyElementsOf(
                        Stream.of(messages).map("jyew: "::concat).toList());
    }

    @Override
    public void close() {
        try (served) {
            tab.close();
        }
    }
}
