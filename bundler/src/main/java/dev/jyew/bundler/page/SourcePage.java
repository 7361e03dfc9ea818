package dev.jyew.bundler.page;

import dev.jyew.bundler.asset.AssetTag;
import dev.jyew.bundler.asset.Emitter;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.tools.CssMinifier;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.*;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * The source HTML, with the positions at which the build inserts markup. An HTML parser finds those positions, but the
 * output is made by splicing text, so the rest of the page stays as it was written and inserted markup is never parsed.
 */
public final class SourcePage {
    public static final int MAX_MEGABYTES = 8;

    /** Matches the end tags that close a page. Additions to the body go just before them. */
    public static final Pattern TAIL = Pattern.compile("(?is)</(?:body|html)\\s*>(?:\\s++|<!--.*?-->|</html\\s*>)*+$");

    private static final Set<String> KEEPS_SPACE = Set.of("pre", "textarea", "listing");

    /**
     * Replaces a range of the source: with the markup of the asset if {@code tag} is set, and otherwise with
     * {@code text}.
     */
    private record Splice(
            int start, int end, String text, @Nullable AssetTag tag) {}

    private final SourceText source;
    private final Document document;
    private final List<Splice> splices = new ArrayList<>();
    private final int headEnd;
    private final int bodyEnd;

    public SourcePage(Emitter emitter) {
        BuildConfig config = emitter.config();
        require(config);
        SourceText text = SourceText.read(config.html(), MAX_MEGABYTES);
        Document parsed = parse(text);
        for (Optional<Range> open = selfClosedScript(parsed, text);
                open.isPresent();
                open = selfClosedScript(parsed, text)) {
            int end = open.get().endPos();
            Diagnostic problem = new Diagnostic(
                    !config.allowSelfClosingScript(),
                    "A `<script/>` does not close itself: a browser would take the rest of the page for its text.",
                    text.span(open.get().startPos(), end),
                    "Write `<script ...></script>`.");
            if (problem.isError()) {
                throw new Failure(List.of(problem));
            }
            emitter.workspace().warn(problem);
            text = new SourceText(
                    text.file(),
                    text.text().substring(0, end - 2) + "></script>"
                            + text.text().substring(end));
            parsed = parse(text);
        }
        source = text;
        document = parsed;
        findAssets(config);
        headEnd = findHeadEnd();
        Matcher tail = TAIL.matcher(source.text());
        bodyEnd = Math.max(headEnd, tail.find() ? tail.start() : source.text().length());
        declareEncoding(!config.prerender().isEmpty());
        if (config.minify()) {
            minify(emitter);
        }
    }

    public static void require(BuildConfig config) {
        if (!Files.isRegularFile(config.html())) {
            throw new Failure(
                    config.html() + " does not exist.",
                    "Run jyew in a project's directory, or name one with --config. `jyew new app` makes a project.");
        }
    }

    /** Lists the existing files and directories that the page's asset tags refer to, without building the assets. */
    public static List<Path> namedFiles(BuildConfig config) {
        return !Files.isRegularFile(config.html())
                ? List.of()
                : parse(SourceText.read(config.html(), MAX_MEGABYTES))
                        .select("[data-trunk]:not([rel=java], [rel=rust])")
                        .stream()
                        .map(element -> element.attr("href") + element.attr("src"))
                        .flatMap(value -> AssetTag.namedPath(config.sourceDirectory(), value).stream())
                        .filter(Files::exists)
                        .toList();
    }

    private static Document parse(SourceText text) {
        return Jsoup.parse(text.text(), "", Parser.htmlParser().setTrackPosition(true));
    }

    private static Optional<Range> selfClosedScript(Document document, SourceText text) {
        return document.select("script").stream()
                .filter(script -> script.tag().namespace().equals(Parser.NamespaceHtml))
                .map(Element::sourceRange)
                .filter(range -> text.text().startsWith("/>", range.endPos() - 2))
                .findFirst();
    }

    private static Map<String, String> attributesOf(Element element) {
        Map<String, String> attributes = new LinkedHashMap<>();
        element.attributes().forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        return attributes;
    }

    private static int endOf(Element element) {
        return Math.max(element.sourceRange().endPos(), element.endSourceRange().endPos());
    }

