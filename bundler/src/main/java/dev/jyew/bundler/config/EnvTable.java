package dev.jyew.bundler.config;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlTable;

/** {@code [jyew.env]}. In the settings it is one flat table, in which the names of {@code [jyew.env.release]} have a prefix. */
public final class EnvTable {
    /** What an environment variable starts with that overrides a value. */
    public static final String VARIABLE = "JYEW_ENV_";

    static final String KEY = "jyew.env";
    private static final String RELEASE = "release";

    private EnvTable() {}

    /** Returns the flat table, or null if a name or a value is not allowed. */
    static @Nullable Map<String, String> flatten(TomlTable toml) {
        Map<String, String> flat = new TreeMap<>();
        for (Map.Entry<String, Object> entry : toml.dottedEntrySet()) {
            Object value = entry.getValue();
            if (!entry.getKey().matches("(" + RELEASE + "\\.)?[A-Za-z_]\\w*")
                    || !(value instanceof String || value instanceof Long || value instanceof Boolean)) {
                return null;
            }
            flat.put(entry.getKey(), value.toString());
        }
        return flat;
    }

    /** The values in force. A variable only overrides a name that the table has, so that no secret ships by accident. */
    static Map<String, String> of(Table values, Map<String, String> variables) {
        Map<String, String> flat = values.table(KEY);
        Map<String, String> chosen = new TreeMap<>(flat);
        chosen.keySet().removeIf(name -> name.contains("."));
        flat.forEach((name, value) -> {
            if (name.contains(".") && values.flag("build.release")) {
                chosen.put(name.substring(RELEASE.length() + 1), value);
            }
        });
        chosen.replaceAll((name, value) -> variables.getOrDefault(VARIABLE + name, value));
        return chosen;
    }
}
