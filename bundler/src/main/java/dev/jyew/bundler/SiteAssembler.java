package dev.jyew.bundler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.jyew.bundler.asset.Asset;
import dev.jyew.bundler.asset.AssetTag;
import dev.jyew.bundler.asset.Emitted;
import dev.jyew.bundler.asset.Emitter;
import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.config.BuildConfig.ScopedCssOutput;
import dev.jyew.bundler.page.Prerenderer;
import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.site.Site;
import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.system.Digest;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a draft and its app together as one site. An instance is for one use. */
final class SiteAssembler {
    /** Marks the stylesheets that an open page can swap. */
    private static final String STYLE_MARK = "data-jyew-style";

    private final Draft draft;
    private final BuildConfig config;
    private final Emitter emitter;
    private final boolean hot;

    private final List<Map<String, Content>> layers = new ArrayList<>();
    private final Map<String, Content> hashedFiles = new HashMap<>();
    private final Map<AssetTag, String> markup = new HashMap<>();
    private final List<String> styles = new ArrayList<>();

    /** The markup of the tags that cannot be swapped in an open page. A change to it forces a reload. */
    private final Map<AssetTag, String> fixedMarkup = new HashMap<>();

    private String forHead = "";
    private String forBody = "";

    SiteAssembler(Draft draft, Emitter emitter, boolean hot) {
        this.draft = draft;
        this.emitter = emitter;
        this.hot = hot;
        config = draft.config();
    }

    /** {@code edits} replace the style rules that some of the app's files were compiled with. */
    Bundle assemble(@Nullable BuiltApp app, Map<Path, Outline> edits) {
        draft.assets().forEach(this::addAsset);
        String appDigest = app == null ? "" : addApp(app, edits);
        String html = draft.page().render(tag -> markup.getOrDefault(tag, ""), forHead, forBody);
        layers.add(0, Map.of(config.htmlOutput(), Content.of(html.getBytes(UTF_8))));
        if (app != null && app.compiled().options().prerendered()) {
            Site files = new Site(List.copyOf(layers));
            layers.add(
                    0, new Prerenderer(app.compiled(), app.project(), config, files, emitter.workspace()).pages(html));
        }
        String pageDigest = Digest.of(config
                + appDigest
                + draft.assetsDigest()
                + draft.page().render(tag -> fixedMarkup.getOrDefault(tag, ""), "", ""));
        return new Bundle(
                new Site(layers), draft, app, edits, pageDigest, styles, config.filehash() ? hashedFiles : Map.of());
    }

    private void addAsset(Asset asset, Emitted emitted) {
        layers.add(emitted.files());
        hashedFiles.putAll(emitted.markup().isEmpty() ? Map.of() : emitted.files());
        if (!asset.isStyle()) {
            markup.put(asset.tag(), emitted.markup());
            fixedMarkup.put(asset.tag(), emitted.markup());
        } else if (hot) {
            markup.put(asset.tag(), swappable(emitted));
            fixedMarkup.put(asset.tag(), STYLE_MARK);
        } else {
            markup.put(asset.tag(), emitted.markup());
            fixedMarkup.put(asset.tag(), digest(emitted));
        }
    }

    /**
     * Adds the app's files and markup to the site. Returns a fingerprint of the parts of the app that cannot be swapped
     * in an open page.
     */
    private String addApp(BuiltApp app, Map<Path, Outline> edits) {
        AssetTag tag = app.link().tag();
        Map<String, Content> files = new HashMap<>(app.files().files());
        String css = hot
                ? app.compiled().hotCss(edits, config.css() == ScopedCssOutput.SKIP)
                : config.css() == ScopedCssOutput.FILE ? app.compiled().css() : "";
        if (hot || !css.isEmpty()) {
            Emitted sheet =
                    emitter.linked(tag.forCompanion(), "stylesheet", "app.scoped.css", css.getBytes(UTF_8), List.of());
            files.putAll(sheet.files());
            hashedFiles.putAll(sheet.files());
            forHead = hot ? swappable(sheet) : sheet.markup();
        }
        draft.checkForClashesWithApp(files);
        layers.add(files);
        forHead += app.files().preloads();
        markup.put(tag, app.files().script());
        forBody = draft.page().tags().contains(tag) ? "" : app.files().script();
        return tag.attributes()
                + app.files().loaderDigest()
                + (hot ? jarsOf(app) : Digest.of(app.compiled().program()) + css);
    }

    /** State is not carried to other versions of libraries, since nothing says how their classes have changed. */
    private static String jarsOf(BuiltApp app) {
        return app.project().classPath().stream()
                .map(Path::toFile)
                .filter(File::isFile)
                .map(jar -> jar + " " + jar.length() + " " + jar.lastModified())
                .collect(joining());
    }

    /** Marks a stylesheet with its position and a digest of its content, so that a page can tell which have changed. */
    private String swappable(Emitted sheet) {
        String marked = sheet.markup()
                .replaceFirst("^<\\w+", "$0 " + STYLE_MARK + "=\"" + styles.size() + "-" + digest(sheet) + "\"");
        styles.add(marked);
        return marked;
    }

    private static String digest(Emitted sheet) {
        StringBuilder content = new StringBuilder(sheet.markup());
        for (Content file : sheet.files().values()) {
            try {
                content.append(file.digest());
            } catch (IOException error) {
                throw new UncheckedIOException(error);
            }
        }
        return Digest.of(content.toString());
    }
}
