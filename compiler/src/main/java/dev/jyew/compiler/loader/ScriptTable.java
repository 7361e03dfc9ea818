package dev.jyew.compiler.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * JavaScript modules as the {@code linker} module has prepared them while jyew was built: minified statements in one scope. This
 * picks the statements that some exports need.
 */
public final class ScriptTable {
    private record Statement(String code, List<String> declares, List<String> uses, boolean hasEffect) {}

    private record Module(List<String> imports, Map<String, String> exports, List<Statement> statements) {}

    /** In the order in which they run. */
    private final Map<String, Module> modules;

    public ScriptTable(Reader json) {
        modules = new Gson().fromJson(json, new TypeToken<LinkedHashMap<String, Module>>() {});
    }

    /** Reads the {@code scripts.json} beside a class. */
    public static ScriptTable beside(Class<?> owner) {
        try (Reader json = new InputStreamReader(requireNonNull(owner.getResourceAsStream("scripts.json")), UTF_8)) {
            return new ScriptTable(json);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Maps each export of a module to its name in the linked code. */
    public Map<String, String> exports(String path) {
        return module(path).exports;
    }

    private Module module(String path) {
        return requireNonNull(modules.get(path), path);
    }

    /**
     * Links these modules and their imports into one script. It keeps only the statements that have side effects or
     * declare one of {@code names}, and whatever those use.
     */
    public String link(Collection<String> paths, Collection<String> names) {
        Set<String> loaded = new HashSet<>();
        paths.forEach(path -> load(path, loaded));
        List<Statement> statements = modules.entrySet().stream()
                .filter(module -> loaded.contains(module.getKey()))
                .flatMap(module -> module.getValue().statements.stream())
                .toList();
        Map<String, List<Statement>> byName = new HashMap<>();
        Deque<String> wanted = new ArrayDeque<>(names);
        for (Statement statement : statements) {
            statement.declares.forEach(name ->
                    byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(statement));
            wanted.addAll(statement.hasEffect ? statement.uses : List.of());
        }
        Set<String> needed = new HashSet<>();
        while (!wanted.isEmpty()) {
            String name = wanted.remove();
            if (needed.add(name)) {
                byName.getOrDefault(name, List.of()).forEach(statement -> wanted.addAll(statement.uses));
            }
        }
        return statements.stream()
                .filter(statement -> statement.hasEffect || !Collections.disjoint(statement.declares, needed))
                .map(Statement::code)
                .collect(Collectors.joining());
    }

    private void load(String path, Set<String> loaded) {
        if (loaded.add(path)) {
            module(path).imports.forEach(imported -> load(imported, loaded));
        }
    }
}
