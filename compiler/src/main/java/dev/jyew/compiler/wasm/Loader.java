package dev.jyew.compiler.wasm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Puts together the JavaScript module that starts a wasm module: TeaVM's runtime, the framework's host, and a boot. */
public final class Loader {
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(?:function|const|class) (\\w+)");
    private static final Pattern EXPORTS = Pattern.compile("export\\s*\\{[^}]*?(\\w+) as load\\b[^}]*};?\\s*$");
    private static final Pattern WORD = Pattern.compile("(?<![.\\w])\\w+");

    private Loader() {}

    /** A hot loader has the whole host, since it must serve every later module too. */
    public static String script(WasmBuild build, byte[] wasm, Mode mode) {
        String host = build.resource("dev/jyew/host.js");
        if (host == null) {
            throw new IllegalStateException("The framework's jar has no host.js.");
        }
        Map<String, String> declarations = declarations(host);
        Set<String> imported = mode == Mode.HOT
                ? declarations.keySet()
                : WasmFile.imports(wasm).stream()
                        .filter(name -> name.startsWith("jyew."))
                        .map(name -> name.substring("jyew.".length()))
                        .collect(Collectors.toCollection(TreeSet::new));
        Set<String> needed = new HashSet<>();
        imported.forEach(name -> need(name, declarations, needed));
        String kept = declarations.keySet().stream()
                .filter(needed::contains)
                .map(declarations::get)
                .collect(Collectors.joining());

        Matcher runtime =
                EXPORTS.matcher(requireNonNull(build.resource("org/teavm/backend/wasm/wasm-gc-module-runtime.min.js")));
        return "const load=(()=>{" + runtime.replaceFirst("return $1") + "})();\n"
                + "function createHost(invoke){\n" + kept + "return{" + String.join(",", imported) + "}}\n"
                + compact(own(mode == Mode.HOT ? "boot-hot.js" : "boot.js"));
    }

    private static String own(String name) {
        try (InputStream in = requireNonNull(Loader.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Drops comments and indentation. Our own scripts have no string that spans lines or holds " // ". */
    private static String compact(String script) {
        return script.lines()
                .map(line -> line.replaceAll("(^|\\s)// .*|^\\s*//$", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static Map<String, String> declarations(String script) {
        Map<String, String> declarations = new LinkedHashMap<>();
        for (String part : script.split("(?m)^(?=function |const |class )")) {
            Matcher name = DECLARATION.matcher(part);
            if (name.lookingAt()) {
                declarations.put(name.group(1), compact(part));
            }
        }
        return declarations;
    }

    private static void need(String name, Map<String, String> declarations, Set<String> needed) {
        String text = declarations.get(name);
        if (text != null && needed.add(name)) {
            WORD.matcher(text.replace("...", " ")).results().forEach(word -> need(word.group(), declarations, needed));
        }
    }
}
