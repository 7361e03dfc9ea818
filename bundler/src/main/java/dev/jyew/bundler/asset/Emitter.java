package dev.jyew.bundler.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.tools.Tools;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.system.Digest;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names, links and minifies assets, by the build's settings. */
public final class Emitter {
    private static final int MAX_TEXT_MEGABYTES = 64;

    final BuildConfig config;
    final Tools tools;
    final Workspace workspace;
    private final List<Diagnostic> warnings = new ArrayList<>();

    public Emitter(BuildConfig config, Tools tools, Workspace workspace) {
        this.config = config;
        this.tools = tools;
        this.workspace = new RecordingWorkspace(workspace, warnings);
    }

    public BuildConfig config() {
        return config;
    }

    /** Returns the warnings since the last call. A part of the site keeps its own, since a later build may reuse that part. */
    public List<Diagnostic> takeWarnings() {
        List<Diagnostic> taken = List.copyOf(warnings);
        warnings.clear();
        return taken;
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Whether index.html has an import map, with which the browser resolves the names of packages itself. */
    public boolean pageHasImportMap() {
        return text(config.html()).contains("importmap");
    }

    static String text(Path file) {
        return SourceText.read(file, MAX_TEXT_MEGABYTES).text();
    }

    /** Returns a file's path in the site. If {@code filehash} is on, the name includes a digest of the bytes. */
    public String name(AssetTag tag, String fileName, byte[] bytes) {
        int dot = fileName.lastIndexOf('.') > 0 ? fileName.lastIndexOf('.') : fileName.length();
        return tag.targetDirectory()
                + fileName.substring(0, dot)
                + (config.filehash() ? "-" + Digest.of(bytes) : "")
                + fileName.substring(dot);
    }

    public String url(String path) {
        return config.publicUrl() + encode(path);
    }

    public static String encode(String path) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }

    /** Returns a start tag that refers to a file, with the nonce and the integrity hash of the file's {@code bytes}. */
    public String reference(String element, Map<String, String> attributes, AssetTag tag, byte[] bytes) {
        Map<String, String> all = new LinkedHashMap<>(attributes);
        String algorithm = tag.attributes().getOrDefault("data-integrity", config.integrity() ? "sha384" : "none");
        if (!algorithm.matches("none|sha(256|384|512)")) {
            throw tag.failure(
                    "There is no data-integrity called `" + algorithm + "`.", "Use sha256, sha384, sha512 or none.");
        } else if (!algorithm.equals("none")) {
            all.put(
                    "integrity",
                    algorithm + "-"
                            + Base64.getEncoder()
                                    .encodeToString(Digest.start("SHA-" + algorithm.substring(3))
                                            .digest(bytes)));
            if (config.publicUrlHasHost()) {
                all.putIfAbsent("crossorigin", "anonymous");
            }
        }
        return startTag(element, all);
    }

    public String startTag(String element, Map<String, String> attributes) {
        Map<String, String> all = new LinkedHashMap<>(attributes);
        if (config.nonce() != null) {
            all.putIfAbsent("nonce", config.nonce());
        }
        StringBuilder tag = new StringBuilder("<" + element);
        all.forEach((name, value) ->
                tag.append(' ').append(name).append(value.isEmpty() ? "" : "=\"" + escape(value) + "\""));
        return tag + ">";
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;");
    }

    /** Builds an ordered map from alternating names and values. */
    public static Map<String, String> attributes(String... pairs) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            attributes.put(pairs[i], pairs[i + 1]);
        }
        return attributes;
    }

    /** Emits a file, with the {@code <link>} that loads it. */
    public Emitted linked(AssetTag tag, String rel, String fileName, byte[] bytes, List<Path> inputs) {
        String path = name(tag, fileName, bytes);
        Map<String, String> attributes = attributes("rel", rel, "href", url(path));
        attributes.putAll(tag.passedOn());
        return new Emitted(reference("link", attributes, tag, bytes), Map.of(path, Content.of(bytes)), inputs);
    }

    /** Emits a file, with the {@code <script>} that loads it. */
    Emitted script(AssetTag tag, String fileName, byte[] bytes, List<Path> inputs) {
        String path = name(tag, fileName, bytes);
        Map<String, String> attributes = attributes("src", url(path));
        attributes.putAll(tag.passedOn());
        String markup = reference("script", attributes, tag, bytes) + "</script>";
        return new Emitted(markup, Map.of(path, Content.of(bytes)), inputs);
    }

    /** Emits a stylesheet that accompanies another asset, in that asset's directory. Emits nothing for empty CSS. */
    public Emitted companionSheet(AssetTag tag, String fileName, byte[] css) {
        return css.length == 0 ? Emitted.NOTHING : linked(tag.forCompanion(), "stylesheet", fileName, css, List.of());
    }

    /** Emits CSS that a tool has generated, as a file or, with {@code data-inline}, as a {@code <style>} element. */
    Emitted generatedSheet(AssetTag tag, String css, List<Path> inputs) {
        return tag.has("data-inline")
                ? new Emitted(inline("style", tag.passedOn(), css), Map.of(), inputs)
                : linked(
                        tag,
                        "stylesheet",
                        tag.file().getFileName().toString().replaceAll("\\.[^.]*$", "") + ".css",
                        css.getBytes(UTF_8),
                        inputs);
    }

    /**
     * Returns an inline {@code <style>} or {@code <script>}, with the text escaped so that it cannot close the element.
     */
    public String inline(String element, Map<String, String> attributes, String text) {
        String safe = text.replaceAll("(?i)</(" + element + ")", "<\\\\/$1");
        return startTag(element, attributes) + (element.equals("script") ? safe.replace("<!--", "\\x3C!--") : safe)
                + "</" + element + ">";
    }

    boolean minifies(AssetTag tag) {
        return config.minify() && !tag.has("data-no-minify");
    }

    public String minifiedScript(String script, @Nullable Span place) {
        return tools.minifyScript(script).orElseGet(() -> {
            workspace.warn(Diagnostic.warning("This script could not be parsed, so it is not minified.", place, null));
            return script;
        });
    }
}
