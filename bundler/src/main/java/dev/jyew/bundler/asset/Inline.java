package dev.jyew.bundler.asset;

import dev.jyew.bundler.tools.CssMinifier;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** {@code rel="inline"}: a file's text, in the page. */
record Inline(AssetTag tag) implements Asset {
    private String type() {
        String extension = tag.attributes().getOrDefault("href", "").strip().replaceAll(".*\\.", "");
        return tag.attributes().getOrDefault("type", extension).toLowerCase(Locale.ROOT);
    }

    @Override
    public Emitted emit(Emitter emitter) {
        String text = Emitter.text(tag.file());
        String markup =
                switch (type()) {
                    case "html", "svg" -> text;
                    case "css" ->
                        emitter.inline("style", Map.of(), emitter.minifies(tag) ? CssMinifier.minify(text) : text);
                    case "js", "mjs", "module" ->
                        emitter.inline(
                                "script",
                                type().equals("js") ? Map.of() : Map.of("type", "module"),
                                emitter.minifies(tag) ? emitter.minifiedScript(text, tag.span()) : text);
                    default ->
                        throw tag.failure(
                                "A file of type `" + type() + "` cannot be inlined.",
                                "Give it a `type`: html, svg, css, js, mjs or module.");
                };
        return new Emitted(markup, Map.of(), List.of(tag.file()));
    }

    @Override
    public boolean isStyle() {
        return type().equals("css");
    }
}
