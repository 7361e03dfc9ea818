package conduit.backend;

import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

final class Markdown {
    private static final Parser PARSER = Parser.builder().build();

    /** An author's own HTML stays text, and a link cannot run a script. */
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder().escapeHtml(true).sanitizeUrls(true).build();

    private Markdown() {}

    static String toSafeHtml(String markdown) {
        return RENDERER.render(PARSER.parse(markdown));
    }
}
