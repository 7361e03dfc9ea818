package dev.jyew.internal.server;

import dev.jyew.internal.dom.Host;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a rendering into the text of an index.html, and leaves the rest of that as it is. */
public final class Document {
    private static final Pattern TITLE = Pattern.compile("(?is)<title\\b[^>]*>(.*?)</title\\s*>");
    private static final Pattern META = Pattern.compile("(?is)<meta\\b(?:[^>\"']|\"[^\"]*\"|'[^']*')*+>");
    private static final Pattern TAIL = Pattern.compile("(?is)</(?:body|html)\\s*>(?:\\s++|<!--.*?-->|</html\\s*>)*+$");
    private static final Pattern AFTER_HEAD = Pattern.compile("(?i)</head\\s*>|<body[\\s>]");
    private static final Pattern START_TAG =
            Pattern.compile("(?s)<!--.*?-->|<[a-zA-Z](?:[^>\"']|\"[^\"]*\"|'[^']*')*+>");

    private Document() {}

    /** Where an app goes: the end of the body, or the start of the element with an id. */
    public static int placeOf(String page, String selector) {
        if (selector.equals("body")) {
            Matcher tail = TAIL.matcher(page);
            return tail.find() ? tail.start() : page.length();
        }
        return START_TAG
                .matcher(page)
                .results()
                .filter(tag -> !tag.group().startsWith("<!") && selector.equals("#" + attribute(tag.group(), "id")))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The page has no element `" + selector + "`. Give \"body\", or an id such as \"#app\"."))
                .end();
    }

    private static String attribute(String tag, String name) {
        Matcher found = Pattern.compile("(?is)\\s" + name + "\\s*=\\s*(\"[^\"]*\"|'[^']*'|[^\\s>]+)")
                .matcher(tag);
        return found.find() ? found.group(1).replaceAll("(?s)^([\"'])(.*)\\1$", "$2") : "";
    }

    /**
     * Inserts the rendering into the page at {@code place}, between comments that tell hydration which nodes are the
     * app's.
     */
    public static String fill(String page, int place, Rendering rendering) {
        Matcher afterHead = AFTER_HEAD.matcher(page).region(0, place);
        int headEnd = afterHead.find() ? afterHead.start() : place;
        String head = page.substring(0, headEnd);
        for (Map.Entry<String, String> entry : rendering.heads().entrySet()) {
            head = withTag(head, entry.getKey(), entry.getValue());
        }
        String css = rendering.css(true);
        return head + (css.isEmpty() ? "" : "<style>" + css + "</style>") + page.substring(headEnd, place)
                + "<!--jyew-->" + rendering.html() + "<!--/jyew-->" + page.substring(place);
    }

    /**
     * Sets the title or a meta tag in the head. The tag records the page's original value, which the browser restores
     * when no component sets one.
     */
    private static String withTag(String head, String name, String content) {
        Optional<MatchResult> old = name.equals(Host.TITLE)
                ? TITLE.matcher(head).results().findFirst()
                : META.matcher(head)
                        .results()
                        .filter(meta ->
                                attribute(meta.group(), namingAttribute(name)).equals(name))
                        .findFirst();
        String own = old.map(found -> name.equals(Host.TITLE) ? found.group(1) : attribute(found.group(), "content"))
                .orElse("");
        String tag = tag(name, content)
                .replaceFirst(
                        "^<\\w+",
                        "$0" + Matcher.quoteReplacement(" data-jyew=\"" + own.replace("\"", "&quot;") + "\""));
        return old.map(found -> head.substring(0, found.start()) + tag + head.substring(found.end()))
                .orElse(head + tag);
    }

    private static String namingAttribute(String name) {
        return name.matches("(og|article|fb):.*") ? "property" : "name";
    }

    /** Returns the title element for {@link Host#TITLE}, and a meta tag for any other name. */
    public static String tag(String name, String content) {
        return name.equals(Host.TITLE)
                ? Escaping.text(content, new StringBuilder("<title>")) + "</title>"
                : Escaping.attribute(
                                "content",
                                content,
                                Escaping.attribute(namingAttribute(name), name, new StringBuilder("<meta")))
                        + ">";
    }
}
