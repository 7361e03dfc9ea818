package dev.jyew.linker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.javascript.jscomp.NodeUtil;
import com.google.javascript.rhino.Node;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Puts modules into one scope. A module's path is that of a resource. One whose path starts with {@code jyew:} has no file:
 * the code that jyew generates around the statements declares its exports.
 */
public final class Linker {
    private static final String GENERATED = "jyew:";
    private static final Set<String> HARMLESS_CALLS = Set.of("Map", "Set", "WeakMap", "Symbol", "FinalizationRegistry");

    /**
     * A top-level statement.
     *
     * @param hasEffect whether it must run even if nothing uses what it declares
     */
    public record Statement(String code, List<String> declares, Set<String> uses, boolean hasEffect) {}

    /** A linked module. {@code exports} maps each exported name to its name in the common scope. */
    public record Module(Set<String> imports, Map<String, String> exports, List<Statement> statements) {}

    private final Function<String, String> texts;

    /** In the order in which they run. */
    private final Map<String, EsModule> modules = new LinkedHashMap<>();

    private final Set<String> started = new HashSet<>();
    private final IdentityHashMap<Node, References> references = new IdentityHashMap<>();
    private final Map<EsModule.Binding, String> linkedNames = new HashMap<>();

    private Linker(Function<String, String> texts) {
        this.texts = texts;
    }

    /** Takes the file to write, and then the paths of the entry modules. */
    public static void main(String[] arguments) throws IOException {
        Map<String, Module> table = link(List.of(arguments).subList(1, arguments.length), Linker::resource);
        Path file = Path.of(arguments[0]);
        Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        Files.writeString(file, toJson(table));
    }

    private static String resource(String path) {
        try (InputStream in = Thread.currentThread().getContextClassLoader().getResourceAsStream(path)) {
            return new String(
                    requireNonNull(in, () -> "There is no module " + path).readAllBytes(), UTF_8);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    public static String toJson(Map<String, Module> table) {
        return new Gson().toJson(table);
    }

    /** The entry modules and all that they import, by path and in the order in which they run. */
    public static Map<String, Module> link(List<String> entries, Function<String, String> texts) {
        Linker linker = new Linker(texts);
        entries.forEach(linker::load);
        linker.chooseNames();
        Map<String, Module> table = new LinkedHashMap<>();
        linker.modules.forEach((path, module) -> table.put(path, linker.print(module)));
        return table;
    }

    private void load(String path) {
        if (!path.startsWith(GENERATED) && started.add(path)) {
            EsModule module = new EsModule(path, texts.apply(path));
            references.putAll(References.byStatement(module));
            module.dependencies.forEach(this::load);
            modules.put(path, module);
        }
    }

    /** An export keeps its name, for the sake of stack traces, unless that is taken in the common scope. The rest get short ones. */
    private void chooseNames() {
        Set<String> taken = new HashSet<>();
        references.values().forEach(each -> taken.addAll(each.globals));
        modules.values().stream()
                .flatMap(module -> module.imports.values().stream())
                .filter(each -> each.module().startsWith(GENERATED))
                .forEach(each -> taken.add(each.name()));
        ShortNames spare = new ShortNames(ShortNames.CAPITALS, taken);
        int shortened = 0;
        for (EsModule module : modules.values()) {
            for (Node statement : module.statements()) {
                for (String name : EsModule.declaredBy(statement)) {
                    EsModule.Binding declared = new EsModule.Binding(module.path, name);
                    if (!linkedNames.containsKey(declared)) {
                        boolean keepsName =
                                (module.exports.containsValue(name) || name.length() == 1) && !taken.contains(name);
                        String linked = keepsName ? name : spare.get(shortened++);
                        taken.add(linked);
                        linkedNames.put(declared, linked);
                    }
                }
            }
        }
    }

    private String linkedName(EsModule module, String localName) {
        EsModule.Binding imported = module.imports.get(localName);
        if (imported == null) {
            return requireNonNull(linkedNames.get(new EsModule.Binding(module.path, localName)), localName);
        } else if (imported.module().startsWith(GENERATED)) {
            return imported.name();
        }
        String name = exportsOf(requireNonNull(modules.get(imported.module()))).get(imported.name());
        if (name == null) {
            throw new IllegalArgumentException(module.path + " imports `" + imported.name() + "`, which "
                    + imported.module() + " does not export.");
        }
        return name;
    }

    private Map<String, String> exportsOf(EsModule module) {
        Map<String, String> exports = new TreeMap<>();
        for (String other : module.reexports) {
            exportsOf(requireNonNull(modules.get(other))).forEach((name, linked) -> {
                if (exports.put(name, linked) != null) {
                    throw new IllegalArgumentException(module.path + " exports two things called `" + name + "`.");
                }
            });
        }
        module.exports.forEach((name, local) -> exports.put(name, linkedName(module, local)));
        return exports;
    }

    private Module print(EsModule module) {
        Set<String> imports = new LinkedHashSet<>(module.dependencies);
        imports.retainAll(modules.keySet());
        return new Module(
                imports,
                exportsOf(module),
                module.statements().stream().map(each -> print(module, each)).toList());
    }

    private Statement print(EsModule module, Node statement) {
        References names = requireNonNull(references.get(statement));
        Set<String> uses = new TreeSet<>();
        for (Node name : names.topLevel) {
            name.setString(linkedName(module, name.getString()));
            uses.add(name.getString());
        }
        Set<String> taken = new HashSet<>(names.globals);
        taken.addAll(uses);
        ShortNames free = new ShortNames(ShortNames.SMALL_LETTERS, taken);
        names.locals.forEach((name, number) -> name.setString(free.get(number)));
        List<String> declares = EsModule.declaredBy(statement);
        return new Statement(module.print(statement), declares, uses, declares.isEmpty() || hasEffect(statement));
    }

    /** Whether running the code calls or assigns anything. Making one of the {@link #HARMLESS_CALLS} does not count. */
    private static boolean hasEffect(Node node) {
        if (node.isFunction()) {
            return false;
        }
        boolean calls = node.isCall() || node.isNew() || node.isOptChainCall() || node.isTaggedTemplateLit();
        if (calls
                ? !(node.getFirstChild().isName()
                        && HARMLESS_CALLS.contains(node.getFirstChild().getString()))
                : NodeUtil.isAssignmentOp(node) || node.isInc() || node.isDec() || node.isDelProp()) {
            return true;
        }
        return EsModule.childrenOf(node).stream().anyMatch(Linker::hasEffect);
    }
}
