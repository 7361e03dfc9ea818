package dev.jyew.compiler.loader;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import dev.jyew.compiler.jdk.ClasslibNames;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.expander.framework.FrameworkNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the scripts that start a program. They are linked from the modules beside this class, the framework's and the class
 * library's. Those modules import from {@code jyew:loader} what the generated code declares around them:
 *
 * <ul>
 *   <li>{@code SITE}: the build's settings, which the bundler puts in front;
 *   <li>{@code load(source, options)}: loads a program in the way that its target needs;
 *   <li>{@code createHost(invoke, source)}: runs the framework's and the class library's modules anew, and returns the functions
 *       that the program imports. For them, {@code invoke(callback, number, value)} calls back into Java, {@code source} is
 *       where the program came from, and {@code stacks} has an {@code Error} from where each exception was made.
 * </ul>
 */
public final class Loader {
    private static final ScriptTable SCRIPTS = ScriptTable.beside(Loader.class);
    private static final String OWN = "dev/jyew/compiler/loader/";
    private static final List<String> HOST_MODULES =
            List.of(FrameworkNames.HOST_MODULE, ClasslibNames.HOST_MODULE, OWN + "runtime/index.js");

    private Loader() {}

    /**
     * Returns the loader: a module whose default export takes a program's URL and starts it. A hot loader includes
     * every host function, since it also loads later builds, which may need others.
     */
    public static String script(Set<String> hostFunctions, Options options) {
        boolean hot = options.mode() == Mode.HOT;
        Map<String, String> host = new TreeMap<>();
        HOST_MODULES.forEach(module -> host.putAll(SCRIPTS.exports(module)));
        // No program imports teavmProgram, but load.js needs it.
        host.keySet().removeIf(name -> !hot && !hostFunctions.contains(name) && !name.equals("teavmProgram"));
        String load = nameOf(
                "load.js",
                switch (options.target()) {
                    case WASM -> "loadWasmOrExplain";
                    case JS -> "loadScript";
                    case BOTH -> "loadEither";
                });
        String boot = nameOf("boot.js", hot ? "bootHot" : "boot");
        List<String> modules = new ArrayList<>(List.of(OWN + "load.js", OWN + "boot.js"));
        if (host.containsKey(FrameworkNames.START_WORKER)) {
            modules.add(OWN + "worker.js");
        }
        String functions = host.entrySet().stream()
                .map(each ->
                        each.getKey().equals(each.getValue()) ? each.getKey() : each.getKey() + ":" + each.getValue())
                .collect(Collectors.joining(","));
        return "function createHost(invoke,source,stacks=new WeakMap){" + SCRIPTS.link(HOST_MODULES, host.values())
                + "return{" + functions
                + "}}"
                + SCRIPTS.link(modules, List.of(load, boot))
                + "const load=" + load + ";export default " + boot + ";\n";
    }

    /** What to add to a loader so that it gives the page these style rules. */
    public static String embedding(String css) {
        return call("", "embed-styles.js", "embedStyles", css);
    }

    /**
     * Where the module that starts an app finds its parts.
     *
     * @param global the name of the window's property that gets the app's exports, or empty for none
     * @param initializerUrl the URL of the {@code data-initializer} module, whose callbacks follow the download. Only then are
     *     {@code programSize} and {@code fetchOptions} used.
     */
    public record Start(
            String loaderUrl,
            String programUrl,
            String global,
            @Nullable String initializerUrl,
            int programSize,
            Map<String, String> fetchOptions) {}

    /** The module that starts an app. */
    public static String starter(Start app) {
        String imports = "import init from " + literal(app.loaderUrl) + ";";
        return app.initializerUrl == null
                ? imports + call("await ", "start.js", "start", app.programUrl, app.global)
                : imports + "import initializer from " + literal(app.initializerUrl) + ";"
                        + call(
                                "await ",
                                "start.js",
                                "startWithInitializer",
                                app.programUrl,
                                app.global,
                                app.programSize,
                                app.fetchOptions);
    }

    private static String call(String prefix, String module, String function, Object... arguments) {
        String name = nameOf(module, function);
        return SCRIPTS.link(List.of(OWN + module), List.of(name))
                + prefix
                + name
                + Stream.of(arguments).map(Loader::literal).collect(Collectors.joining(",", "(", ");"));
    }

    private static String nameOf(String module, String export) {
        return requireNonNull(SCRIPTS.exports(OWN + module).get(export), export);
    }

    private static String literal(Object value) {
        return new Gson().toJson(value);
    }
}
