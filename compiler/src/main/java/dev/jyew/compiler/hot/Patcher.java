package dev.jyew.compiler.hot;

import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Origin;
import dev.jyew.compiler.wasm.LineTable;
import dev.jyew.compiler.wasm.WasmFile;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.debug.DebugLines;
import org.teavm.backend.wasm.generate.methods.WasmGCMethodGenerator;
import org.teavm.backend.wasm.intrinsics.WasmGCCodeGenContext;
import org.teavm.backend.wasm.model.WasmFunction;
import org.teavm.backend.wasm.model.WasmModule;
import org.teavm.backend.wasm.render.WasmBinaryRenderer;
import org.teavm.backend.wasm.render.WasmBinaryStatsCollector;
import org.teavm.backend.wasm.render.WasmBinaryVersion;
import org.teavm.backend.wasm.render.WasmBinaryWriter;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.analysis.ClassInitializerInfo;
import org.teavm.model.transformation.ClassInitializerInsertionTransformer;
import org.teavm.model.util.ModelUtils;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMTarget;

/**
 * Applies an edit to a finished module by regenerating only the changed functions, so that the time depends on the size
 * of the edit and not of the app.
 *
 * <p>TeaVM includes in a module only what its code links to (see {@link Links}). If every link of an edited method
 * already occurs in the module, the method finds all that it needs and behaves as in a clean build. Any other edit is
 * refused. TeaVM has no API for generating one function, so this calls three of its private methods, which is safe
 * because its version is pinned.
 */
public final class Patcher {
    /**
     * Classes that a patched method must not use. TeaVM's code for such calls depends on their constant arguments, or
     * on more of the app than their links show.
     */
    private static final Pattern FAR_REACHING = Pattern.compile(
            "org\\.teavm\\.(?!backend\\.wasm\\.runtime).*|java\\.lang\\.(Class(Loader)?|Thread|reflect\\..*)|java\\.util\\.(ServiceLoader|ResourceBundle)");

    private final TeaVM vm;
    private final TeaVMTarget target;
    private final WasmGCCodeGenContext generator;
    private final LinkedProgram base;
    private final Set<Links.Link> linked = new HashSet<>();
    private final Map<MethodReference, Set<Links.Link>> linksOfApp = new HashMap<>();
    private final Map<MethodReference, Integer> positions = new HashMap<>();
    private final List<WasmFunction> functions;
    private final SortedMap<Integer, WasmFile.Body> patched = new TreeMap<>();
    private Map<String, byte[]> classes;

    public Patcher(
            TeaVM vm,
            TeaVMTarget target,
            WasmGCCodeGenContext generator,
            Map<String, byte[]> classes,
            LinkedProgram base) {
        this.vm = vm;
        this.target = target;
        this.generator = generator;
        this.classes = classes;
        this.base = base;
        functions = generator.module().functions.stream()
                .filter(function -> function.getImportName() == null)
                .toList();
    }

    /**
     * Indexes the module's functions and links, and frees the function bodies, which take most of the memory. Patching
     * calls this on demand, but it can be done earlier, when idle.
     */
    void prepare() {
        for (int i = positions.isEmpty() ? 0 : functions.size(); i < functions.size(); i++) {
            MethodReference reference = functions.get(i).getJavaMethod();
            functions.get(i).getBody().clear();
            if (reference != null) {
                positions.put(reference, i);
            }
            if (reference != null
                    && vm.getWrittenClasses().getMethod(reference) instanceof MethodHolder method
                    && method.getProgram() != null) {
                Set<Links.Link> links = Links.of(method.getProgram());
                linked.addAll(links);
                if (classes.containsKey(reference.getClassName())) {
                    linksOfApp.put(reference, links);
                }
                method.setProgram(null);
            }
        }
    }

    /**
     * Returns the patched module for the classes in {@code next}. Returns empty if a whole build is needed, and this
     * patcher must not be used after that. {@code transformed} supplies the same classes after TeaVM's plugins have
     * run.
     */
    public Optional<LinkedProgram> patch(Map<String, byte[]> next, Supplier<ClassReaderSource> transformed) {
        Optional<List<MethodReference>> edits = BodyEdits.between(classes, next);
        if (edits.isEmpty() || !regenerate(edits.get(), transformed.get())) {
            return Optional.empty();
        }
        classes = next;
        WasmFile.Spliced spliced = WasmFile.splice(base.bytes(), patched);
        return Optional.of(new LinkedProgram(
                spliced.wasm(),
                base.rules(),
                base.lines().moved(spliced.moves()),
                base.hostFunctions(),
                base.modules(),
                base.reach(),
                Origin.PATCH));
    }