    private void findAssets(BuildConfig config) {
        for (Element element : document.select("link[data-trunk], script[data-trunk], base[data-trunk-public-url]")) {
            int start = element.sourceRange().startPos();
            int end = element.nameIs("script")
                    ? endOf(element)
                    : element.sourceRange().endPos();
            Map<String, String> attributes = attributesOf(element);
            if (element.nameIs("base")) {
                String target =
                        element.hasAttr("target") ? " target=\"" + Emitter.escape(element.attr("target")) + "\"" : "";
                splices.add(new Splice(
                        start, end, "<base href=\"" + Emitter.escape(config.publicUrl()) + "\"" + target + ">", null));
            } else {
                String kind = element.nameIs("script")
                        ? "script"
                        : element.attr("rel").strip().toLowerCase(Locale.ROOT);
                splices.add(new Splice(
                        start,
                        end,
                        "",
                        new AssetTag(kind, attributes, config.sourceDirectory(), source.span(start, end))));
            }
        }
    }

    /** Returns the offset after the head's last element or, if the page has no head, where one would start. */
    private int findHeadEnd() {
        int end = Math.max(0, document.head().sourceRange().endPos());
        for (Node child : document.head().childNodes()) {
            end = Math.max(end, child instanceof Element element ? endOf(element) : 0);
        }
        return Math.max(
                end,
                document.documentType() == null
                        ? 0
                        : document.documentType().sourceRange().endPos());
    }

    /**
     * Declares the page as UTF-8 where needed. The output is always UTF-8, whatever the source's encoding was, and a
     * static host may not send a charset.
     */
    private void declareEncoding(boolean isPrerendered) {
        List<Element> declarations = document.select("meta[charset], meta[http-equiv=content-type]");
        for (Element meta : declarations) {
            if (!(meta.attr("charset") + meta.attr("content"))
                    .toLowerCase(Locale.ROOT)
                    .contains("utf-8")) {
                splices.add(new Splice(
                        meta.sourceRange().startPos(), meta.sourceRange().endPos(), "<meta charset=\"utf-8\">", null));
            }
        }
        if (declarations.isEmpty() && (isPrerendered || source.text().chars().anyMatch(c -> c > 127))) {
            int headStart =
                    Math.min(headEnd, Math.max(0, document.head().sourceRange().endPos()));
            splices.add(new Splice(headStart, headStart, "<meta charset=\"utf-8\">", null));
        }
    }

    private void minify(Emitter emitter) {
        document.forEachNode(node -> {
            int start = node.sourceRange().startPos();
            int end = node.sourceRange().endPos();
            Element parent = node.parent() instanceof Element element ? element : document;
            if (start < 0
                    || end > source.text().length()
                    || start >= end
                    || parent.hasAttr("data-trunk")
                    || (start < bodyEnd && bodyEnd < end)) {
                return;
            }
            String text = source.text().substring(start, end);
            if (node instanceof Comment && text.startsWith("<!--")) {
                splices.add(new Splice(start, end, "", null));
            } else if (node instanceof TextNode
                    && !text.contains("<")
                    && parent.closest(String.join(",", KEEPS_SPACE)) == null) {
                splices.add(
                        new Splice(start, end, parent.nameIs("head") ? "" : text.replaceAll("[ \\t\\n]+", " "), null));
            } else if (node instanceof DataNode && parent.nameIs("style")) {
                splices.add(new Splice(start, end, CssMinifier.minify(text), null));
            } else if (node instanceof DataNode
                    && parent.nameIs("script")
                    && parent.attr("type").matches("|module|text/javascript")) {
                splices.add(new Splice(start, end, emitter.minifiedScript(text, source.span(start, end)), null));
            }
        });
    }

    public List<AssetTag> tags() {
        return splices.stream().map(Splice::tag).filter(Objects::nonNull).toList();
    }

    public Span start() {
        return source.span(0, 0);
    }

    /** The page, with markup in place of each tag and at the end of the head and of the body. */
    public String render(Function<AssetTag, String> markup, String forHead, String forBody) {
        List<Splice> all = new ArrayList<>(splices);
        all.add(new Splice(headEnd, headEnd, forHead, null));
        all.add(new Splice(bodyEnd, bodyEnd, forBody, null));
        all.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end));
        StringBuilder page = new StringBuilder();
        int copied = 0;
        for (Splice splice : all) {
            page.append(source.text(), copied, Math.max(copied, splice.start()))
                    .append(splice.tag() == null ? splice.text() : markup.apply(splice.tag()));
            copied = Math.max(copied, splice.end());
        }
        return page.append(source.text(), copied, source.text().length()).toString();
    }
}
