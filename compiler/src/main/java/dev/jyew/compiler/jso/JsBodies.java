package dev.jyew.compiler.jso;

import com.google.gson.Gson;
import dev.jyew.expander.system.Digest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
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
 * Hides the scripts of {@code @JSBody} from TeaVM, whose parser silently drops modern JavaScript. Each script is moved
 * unchanged into a function, and TeaVM sees only a call to that.
 */
public final class JsBodies {
    /** Scripts that call back into Java, or into TeaVM's runtime, need TeaVM to read them. */
    private static final Pattern NEEDS_TEAVM = Pattern.compile("\\bjavaMethods\\b|\\$rt_");

    private static final Pattern FUNCTION_NAME = Pattern.compile("jyewScript\\p{XDigit}+");
    private static final String MODULES = "jyewModules";
    private static final Gson JSON = new Gson();

    private final boolean forJavaScript;
    private final Map<String, String> functions = new ConcurrentHashMap<>();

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
        if (type.getName().matches("(java|org\\.teavm|dev\\.jyew\\.classlib)\\..*")) {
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
        List<String> names = Stream.concat(
                        list(body, "params").map(AnnotationValue::getString), imports(body, "alias").stream())
                .toList();
        String parameters = String.join(",", names);
        String name = "jyewScript" + Digest.of(parameters + ")" + script);
        String function = name;
        if (forJavaScript) {
            functions.put(name, "function " + name + "(" + parameters + "){" + script + "\n}\n");
        } else {
            function = "(globalThis." + name + "||(globalThis." + name + "=new Function(" + JSON.toJson(parameters)
                    + "," + JSON.toJson(script) + ")))";
        }
        String receiver = method.hasModifier(ElementModifier.STATIC) ? "null" : "this";
        return "return " + function + ".call(" + receiver + (names.isEmpty() ? "" : ",") + parameters + ");";
    }

    /**
     * Returns the wrapper functions that a JavaScript program calls. They go outside the program's scope, so that its
     * minified names cannot shadow a global that a script uses.
     */
    public String functionsFor(String program) {
        return FUNCTION_NAME
                .matcher(program)
                .results()
                .map(MatchResult::group)
                .distinct()
                .map(name -> functions.getOrDefault(name, ""))
                .collect(Collectors.joining());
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