    /** Generates some methods and drops the result, so that the JIT compiles this code. Returns whether this can still patch. */
    public boolean warmUpJit(ClassReaderSource transformed) {
        prepare();
        List<Integer> before = sizes();
        linksOfApp.keySet().stream().limit(20).forEach(method -> generate(method, transformed));
        return sizes().equals(before);
    }

    private boolean regenerate(List<MethodReference> edits, ClassReaderSource transformed) {
        prepare();
        for (MethodReference method : edits) {
            // Skip a method that is not in the module: it is unreachable, and no patch can add a call to it.
            if (positions.containsKey(method)) {
                WasmFile.Body body = generate(method, transformed);
                if (body == null) {
                    return false;
                }
                patched.put(positions.get(method), body);
            }
        }
        return true;
    }

    private List<Integer> sizes() {
        WasmModule module = generator.module();
        return List.of(
                module.functions.size(),
                module.globals.size(),
                module.types.size(),
                module.tags.size(),
                vm.getProblemProvider().getSevereProblems().size());
    }

    private WasmFile.@Nullable Body generate(MethodReference reference, ClassReaderSource transformed) {
        MethodHolder method =
                ModelUtils.copyClass(transformed.get(reference.getClassName())).getMethod(reference.getDescriptor());
        if (method == null) {
            // TeaVM adds some methods to the entry point only in a whole build.
            return null;
        }
        Program program = method.getProgram();
        Set<Links.Link> earlier = requireNonNull(linksOfApp.get(reference));
        List<String> strings = earlier.stream()
                .filter(link -> link.kind() == Links.Kind.STRING)
                .map(link -> link.target().toString())
                .toList();
        if (!NewStrings.spellOut(program, text -> linked.contains(new Links.Link(Links.Kind.STRING, text)), strings)) {
            return null;
        }
        new ClassInitializerInsertionTransformer(transformed, ClassInitializerInfo.EMPTY).apply(method, program);
        target.beforeInlining(program, method);
        call(vm, "optimizeMethodCacheMiss", method, program);
        if (!fits(Links.of(program), earlier)) {
            return null;
        }
        List<Integer> before = sizes();
        WasmFunction function = new WasmFunction(
                functions.get(requireNonNull(positions.get(reference))).getType());
        function.setJavaMethod(reference);
        call(generator.functions(), "generateMethodBody", method, function);
        if (!sizes().equals(before) || ((WasmGCMethodGenerator) generator.functions()).hasSomethingToGenerate()) {
            return null;
        }
        LineTable lines = new LineTable();
        DebugLines recorder = lines.recorder();
        WasmBinaryRenderer renderer = new WasmBinaryRenderer(
                new WasmBinaryWriter(),
                WasmBinaryVersion.V_0x1,
                false,
                null,
                null,
                recorder,
                null,
                WasmBinaryStatsCollector.EMPTY);
        return new WasmFile.Body(
                (byte[]) requireNonNull(call(renderer, "renderFunction", generator.module(), function, 0, 0)), lines);
    }

    private boolean fits(Set<Links.Link> now, Set<Links.Link> before) {
        boolean hasStyles = base.rules().values().stream().anyMatch(rules -> !rules.isEmpty());
        return linked.containsAll(now)
                && now.stream()
                        .noneMatch(
                                link -> FAR_REACHING.matcher(link.className()).matches()
                                        || (link.target() instanceof MethodReference called
                                                && generator.isAsyncMethod(called)))
                // Dropping a link may make a class unreachable, and only a whole build removes that class's style
                // rules.
                && !(hasStyles
                        && before.stream()
                                .anyMatch(link -> !now.contains(link)
                                        && link.className().matches("(?!java\\.|dev\\.jyew\\.).+")));
    }

    private static @Nullable Object call(Object receiver, String name, Object... arguments) {
        try {
            Method method = Stream.of(receiver.getClass().getDeclaredMethods())
                    .filter(each -> each.getName().equals(name))
                    .findFirst()
                    .orElseThrow(NoSuchMethodException::new);
            method.setAccessible(true);
            return method.invoke(receiver, arguments);
        } catch (ReflectiveOperationException error) {
            throw new IllegalStateException("TeaVM's " + name + " failed.", error);
        }
    }
}
