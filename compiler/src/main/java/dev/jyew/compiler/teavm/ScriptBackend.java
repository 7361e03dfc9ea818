package dev.jyew.compiler.teavm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import dev.jyew.compiler.jdk.IndexChecks;
import dev.jyew.compiler.jso.JsBodies;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.javascript.JSModuleType;
import org.teavm.backend.javascript.JavaScriptTarget;
import org.teavm.backend.javascript.ProviderContext;
import org.teavm.backend.javascript.TeaVMJavaScriptHost;
import org.teavm.backend.javascript.codegen.SourceWriter;
import org.teavm.backend.javascript.rendering.RenderingManager;
import org.teavm.backend.javascript.spi.Injector;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.dependency.MethodDependency;
import org.teavm.model.AnnotationReader;
import org.teavm.model.ClassReader;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.vm.BuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMTarget;
import org.teavm.vm.spi.RendererListener;

/**
 * Compiles to JavaScript. The framework talks to the page through {@code @Import} and {@code @Export}, which TeaVM only
 * knows in WebAssembly, so this gives them the same meaning here. The result is a module whose default export makes an
 * instance of the app.
 */
final class ScriptBackend implements Backend {
    private static final Pattern REQUIRED = Pattern.compile("let [\\w$]+ ?= ?require\\((\"(?:[^\"\\\\]|\\\\.)+\")\\);");

    private final JavaScriptTarget target;

    private final Set<String> hostFunctions = new HashSet<>();
    private final SortedMap<String, MethodReference> exports = new TreeMap<>();

    ScriptBackend(Options options) {
        target = new TaggedTarget(options);
        target.setStrict(true);
        target.setObfuscated(options.mode() == Mode.RELEASE);
        target.setModuleType(JSModuleType.COMMON_JS);
        target.addInjectorProvider(this::imported);
        target.add(new ExportWriter());
    }

    @Override
    public TeaVMTarget target() {
        return target;
    }

    private static String attribute(@Nullable MethodReader method, String annotation, String name) {
        AnnotationReader mark = method == null ? null : method.getAnnotations().get("org.teavm.interop." + annotation);
        return mark == null || mark.getValue(name) == null
                ? ""
                : mark.getValue(name).getString();
    }

    private @Nullable Injector imported(ProviderContext provider) {
        MethodReader method = provider.getClassSource().resolve(provider.getMethod());
        String module = attribute(method, "Import", "module");
        String name = attribute(method, "Import", "name");
        return !module.startsWith("jyew")
                ? null
                : (call, reference) -> {
                    if (module.equals("jyew")) {
                        hostFunctions.add(name);
                    }
                    call.getWriter().appendFunction(call.importModule(module)).append("." + name + "(");
                    for (int i = 0; i < call.argumentCount(); i++) {
                        call.getWriter().append(i == 0 ? "" : ",");
                        call.writeExpr(call.getArgument(i));
                    }
                    call.getWriter().append(")");
                };
    }

    @Override
    public void install(TeaVM vm) {
        vm.add(new AbstractDependencyListener() {
            @Override
            public void classReached(DependencyAgent agent, String className) {
                ClassReader type = agent.getClassSource().get(className);
                for (MethodReader method : type == null ? List.<MethodReader>of() : type.getMethods()) {
                    String name = attribute(method, "Export", "name");
                    if (name.startsWith("jyew.")) {
                        MethodDependency linked = agent.linkMethod(method.getReference());
                        // Tell the dependency analysis the first argument's type: scripts only ever pass back instances
                        // of the exporting class.
                        if (method.parameterCount() > 0) {
                            linked.getVariable(1).propagate(agent.getType(ValueType.object(className)));
                        }
                        linked.use();
                        exports.put(name, method.getReference());
                    }
                }
            }
        });
    }

    private final class ExportWriter implements RendererListener {
        private @Nullable SourceWriter writer;

        @Override
        public void begin(RenderingManager manager, BuildTarget output) {
            writer = manager.getWriter();
        }

        @Override
        public void complete() {
            exports.forEach((name, method) -> requireNonNull(writer)
                    .append("exports[" + new Gson().toJson(name) + "]=")
                    .appendMethod(method)
                    .append(";")
                    .newLine());
        }
    }

    @Override
    public byte[] finish(byte[] output) {
        String program = new String(output, UTF_8);
        return (JsBodies.declarationsFor(program) + "export default function(require,exports){" + program + "\n}\n")
                .getBytes(UTF_8);
    }

    @Override
    public Set<String> hostFunctions(byte[] program) {
        return hostFunctions;
    }

    @Override
    public SortedSet<String> modules(byte[] program) {
        return REQUIRED.matcher(new String(program, UTF_8))
                .results()
                .map(match -> new Gson().fromJson(match.group(1), String.class))
                .flatMap(JsBodies::modulesOf)
                .filter(name -> !name.matches("jyew(Hot)?"))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * Adds jyew's platform tags and index checks. It repeats the superclass's interface, because TeaVM only looks at
     * the interfaces that a class declares directly.
     */
    private static final class TaggedTarget extends JavaScriptTarget implements TeaVMJavaScriptHost {
        private final Options options;

        TaggedTarget(Options options) {
            this.options = options;
        }

        @Override
        public void beforeOptimizations(Program program, MethodReader method) {
            super.beforeOptimizations(program, method);
            IndexChecks.replace(program);
        }

        @Override
        public String[] getPlatformTags() {
            return options.tags(super.getPlatformTags());
        }
    }
}
