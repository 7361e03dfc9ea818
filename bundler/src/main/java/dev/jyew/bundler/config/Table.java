package dev.jyew.bundler.config;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Validated values for a set of keys, each with its position in the file for error messages. */
public final class Table {
    private final Map<String, Key> keys;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, Span> spans = new HashMap<>();

    public Table(Map<String, Key> keys) {
        this.keys = keys;
    }

    Map<String, Key> keys() {
        return keys;
    }

    public void put(String name, Object value, @Nullable Span span) {
        values.put(name, value);
        spans.compute(name, (key, old) -> span);
    }

    void remove(String name) {
        values.remove(name);
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    @Nullable
    Span span(String name) {
        return spans.get(name);
    }

    /** The value that was given, or else the default. */
    @Nullable
    Object get(String name) {
        return values.getOrDefault(name, requireNonNull(keys.get(name), name).defaultValue());
    }

    public @Nullable String optionalText(String name) {
        return (String) get(name);
    }

    public String text(String name) {
        return requireNonNull(optionalText(name), name);
    }

    public boolean flag(String name) {
        return get(name) instanceof Boolean on && on;
    }

    public List<String> list(String name) {
        return ((List<?>) requireNonNull(get(name)))
                .stream().map(String.class::cast).toList();
    }

    List<Table> entries(String name) {
        return ((List<?>) requireNonNull(get(name)))
                .stream().map(Table.class::cast).toList();
    }

    Map<String, String> table(String name) {
        Map<String, String> table = new LinkedHashMap<>();
        ((Map<?, ?>) requireNonNull(get(name))).forEach((key, value) -> table.put((String) key, (String) value));
        return table;
    }

    Failure invalid(String name, String problem, String hint) {
        return new Failure("`" + name + "` " + problem + ".", span(name), hint);
    }
}
