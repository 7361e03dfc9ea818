package dev.jyew.compiler.teavm;

import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.explain.Callers;
import dev.jyew.compiler.explain.MissingParts;
import dev.jyew.compiler.explain.Reach;
import dev.jyew.compiler.explain.SizeReport;
import dev.jyew.compiler.jdk.BuildConstants;
import dev.jyew.compiler.jdk.IndexChecks;
import dev.jyew.compiler.jso.JsBodies;
import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Origin;
import dev.jyew.compiler.model.Target;
import dev.jyew.compiler.wasm.LineTable;
import dev.jyew.compiler.wasm.ModuleCheck;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.cache.*;
import org.teavm.dependency.FastDependencyAnalyzer;
import org.teavm.model.*;
import org.teavm.vm.*;

/** TeaVM with its caches kept from one build to the next: the parsed classes, and the optimised methods. */
public final class TeaVmBuild implements AutoCloseable {

    private static final String OUTPUT = "app.wasm";

    private final Options options;
    private final Mode mode;
    private final ClassPath classPath;
    private final JsBodies scripts;
    private final ReferenceCache references = new ReferenceCache();
    private final InMemorySymbolTable symbols = new InMemorySymbolTable();
    private final InMemorySymbolTable fileNames = new InMemorySymbolTable();
    private final InMemorySymbolTable variables = new InMemorySymbolTable();
    private final MemoryCachedClassReaderSource classes =
            new MemoryCachedClassReaderSource(references, symbols, fileNames, variables);
    private final MethodCache methodCache =
            new MethodCache(new InMemoryProgramCache(references, symbols, fileNames, variables));
    private final Set<String> everAppClasses = new HashSet<>();
    private Map<String, byte[]> appClasses = Map.of();
    private boolean needsHeap;
    private Supplier<Optional<SizeReport>> sizes = Optional::empty;

    /** It builds WebAssembly, unless the target is JavaScript alone. */
    public TeaVmBuild(List<Path> libraries, Options options) {
        this.options = options;
        mode = options.mode();
        classPath = new ClassPath(libraries);
        scripts = new JsBodies(options.target() == Target.JS);
        needsHeap = mode != Mode.RELEASE;
    }

    /** Whether the app's class path has the class. */
    public boolean hasClass(String name) {
        return classPath.getResource(name.replace('.', '/') + ".class") != null;
    }

    /** Parses the framework and the class library that it uses into the cache, until that is done or told to stop. */
    public void preload(BooleanSupplier stop) {
        ClassReaderSource source = transformed(appClasses);
        Set<String> seen = new HashSet<>(List.of("dev.jyew.Jyew", "dev.jyew.Hooks", FrameworkNames.MARKUP));
        Deque<String> queue = new ArrayDeque<>(seen);
        while (!queue.isEmpty() && !stop.getAsBoolean()) {
            try {
                if (source.get(queue.remove()) instanceof ClassHolder type) {
                    type.getMethods().stream()
                            .filter(method -> method.getProgram() != null)
                            .flatMap(method -> Stream.of(
                                    new ProgramDependencyExtractor().extractDependencies(method.getProgram())))
                            .filter(seen::add)
                            .forEach(queue::add);
                }
            } catch (RuntimeException needsAWholeBuild) {
                // TeaVM cannot read some classes, such as those for threads, before it knows the entry point. Skip
                // them: the build reads them later, and reports any real error.
            }
        }
    }

    private ClassReaderSource transformed(Map<String, byte[]> nextClasses) {
        return newVm(nextClasses, new WasmBackend(options, new LineTable().recorder(name -> false), needsHeap))
                .getDependencyClassSource();
    }

