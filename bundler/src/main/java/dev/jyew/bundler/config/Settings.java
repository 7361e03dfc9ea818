package dev.jyew.bundler.config;

import static java.util.Objects.requireNonNull;

import com.moandjiezana.toml.TomlWriter;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A project's settings. Its Trunk.toml overrides the defaults, and the caller can override both. */
public final class Settings {
    private static final List<String> NAMES = List.of("Trunk.toml", ".trunk.toml");
    private static final List<String> OTHER_FORMATS =
            List.of("Trunk.yaml", ".trunk.yaml", "Trunk.yml", "Trunk.json", ".trunk.json");
    private static final String LEGACY_PROXY = "serve.proxy_";

    private final Path file;
    private final Table values;
    private final List<Diagnostic> notices = new ArrayList<>();

    private Settings(Path file) {
        this.file = file;
        values = Files.exists(file) ? TrunkToml.read(file, notices) : new Table(Keys.ALL);
        convertLegacyKeys();
    }

    /** Reads the file, or the Trunk.toml in the directory. A directory without one has the defaults. */
    public static Settings load(Path fileOrDirectory) {
        Path given;
        try {
            given = fileOrDirectory.toRealPath();
        } catch (IOException missing) {
            throw new Failure(
                    fileOrDirectory + " does not exist.", "Give --config a Trunk.toml, or a project's directory.");
        }
        Path file = !Files.isDirectory(given)
                ? given
                : Stream.concat(NAMES.stream(), OTHER_FORMATS.stream())
                        .map(given::resolve)
                        .filter(Files::exists)
                        .findFirst()
                        .orElse(given.resolve(NAMES.get(0)));
        if (file.toString().matches("(?i).*\\.(ya?ml|json|xml)")) {
            throw new Failure(
                    "jyew reads its settings from TOML only, not from " + file + ".",
                    "Write the same keys in a Trunk.toml.");
        }
        return new Settings(file);
    }

    private void convertLegacyKeys() {
        if (values.has("serve.address")) {
            List<String> addresses = Stream.concat(
                            values.list("serve.addresses").stream(), Stream.of(values.text("serve.address")))
                    .toList();
            values.put("serve.addresses", addresses, values.span("serve.address"));
            values.remove("serve.address");
        }
        if (values.has("clean.dist")) {
            notices.add(Diagnostic.warning(
                    "`clean.dist` is deprecated. Set `build.dist`, which clean uses too.", null, null));
        }
        for (String older : List.of("dist", "clean.dist")) {
            if (values.has(older) && !values.has("build.dist")) {
                values.put("build.dist", values.text(older), values.span(older));
            }
            values.remove(older);
        }
        Table proxy = new Table(Keys.PROXY);
        for (String name : Keys.PROXY.keySet()) {
            if (values.has(LEGACY_PROXY + name)) {
                proxy.put(name, requireNonNull(values.get(LEGACY_PROXY + name)), values.span(LEGACY_PROXY + name));
                values.remove(LEGACY_PROXY + name);
            }
        }
        if (proxy.has("backend")) {
            notices.add(Diagnostic.warning(
                    "`serve.proxy_backend` and its relatives are deprecated. Write a [[proxy]] table.", null, null));
            addProxy(proxy);
        }
    }

    public void addProxy(Table proxy) {
        values.put(
                "proxy",
                Stream.concat(values.entries("proxy").stream(), Stream.of(proxy))
                        .toList(),
                null);
    }

    /** The file, which need not exist. */
    public Path file() {
        return file;
    }

    public Path projectDirectory() {
        return requireNonNull(file.getParent());
    }

    public Table values() {
        return values;
    }

    public List<Diagnostic> notices() {
        return notices;
    }

    /**
     * Resolves a path from the settings against the project's directory. Both slashes are separators on every system.
     */
    Path path(String key, String text) {
        try {
            return projectDirectory().resolve(text.replace('\\', '/')).normalize();
        } catch (InvalidPathException invalid) {
            throw values.invalid(key, "is not a valid path", invalid.getReason() + ".");
        }
    }

    /** The settings in force, as TOML. */
    public String toToml() {
        return new TomlWriter().write(tree(values)).stripLeading();
    }

    private static Map<String, Object> tree(Table table) {
        Map<String, Object> root = new LinkedHashMap<>();
        Map<String, Map<String, Object>> sections = new LinkedHashMap<>();
        for (Key key : table.keys().values()) {
            Object value = key.notice() == null ? table.get(key.name()) : null;
            if (value instanceof Table nested) {
                value = tree(nested);
            } else if (key.type() == Key.Type.ENV) {
                Map<String, String> env = EnvTable.of(table, System.getenv());
                value = env.isEmpty() ? null : env;
            } else if (value instanceof Map<?, ?>) {
                // TOML4J puts a key in quotes where it needs them, but does not escape it.
                Map<String, String> escaped = new LinkedHashMap<>();
                table.table(key.name())
                        .forEach((name, text) ->
                                escaped.put(name.replace("\\", "\\\\").replace("\"", "\\\""), text));
                value = escaped.isEmpty() ? null : escaped;
            } else if (key.type() == Key.Type.ENTRIES) {
                value = table.entries(key.name()).isEmpty()
                        ? null
                        : table.entries(key.name()).stream().map(Settings::tree).toList();
            }
            String[] path = key.name().split("\\.");
            if (value != null) {
                (path.length == 1 ? root : sections.computeIfAbsent(path[0], name -> new LinkedHashMap<>()))
                        .put(path[path.length - 1], value);
            }
        }
        Map<String, Object> tree = new LinkedHashMap<>(sections);
        tree.putAll(root);
        return tree;
    }
}
