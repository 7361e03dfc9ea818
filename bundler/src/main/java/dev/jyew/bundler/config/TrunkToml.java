package dev.jyew.bundler.config;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.report.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.*;

/**
 * Reads a Trunk.toml and checks it against {@link Keys}. It reads with tomlj, since TOML4J, which writes, knows only
 * TOML 0.4: it refuses dotted keys and misreads some escapes.
 */
final class TrunkToml {
    static final int MAX_MEGABYTES = 1;

    private final SourceText source;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private TrunkToml(SourceText source) {
        this.source = source;
    }

    /** Adds warnings to {@code notices}, and throws a {@link Failure} with every error. */
    static Table read(Path file, List<Diagnostic> notices) {
        TrunkToml reader = new TrunkToml(SourceText.read(file, MAX_MEGABYTES));
        Table table = new Table(Keys.ALL);
        reader.fill(table, reader.parse(), "");
        if (Diagnostic.anyError(reader.diagnostics)) {
            throw new Failure(Diagnostic.sorted(reader.diagnostics));
        }
        notices.addAll(Diagnostic.sorted(reader.diagnostics));
        return table;
    }

    private TomlTable parse() {
        String name = String.valueOf(source.file().getFileName());
        try {
            TomlParseResult result = Toml.parse(source.text());
            if (!result.hasErrors()) {
                return result;
            }
            TomlParseError error = result.errors().get(0);
            int offset =
                    source.offsetOf(error.position().line(), error.position().column());
            Span span = source.span(offset, offset + 1);
            throw new Failure(
                    name + " is not valid TOML: " + error.getMessage() + ".", span, syntaxHint(span.lineText()));
        } catch (StackOverflowError tooDeep) {
            throw new Failure(
                    name + " is nested too deeply to read.",
                    source.span(0, 0),
                    "No setting needs more than four levels.");
        }
    }

    private static String syntaxHint(String line) {
        if (line.matches(".*\"[^\"]*\\\\.*")) {
            return "In double quotes, a backslash starts an escape. Write a path with `/`, or in single quotes.";
        } else if (line.matches(".*[\u2018\u2019\u201C\u201D\u00A0].*")) {
            return "This line has curly quotes or a no-break space. Type plain ones.";
        }
        return "Write each setting once, as `key = value` with text in quotes, under a header such as `[serve]`.";
    }

    private @Nullable Span spanOf(TomlTable table, String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return position == null ? null : source.spanInLine(position.line(), key);
    }

    private void fill(Table table, TomlTable toml, String prefix) {
        for (String written : toml.keySet()) {
            Object value = requireNonNull(toml.get(List.of(written)));
            String name = prefix + Keys.ALIASES.getOrDefault(written, written);
            Span span = spanOf(toml, written);
            Key key = table.keys().get(name);
            boolean isSection = table.keys().keySet().stream().anyMatch(each -> each.startsWith(name + "."));
            if (isSection && value instanceof TomlTable section) {
                fill(table, section, name + ".");
            } else if (isSection) {
                diagnostics.add(Diagnostic.error(
                        "`" + name + "` must be a table.", span, "Start it with a line `[" + name + "]`."));
            } else if (key == null) {
                diagnostics.add(Diagnostic.warning(
                        "There is no setting called `" + prefix + written + "`, so it is ignored.",
                        span,
                        unknownHint(name, table)));
            } else if (table.has(name)) {
                diagnostics.add(Diagnostic.error(
                        "`" + name + "` is given in both of its spellings.", span, "Keep one of them."));
            } else {
                put(table, key, value, span);
            }
        }
    }

    private static String unknownHint(String name, Table table) {
        Set<String> known = new TreeSet<>(table.keys().keySet());
        table.keys().keySet().forEach(each -> known.add(each.replaceAll("\\..*", "")));
        String leaf = name.substring(name.lastIndexOf('.') + 1);
        String section = name.substring(0, name.length() - leaf.length());
        List<String> siblings = known.stream()
                .filter(each -> each.startsWith(section))
                .map(each -> each.substring(section.length()))
                .toList();
        return Spelling.closest(leaf, siblings)
                .map(section::concat)
                .or(() ->
                        known.stream().filter(each -> each.endsWith("." + leaf)).findFirst())
                .or(() -> Optional.ofNullable(name.equals("serve.host") ? "serve.addresses" : null))
                .map(meant -> "Did you mean `" + meant + "`?")
                .orElse(
                        name.equals("watch.poll")
                                ? "Polling is the flag `--poll`."
                                : "Trunk.toml.example lists every key.");
    }

    private void put(Table table, Key key, Object value, @Nullable Span span) {
        Object checked = check(key, value, span);
        if (checked == null) {
            String hint = key.type() == Key.Type.ENTRIES
                    ? "Start each with a line `[[" + key.name() + "]]`, in double brackets."
                    : value instanceof String text && key.type() != Key.Type.TEXT
                            ? (key.type() == Key.Type.LIST
                                    ? "Put it in brackets: `[\"" + text + "\"]`."
                                    : "Write it without quotes.")
                            : Spelling.hint(
                                    value.toString(), key.choices(), "Trunk.toml.example shows each key with a value.");
            diagnostics.add(Diagnostic.error("`" + key.name() + "` must be " + key.expectation() + ".", span, hint));
            return;
        }
        table.put(key.name(), checked, span);
        if (key.notice() != null) {
            diagnostics.add(Diagnostic.warning("`" + key.name() + "` " + key.notice() + ".", null, null));
        }
    }

    private @Nullable Object check(Key key, Object value, @Nullable Span span) {
        return switch (key.type()) {
            case ANY -> value.toString();
            case TEXT -> value instanceof String text ? key.parse(text).orElse(null) : null;
            case FLAG -> value instanceof Boolean ? value : null;
            case PORT -> value instanceof Long ? key.parse(value.toString()).orElse(null) : null;
            case LIST ->
                value instanceof TomlArray array && allAre(String.class, array.toList()) ? array.toList() : null;
            case TABLE ->
                value instanceof TomlTable table
                                && allAre(String.class, table.toMap().values())
                        ? new TreeMap<>(table.toMap())
                        : null;
            case ENV -> value instanceof TomlTable table ? EnvTable.flatten(table) : null;
            case COMMAND ->
                value instanceof TomlTable table ? entry(table, Keys.HOOK_OVERRIDE, key, span, "command") : null;
            case ENTRIES ->
                value instanceof TomlArray array && allAre(TomlTable.class, array.toList())
                        ? IntStream.range(0, array.size())
                                .mapToObj(i -> {
                                    Span header = source.spanInLine(
                                            array.inputPositionOf(i).line());
                                    return key.name().equals("proxy")
                                            ? entry(array.getTable(i), Keys.PROXY, key, header, "backend")
                                            : entry(array.getTable(i), Keys.HOOK, key, header, "stage", "command");
                                })
                                .toList()
                        : null;
        };
    }

    private static boolean allAre(Class<?> type, Collection<Object> values) {
        return values.stream().allMatch(type::isInstance);
    }

    private Table entry(TomlTable toml, Map<String, Key> keys, Key owner, @Nullable Span span, String... required) {
        Table entry = new Table(keys);
        fill(entry, toml, "");
        for (String name : required) {
            if (!toml.contains(name)) {
                diagnostics.add(Diagnostic.error(
                        "Each `" + owner.name() + "` entry needs a `" + name + "`.",
                        span,
                        "Add a line `" + name + " = \"...\"`."));
            }
        }
        return entry;
    }
}
