package app;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.Arrays;

/** Random trees full of hostile text. The generator is written out, so that the JVM and the browser draw the same. */
final class Trees implements Component {
    private static final String[] PIECES = {
        "<", ">", "&", "\"", "'", " ", "\n", "\r\n", "\t", "&amp;", "&#x3c;", "<!--", "-->", "]]>", "<![CDATA[", "</textarea>", "</TITLE >", "</pre>", "</option>",
        "<img src=x onerror=alert(1)>", "<script>alert(1)</script>", "javascript:alert(1)", "\u00A0", "\u2028", "😀", "é", "$1", "\\", "{{x}}", "|", "a", "", "<!--/jyew-->"
    };

    private int seed;
    private boolean inSvg;

    private int next(int bound) {
        seed = seed * 1_103_515_245 + 12_345;
        return (seed >>> 12) % bound;
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (int count = next(4); count > 0; count--) {
            text.append(PIECES[next(PIECES.length)]);
        }
        return text.toString();
    }

    record Box(String label, Html children) implements Component {
        @Override
        public Html view() {
            return html("{label}<span data-label={label}>{children}</span>{label}");
        }
    }

    private Object foreign(int depth) {
        boolean outer = inSvg;
        inSvg = true;
        Object tree = tree(depth);
        inSvg = outer;
        return tree;
    }

    /** What could end a style is written as a CSS escape, so it is left out here; the tests on the JVM cover it. */
    private Object tree(int depth) {
        return switch (next(depth == 0 ? 9 : 15)) {
            case 0, 1 -> text();
            case 2 -> html("<a href={text()} title=\"{text()} {text()}\">{text()}{text()}</a>");
            case 3 -> html("<textarea>{text()}{text()}</textarea><pre>{text()}{text()}</pre>");
            case 4 -> html("<svg><title>{text()}</title><text x={next(9)}>{text()}</text>{Html.h(\"style\").children(text())}</svg>");
            case 5 -> html("<select><option value={text()}>{text()}</option></select>");
            case 6 -> html("<b style=\"--x: {text()}\" hidden={next(2) == 0} aria-label={text()}></b><br>");
            case 7 -> Html.h("style").children("/* a > b & " + text().replace(inSvg ? "<" : "</", "").replace("<!--", "").replace("\r", "") + " */");
            case 8 -> null;
            case 9 -> html("<div class={text()} class:on={next(2) == 0}>{tree(depth - 1)}{tree(depth - 1)}</div>");
            case 10 -> Arrays.asList(tree(depth - 1), tree(depth - 1), tree(depth - 1));
            case 11 -> html("<Box label={text()}>{tree(depth - 1)}</Box>");
            case 12 -> html("<table><tr><td>{tree(depth - 1)}</td></tr></table>");
            case 13 -> html("<svg><foreignObject><div>{foreign(depth - 1)}</div></foreignObject></svg>");
            default -> Html.h("x-y").attr("data-a", text()).children(tree(depth - 1), text());
        };
    }

    @Override
    public Html view() {
        seed = 2026;
        return html("@for (int i = 0; i < 400; i++) <section>{tree(4)}</section>");
    }
}
