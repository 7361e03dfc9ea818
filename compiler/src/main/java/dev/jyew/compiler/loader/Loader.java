package dev.jyew.compiler.loader;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.jdk.ClasslibNames;
import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Target;
import dev.jyew.compiler.teavm.TeaVmBuild;
import dev.jyew.expander.framework.FrameworkNames;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts together the JavaScript module that starts a program: the way to load it, the framework's host, and a boot. The
 * bundler puts a constant called {@code SITE} in front.
 */
public final class Loader {
    private static final Pattern DECLARATION = Pattern.compile("(?m)^(?:function|const|class) (\\w+)");
    private static final Pattern SPACE_OR_TEXT = Pattern.compile(
            "\"(?:\\\\.|[^\"\\\\])*\"|`[^`]*`|/\\^[^/]*/|(?<=[^\\w$+-]) +| +(?=[^\\w$+-])|(?<=[;{,(])\n|[;,]?\n(?=})");
    private static final Pattern WORD = Pattern.compile("(?<![.\\w])\\w+");

    private Loader() {}

    /** A hot loader has the whole host, since it must serve every later module too. */
    public static String script(
            TeaVmBuild build, LinkedProgram program, @Nullable LinkedProgram fallback, Options options) {
        Map<String, String> declarations =
                declarations(Stream.concat(FrameworkNames.SCRIPTS.stream(), ClasslibNames.SCRIPTS.stream())
                        .map(name -> requireNonNull(build.resource(name), name))
                        .collect(Collectors.joining("\n")));
        boolean hot = options.mode() == Mode.HOT;
        Set<String> imported = new TreeSet<>(hot ? declarations.keySet() : program.hostFunctions());
        imported.addAll(fallback == null ? Set.of() : fallback.hostFunctions());
        Set<String> needed = new HashSet<>();
        imported.forEach(name -> need(name, declarations, needed));
        String kept = declarations.keySet().stream()
                .filter(needed::contains)
                .map(declarations::get)
                .collect(Collectors.joining());
        return loading(build, options.target())
                + "function createHost(invoke,source){\n" + kept + "return{" + String.join(",", imported) + "}}\n"
                + own("instantiate.js")
                + (imported.contains(FrameworkNames.START_WORKER) ? own("worker.js") : "")
                + own(hot ? "boot-hot.js" : "boot.js");
    }

    /** Declares {@code load}, which takes a source and options as TeaVM's does. */
    private static String loading(TeaVmBuild build, Target target) {
        String runtime = requireNonNull(build.resource("org/teavm/backend/wasm/wasm-gc-module-runtime.min.js"));
        String wasm = "const teavmImports=" + TeaVmRuntime.defaults(runtime) + ";\n" + own("run-wasm.js");
        return switch (target) {
            case WASM -> wasm + own("load-wasm.js");
            case JS -> own("load-script.js") + "const load=loadScript;\n";
            case BOTH -> wasm + own("load-script.js") + own("load-either.js");
        };
    }

    private static String own(String name) {
        try (InputStream in = requireNonNull(Loader.class.getResourceAsStream(name))) {
            return compact(new String(in.readAllBytes(), UTF_8));
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    /** Drops comments and needless space. Our own scripts use no single quotes, and no string in them holds " // ". */
    private static String compact(String script) {
        String lines = script.lines()
                .map(line -> line.replaceAll("(^|\\s)// .*|^\\s*//$", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "", "\n"));
        return SPACE_OR_TEXT.matcher(lines).replaceAll(found -> found.group().matches("(?s)[\"`/].*") ? "$0" : "");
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
