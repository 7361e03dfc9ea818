package dev.jyew.bundler.config;

import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.model.Target;
import dev.jyew.expander.system.BuildFiles;
import java.nio.file.Path;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a build needs to know.
 *
 * @param publicUrl the prefix of every URL that the build writes
 * @param nonce the placeholder for a nonce, if the page is to have one
 * @param prerender the routes that get a finished page each
 * @param locale the app's default locale: a language tag, or "browser"
 * @param precompress whether dist gets compressed copies of its files
 * @param env the values of {@code Env}
 */
public record BuildConfig(
        Path projectDirectory,
        Path html,
        String htmlOutput,
        Path dist,
        boolean release,
        String publicUrl,
        boolean filehash,
        boolean integrity,
        boolean minify,
        boolean injectScripts,
        @Nullable String scriptPattern,
        @Nullable String preloadPattern,
        Map<String, String> patternParams,
        @Nullable String nonce,
        boolean allowSelfClosingScript,
        boolean offline,
        @Nullable String tailwindVersion,
        List<Hook> hooks,
        @Nullable String mainClass,
        ScopedCssOutput css,
        Target target,
        List<String> prerender,
        String locale,
        boolean precompress,
        Map<String, String> env) {

    /** Where the rules of {@code css} calls go: into a stylesheet, into the loader, or nowhere. */
    public enum ScopedCssOutput {
        FILE,
        EMBED,
        SKIP
    }

    /** When a hook runs: before, beside or after the build. */
    public enum Stage {
        PRE_BUILD,
        BUILD,
        POST_BUILD;

        /** The name in Trunk.toml. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Hook(Stage stage, List<String> command) {}

    public static BuildConfig of(Settings settings) {
        Table values = settings.values();
        boolean release = values.flag("build.release");
        String url = values.text("build.public_url");
        String output = values.text("build.html_output");
        if (output.isBlank() || output.matches(".*[/\\\\:].*|\\.\\.?")) {
            throw values.invalid(
                    "build.html_output", "must be a file's name, with no directory", "Write it as \"index.html\".");
        } else if (values.text("build.dist").isBlank()) {
            throw values.invalid(
                    "build.dist",
                    "is empty, which would mean the project's own directory",
                    "Name a directory for the site alone, such as \"dist\".");
        } else if (url.matches("(?s).*[?#\\\\\\p{Cntrl}].*")) {
            throw values.invalid(
                    "build.public_url",
                    "cannot have a query, a fragment or a backslash",
                    "Write it as \"/app/\", \"./\" or a full URL.");
        }
        return new BuildConfig(
                settings.projectDirectory(),
                settings.path("build.target", values.text("build.target")),
                output,
                settings.path("build.dist", values.text("build.dist")),
                release,
                values.flag("build.public_url_no_trailing_slash_fix")
                        ? url
                        : url.isEmpty() ? "./" : url.replaceAll("/+$", "") + "/",
                values.flag("build.filehash"),
                !values.flag("build.no_sri"),
                values.text("build.minify").equals("always")
                        || (release && values.text("build.minify").equals("on_release")),
                values.flag("build.inject_scripts"),
                values.optionalText("build.pattern_script"),
                values.optionalText("build.pattern_preload"),
                values.table("build.pattern_params"),
                values.flag("build.create_nonce") ? values.text("build.nonce_placeholder") : null,
                values.flag("build.allow_self_closing_script"),
                values.flag("build.offline") || values.flag("build.frozen"),
                values.optionalText("tools.tailwindcss"),
                values.entries("hooks").stream().map(BuildConfig::hook).toList(),
                values.optionalText("jyew.main_class"),
                ScopedCssOutput.valueOf(values.text("jyew.css").toUpperCase(Locale.ROOT)),
                Target.valueOf(values.text("jyew.target").toUpperCase(Locale.ROOT)),
                routes(values),
                locale(values),
                release && values.flag("jyew.precompress"),
                EnvTable.of(values, System.getenv()));
    }

    private static String locale(Table values) {
        String tag = values.text("jyew.locale");
        if (tag.equals("browser")) {
            return tag;
        }
        try {
            Locale locale = new Locale.Builder().setLanguageTag(tag).build();
            if (locale.getLanguage().matches("[a-z]{2,3}")) {
                return locale.toLanguageTag();
            }
        } catch (IllformedLocaleException malformed) {
            // Fall through to the error below, which also covers a tag with no language.
        }
        throw values.invalid(
                "jyew.locale",
                "is not a language tag",
                "Write it as \"de\" or \"de-CH\", or as \"browser\" for each visitor's own.");
    }

    private static List<String> routes(Table values) {
        for (String route : values.list("jyew.prerender")) {
            if (!route.matches("/[^?#\\\\:*\"<>|\\p{Cntrl}]*")
                    || (route + "/").matches("(?i).*/(\\.|%2e){1,2}/.*|.*%(2f|5c|00).*")) {
                throw values.invalid(
                        "jyew.prerender",
                        "has \"" + route + "\", which cannot be a page's file",
                        "Write paths within the app, with no query, such as \"/\" and \"/about\".");
            }
        }
        return values.list("jyew.prerender");
    }

    private static Hook hook(Table entry) {
        String system = System.getProperty("os.name", "");
        Table chosen =
                entry.get(system.startsWith("Windows") ? "windows" : system.startsWith("Mac") ? "macos" : "linux")
                                instanceof Table own
                        ? own
                        : entry;
        return new Hook(
                Stage.valueOf(entry.text("stage").toUpperCase(Locale.ROOT)),
                Stream.concat(Stream.of(chosen.text("command")), chosen.list("command_arguments").stream())
                        .toList());
    }

    /** Whether {@link #publicUrl} names a host, so that the site's files may come from another origin than the page. */
    public boolean publicUrlHasHost() {
        return publicUrl.matches("(\\w+:)?//.*");
    }

    /** The directory of the source HTML, where the paths of assets start. */
    public Path sourceDirectory() {
        return requireNonNull(html.getParent());
    }

    /** Where jyew keeps what it needs between builds. */
    public Path workDirectory() {
        return BuildFiles.workDirectoryOf(projectDirectory);
    }
}