    private TeaVM newVm(Map<String, byte[]> nextClasses, Backend backend) {
        classes.evict(StaleClasses.between(appClasses, nextClasses));
        appClasses = nextClasses;
        ClassLoader loader = classPath.use(nextClasses);
        classes.setProvider(new PreparedClasses(
                classPath, references, loader, options, scripts, new BuildConstants(options.locale())::fillIn)::get);

        TeaVM vm = new TeaVMBuilder(backend.target())
                .setReferenceCache(references)
                .setClassLoader(loader)
                .setClassSource(classes)
                .setResourceProvider(classPath)
                .setDependencyAnalyzerFactory(mode == Mode.RELEASE ? SortedAnalyzer::new : FastDependencyAnalyzer::new)
                .setStrict(true)
                .setObfuscated(mode == Mode.RELEASE)
                .build();
        if (mode == Mode.RELEASE) {
            vm.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
            if (!needsHeap) {
                vm.add(new BufferHeap());
            }
        } else {
            vm.setOptimizationLevel(TeaVMOptimizationLevel.SIMPLE);
            vm.setCacheStatus(classes);
            vm.setProgramCache(methodCache);
            // Disable devirtualization, so that a cached method stays correct when a method that it calls gains an
            // override.
            vm.addVirtualMethods(method -> true);
        }
        vm.add(new IndexChecks());
        vm.installPlugins();
        backend.install(vm);
        return vm;
    }

    /** Builds the module, or throws a {@link Failure}. {@code sourceOf} gives the text that an app's class came from. */
    public LinkedProgram build(
            Map<String, byte[]> nextClasses,
            String entryClass,
            Function<String, @Nullable SourceText> sourceOf,
            BooleanSupplier stop) {
        LineTable lines = new LineTable();
        Backend backend = options.target() == Target.JS
                ? new ScriptBackend(options)
                : new WasmBackend(options, lines.recorder(name -> sourceOf.apply(name) != null), needsHeap);
        TeaVM vm = newVm(nextClasses, backend);
        vm.setProgressListener(new TeaVMProgressListener() {
            @Override
            public TeaVMProgressFeedback phaseStarted(TeaVMPhase phase, int count) {
                return progressReached(0);
            }

            @Override
            public TeaVMProgressFeedback progressReached(int progress) {
                if (stop.getAsBoolean()) {
                    throw new Failure("The build was stopped.", null);
                }
                return TeaVMProgressFeedback.CONTINUE;
            }
        });
        vm.setEntryPoint(entryClass);
        MemoryBuildTarget output = new MemoryBuildTarget();
        try {
            run(vm, output);
            if (!vm.getProblemProvider().getSevereProblems().isEmpty()) {
                throw new Failure(new MissingParts(vm, sourceOf).diagnostics());
            }
            if (!needsHeap && BufferHeap.isUsed(vm)) {
                needsHeap = true;
                return build(nextClasses, entryClass, sourceOf, stop);
            }
            everAppClasses.addAll(nextClasses.keySet());
            methodCache.commit(everAppClasses::contains);
            classes.commit();
        } finally {
            methodCache.discard();
        }
        byte[] program = backend.finish(output.getContent(OUTPUT));
        // Skip validation in hot builds: it would slow every save, and the page reports an invalid module anyway.
        if (mode != Mode.HOT && backend instanceof WasmBackend) {
            ModuleCheck.requireValid(program);
        }
        Callers callers = new Callers(vm.getDependencyInfo().getCallGraph(), sourceOf);
        LinkedProgram result = new LinkedProgram(
                program,
                StyleRules.of(vm.getDependencyInfo().getReachableClasses(), classes),
                lines.finish(),
                backend.hostFunctions(program),
                backend.modules(program),
                backend instanceof WasmBackend ? JsBodies.scriptFor(program) : "",
                Reach.of(vm.getDependencyInfo(), nextClasses.keySet(), callers),
                Origin.WHOLE_BUILD);
        if (mode != Mode.HOT && backend instanceof WasmBackend wasm) {
            sizes = () -> Optional.of(
                    SizeReport.of(program, requireNonNull(wasm.generator).module(), callers));
        }
        return result;
    }

    private static void run(TeaVM vm, MemoryBuildTarget output) {
        try {
            vm.build(output, OUTPUT);
        } catch (Failure failure) {
            throw failure;
        } catch (RuntimeException | AssertionError | LinkageError crash) {
            // TeaVM often crashes on something that it has just reported as missing. Those reports are more useful than
            // the crash.
            if (vm.getProblemProvider().getSevereProblems().isEmpty()) {
                throw MissingParts.crashed(crash);
            }
        }
    }

    /** Where the last module's bytes are. There is no report on JavaScript, nor on a hot module. */
    public Optional<SizeReport> sizes() {
        return sizes.get();
    }

    @Override
    public void close() {
        classPath.close();
    }
}
