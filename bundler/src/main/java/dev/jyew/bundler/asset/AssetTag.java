package dev.jyew.bundler.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.bundler.site.Content;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.report.Spelling;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@code <link data-trunk>} or {@code <script data-trunk>}. {@code base} is the directory that its paths start at. */
public record AssetTag(String kind, Map<String, String> attributes, Path base, Span span) {
    private static final Set<String> BUILD_ATTRIBUTES = Set.of(
            "rel",
            "href",
            "src",
            "integrity",
            "data-target-path",
            "data-no-minify",
            "data-integrity",
            "data-inline",
            "data-config");

    public Failure failure(String message, String hint) {
        return new Failure(message, span, hint);
    }

    /** Throws if the files have other content at this path. */
    public void requireFree(Map<String, Content> files, String path, Content content) {
        Content other = files.get(path);
        try {
            if (other != null && !other.digest().equals(content.digest())) {
                throw clashAt(path);
            }
        } catch (IOException error) {
            throw Failure.couldNot("read " + path, error);
        }
    }

    public Failure clashAt(String path) {
        return failure(
                "Two different files would both be " + path + " in the site.",
                "Rename one, or give it a data-target-path.");
    }

    public boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    /** The existing file or directory that an attribute names. */
    public Path path(String attribute, boolean isDirectory) {
        String text = attributes.getOrDefault(attribute, "").strip().replace('\\', '/');
        if (text.isEmpty() || text.matches("(?i)(https?:)?//.*")) {
            throw failure(
                    "This asset needs a file's path in `" + attribute + "`.",
                    "For a URL, use an ordinary tag, without data-trunk.");
        }
        try {
            Path path = resolve(base, text.replaceAll("^/+", ""));
            if (!Files.exists(path)) {
                String[] neighbours = requireNonNull(path.getParent()).toFile().list();
                throw failure(
                        "The asset `" + text + "` does not exist.",
                        Spelling.hint(
                                String.valueOf(path.getFileName()),
                                neighbours == null ? List.of() : List.of(neighbours),
                                text.contains("node_modules/")
                                        ? "Run `npm install` in " + base + "."
                                        : "Its path starts at " + base + "."));
            } else if (isDirectory ? !Files.isDirectory(path) : !Files.isRegularFile(path)) {
                throw failure(
                        "The asset `" + text + "` is not a " + (isDirectory ? "directory." : "file."),
                        "Use rel=\"copy-dir\" for a directory, and rel=\"copy-file\" for a file.");
            }
            return path;
        } catch (InvalidPathException invalid) {
            throw failure(
                    "`" + text + "` is not a valid path here.",
                    invalid.getReason() + ". For a name with accents, run jyew in a UTF-8 locale.");
        }
    }

    /** The path that the tag names, which need not exist. */
    public Optional<Path> namedPath() {
        return namedPath(kind.equals("script") ? "src" : "href");
    }

    public Optional<Path> namedPath(String attribute) {
        return namedPath(base, attributes.getOrDefault(attribute, ""));
    }

    /** The path that an attribute's value names, which need not exist. Empty if the value is blank or not a valid path. */
    public static Optional<Path> namedPath(Path base, String value) {
        String text = value.strip().replace('\\', '/').replaceAll("^/+", "");
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(resolve(base, text));
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }

    /** Editors percent-encode an href when they complete it, so a path that does not exist as written is decoded. */
    private static Path resolve(Path base, String text) {
        Path path = base.resolve(text).normalize();
        return !Files.exists(path) && text.matches("([^%]|%\\p{XDigit}{2})+")
                ? base.resolve(URLDecoder.decode(text.replace("+", "%2B"), UTF_8))
                        .normalize()
                : path;
    }

    Path file() {
        return path(kind.equals("script") ? "src" : "href", false);
    }

    /** The directory in the site that the asset goes to: empty, or ending with a slash. */
    public String targetDirectory() {
        String text = attributes.getOrDefault("data-target-path", "").strip().replace('\\', '/');
        List<String> parts = Stream.of(text.split("/"))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        if (text.startsWith("/") || text.contains(":") || parts.contains("..")) {
            throw failure(
                    "The data-target-path `" + text + "` leads outside dist.",
                    "Give a directory inside it, such as \"assets\".");
        }
        return parts.stream().map(part -> part + "/").collect(Collectors.joining());
    }

    /**
     * Returns a tag for a companion file, such as a script's stylesheet. It inherits only the target path and the
     * integrity setting.
     */
    public AssetTag forCompanion() {
        Map<String, String> kept = new HashMap<>(attributes);
        kept.keySet().retainAll(Set.of("data-target-path", "data-integrity"));
        return new AssetTag("css", kept, base, span);
    }

    /** The attributes that are not instructions to the build, and so are copied to the generated tag. */
    Map<String, String> passedOn() {
        Map<String, String> kept = new LinkedHashMap<>(attributes);
        kept.keySet().removeIf(name -> BUILD_ATTRIBUTES.contains(name) || name.startsWith("data-trunk"));
        return kept;
    }
}
