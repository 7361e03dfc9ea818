package dev.jyew.compiler.jso;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.Gson;
import dev.jyew.expander.system.Digest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.tree.MethodNode;
import org.teavm.model.AnnotationHolder;
import org.teavm.model.AnnotationReader;
import org.teavm.model.AnnotationValue;
import org.teavm.model.ClassHolder;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;

/**
 * Takes the scripts of {@code @JSBody} away from TeaVM, whose parser silently drops modern JavaScript, and whose WebAssembly would
 * compile them with {@code new Function}. Each script is moved into a function, and TeaVM sees only that function's name.
 */
public final class JsBodies {
    /** Scripts that call back into Java, or into TeaVM's runtime, need TeaVM to read them. */
    private static final Pattern NEEDS_TEAVM = Pattern.compile("\\bjavaMethods\\b|\\$rt_");

    private static final String PREFIX = "jyewScript";
    private static final int NAME_LENGTH = (PREFIX + Digest.of("")).length();

    /** An {@code import("name")} of a package. Paths and URLs are left to the browser. */
    private static final Pattern LAZY_IMPORT =
            Pattern.compile("(?<![\\w$.])import\\s*\\(\\s*([\"'])(?!\\w+:|[./])([^\"'\\\\\\s]+)\\1\\s*\\)");

    private static final Pattern LAZY_CALL = Pattern.compile("jyewLazy\\[\"([^\"]+)\"]");

    /** Every function of this process, by a name that is a digest of it. A module has to be searched for the names it uses. */
    private static final Map<String, String> FUNCTIONS = new ConcurrentHashMap<>();

    private static final String MODULES = "jyewModules";
    private static final Gson JSON = new Gson();

    private final boolean forJavaScript;

    public JsBodies(boolean forJavaScript) {
        this.forJavaScript = forJavaScript;
    }

    /**
     * Whether TeaVM would corrupt the method's script: it has a template literal, but cannot be hidden from TeaVM's
     * parser.
     */
    public static boolean losesSyntax(MethodNode method) {
        return Stream.of(method.visibleAnnotations, method.invisibleAnnotations)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .filter(annotation -> annotation.desc.equals("Lorg/teavm/jso/JSBody;"))
                .flatMap(annotation -> annotation.values.stream())
                .anyMatch(value -> value instanceof String script
                        && script.contains("`")
                        && NEEDS_TEAVM.matcher(script).find());
    }

    public void wrap(ClassHolder type) {
        if (forJavaScript && type.getName().matches("(java|org\\.teavm|dev\\.jyew\\.classlib)\\..*")) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            AnnotationHolder body = method.getAnnotations().get("org.teavm.jso.JSBody");
            if (body != null) {
                String script = joinImports(body) + body.getValue("script").getString();
                body.getValues()
                        .put(
                                "script",
                                new AnnotationValue(
                                        NEEDS_TEAVM.matcher(script).find() ? script : call(script, body, method)));
            }
        }
    }

    /**
     * Works around TeaVM binding every import alias of a script to the first module. Several imports are merged into
     * one, whose name is a JSON array of the module names, and which the loader resolves to an array of modules.
     * Returns the statements that assign those to the aliases.
     */
    private static String joinImports(AnnotationHolder body) {
        List<String> aliases = imports(body, "alias");
        if (aliases.size() < 2) {
            return "";
        }
        AnnotationHolder joined = new AnnotationHolder("org.teavm.jso.JSBodyImport");
        joined.getValues().put("alias", new AnnotationValue(MODULES));
        joined.getValues().put("fromModule", new AnnotationValue(JSON.toJson(imports(body, "fromModule"))));
        body.getValues().put("imports", new AnnotationValue(List.of(new AnnotationValue(joined))));
        return IntStream.range(0, aliases.size())
                .mapToObj(i -> "var " + aliases.get(i) + "=" + MODULES + "[" + i + "];")
                .collect(Collectors.joining());
    }

    /** The modules that an import's name stands for. */
    public static Stream<String> modulesOf(String name) {
        return name.startsWith("[") ? Stream.of(JSON.fromJson(name, String[].class)) : Stream.of(name);
    }

    private String call(String script, AnnotationHolder body, MethodHolder method) {
        // In the order in which TeaVM's WebAssembly passes them.
        List<String> names = Stream.concat(
                        imports(body, "alias").stream(), list(body, "params").map(AnnotationValue::getString))
                .toList();
        String parameters = String.join(",", names);
        String function =
                "function(" + parameters + "){" + LAZY_IMPORT.matcher(script).replaceAll("jyewLazy[\"$2\"]()") + "\n}";
        String name = PREFIX + Digest.of(function);
        FUNCTIONS.put(name, function);
        String receiver = method.hasModifier(ElementModifier.STATIC) ? "null" : "this";
        return "return " + name
                + (forJavaScript ? ".call(" + receiver + (names.isEmpty() ? "" : ",") + parameters + ");" : ";");
    }

    private static SortedMap<String, String> functionsIn(String program) {
        SortedMap<String, String> used = new TreeMap<>();
        for (int at = program.indexOf(PREFIX); at >= 0; at = program.indexOf(PREFIX, at + 1)) {
            String name = program.substring(at, Math.min(program.length(), at + NAME_LENGTH));
            used.compute(name, (same, old) -> FUNCTIONS.get(name));
        }
        return used;
    }

    /**
     * Declares the functions that a JavaScript program calls. They go outside the program's scope, so that its minified names
     * cannot shadow a global that a script uses.
     */
    public static String declarationsFor(String program) {
        return functionsIn(program).entrySet().stream()
                .map(each -> "const " + each.getKey() + "=" + each.getValue() + ";\n")
                .collect(Collectors.joining());
    }

    /** Returns the script that gives a page the functions which a WebAssembly module calls, or "" if there are none. */
    public static String scriptFor(byte[] module) {
        SortedMap<String, String> used = functionsIn(new String(module, ISO_8859_1));
        return used.isEmpty()
                ? ""
                : used.entrySet().stream()
                        .map(each -> each.getKey() + ":" + each.getValue())
                        .collect(Collectors.joining(
                                ",\n", "globalThis.jyewScripts={...globalThis.jyewScripts,\n", "};\n"));
    }

    /** The modules that the functions in this text load on first use. The loader must put them in {@code jyewLazy}. */
    public static Stream<String> lazyModulesOf(String functions) {
        return LAZY_CALL.matcher(functions).results().map(call -> call.group(1));
    }

    private static List<String> imports(AnnotationReader body, String attribute) {
        return list(body, "imports")
                .map(each -> each.getAnnotation().getValue(attribute).getString())
                .toList();
    }

    private static Stream<AnnotationValue> list(AnnotationReader annotation, String attribute) {
        return annotation.getValue(attribute) == null
                ? Stream.empty()
                : annotation.getValue(attribute).getList().stream();
    }
}
