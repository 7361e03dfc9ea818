package dev.jyew.compiler.wasm;

import dev.jyew.compiler.expand.Expansion;
import dev.jyew.compiler.report.Failure;
import dev.jyew.compiler.report.SourceText;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.WasmGCTarget;
import org.teavm.cache.*;
import org.teavm.dependency.FastDependencyAnalyzer;
import org.teavm.dependency.PreciseDependencyAnalyzer;
import org.teavm.model.*;
import org.teavm.parsing.RenamingClassHolderSource;
import org.teavm.parsing.resource.ResourceBytecodeClassHolderSource;
import org.teavm.parsing.substitution.DefaultSubstituteClassNameMapping;
import org.teavm.vm.*;

/** TeaVM with its caches kept from one build to the next: the parsed classes, and the optimised methods. */
public final class WasmBuild implements AutoCloseable {
    /**
     * A module.
     *
     * @param rules the style rules of the classes that it reaches, by the name of the class that holds them
     */
    public record Result(byte[] wasm, SortedMap<String, String> rules, LineTable lines) {}

    private static final String OUTPUT = "app.wasm";

    private final Mode mode;
    private final ClassPath classPath;
    private final ReferenceCache references = new ReferenceCache();
    private final InMemorySymbolTable symbols = new InMemorySymbolTable();
    private final InMemorySymbolTable fileNames = new InMemorySymbolTable();
    private final InMemorySymbolTable variables = new InMemorySymbolTable();
    private final MemoryCachedClassReaderSource classes =
            new MemoryCachedClassReaderSource(references, symbols, fileNames, variables);
    private final InMemoryProgramCache programs = new InMemoryProgramCache(references, symbols, fileNames, variables);
    private Map<String, byte[]> appClasses = Map.of();
    private boolean needsHeap;

    public WasmBuild(List<Path> libraries, Mode mode) {
        this.mode = mode;
        classPath = new ClassPath(libraries);
    }

    /** A text file from the app's class path, or null. */
    public @Nullable String resource(String name) {
        return classPath.text(name);
    }

    /** Builds the module, or throws a {@link Failure}. {@code sourceOf} gives the text that an app's class came from. */
    public Result build(
            Map<String, byte[]> nextClasses,
            String entryClass,
            Function<String, @Nullable SourceText> sourceOf,
            BooleanSupplier stop) {
        Set<String> changed = new HashSet<>(appClasses.keySet());
        changed.addAll(nextClasses.keySet());
        changed.removeIf(name -> Arrays.equals(appClasses.get(name), nextClasses.get(name)));
        classes.evict(changed);
        appClasses = nextClasses;
        ClassLoader loader = classPath.use(nextClasses);
        ClassHolderSource parsed = new RenamingClassHolderSource(
                classPath,
                references,
                new ResourceBytecodeClassHolderSource(classPath, references),
                DefaultSubstituteClassNameMapping.createWithSPI(loader));
        classes.setProvider(name -> PreOptimizingClassHolderSource.optimize(each -> prepare(parsed.get(each)), name));

        LineTable lines = new LineTable();
        TeaVM vm = new TeaVMBuilder(target(lines))
                .setReferenceCache(references)
                .setClassLoader(loader)
                .setClassSource(classes)
                .setResourceProvider(classPath)
                .setDependencyAnalyzerFactory(
                        mode == Mode.RELEASE ? PreciseDependencyAnalyzer::new : FastDependencyAnalyzer::new)
                .setStrict(true)
                .setObfuscated(mode == Mode.RELEASE)
                .build();
        if (mode == Mode.RELEASE) {
            vm.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
            vm.add(new ReleaseTrim(needsHeap));
        } else {
            vm.setOptimizationLevel(TeaVMOptimizationLevel.SIMPLE);
            vm.setCacheStatus(classes);
            vm.setProgramCache(programs);
            // A cached method must stay right when another class starts to override what it calls.
            vm.addVirtualMethods(method -> true);
        }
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
        vm.installPlugins();
        vm.setEntryPoint(entryClass);
        MemoryBuildTarget output = new MemoryBuildTarget();
        try {
            vm.build(output, OUTPUT);
            if (!vm.getProblemProvider().getSevereProblems().isEmpty()) {
                throw new Failure(new MissingParts(vm, sourceOf).diagnostics());
            }
            if (mode == Mode.RELEASE && !needsHeap && ReleaseTrim.usesHeap(vm)) {
                needsHeap = true;
                return build(nextClasses, entryClass, sourceOf, stop);
            }
            programs.commit();
            classes.commit();
        } finally {
            programs.discard();
        }
        return new Result(output.getContent(OUTPUT), rules(vm), lines.finish());
    }

    private @Nullable ClassHolder prepare(@Nullable ClassHolder type) {
        if (type != null) {
            DivisionGuard.add(type);
            NumberPrinting.delegate(type);
            if (mode == Mode.HOT) {
                Carriable.open(type);
            }
        }
        return type;
    }

    private WasmGCTarget target(LineTable lines) {
        WasmGCTarget target = new TaggedTarget("jyew-" + mode.name().toLowerCase(Locale.ROOT));
        // Without this, a null dereference is a trap that no catch block sees.
        target.setStrict(true);
        target.setObfuscated(mode == Mode.RELEASE);
        if (mode != Mode.RELEASE) {
            target.setSourceMapBuilder(lines.recorder());
        }
        return target;
    }

    /** Adds a tag for the framework's {@code @PlatformMarker}s. TeaVM only sees interfaces that the class itself names. */
    private static final class TaggedTarget extends WasmGCTarget implements org.teavm.backend.wasm.TeaVMWasmGCHost {
        private final String tag;

        TaggedTarget(String tag) {
            this.tag = tag;
        }

        @Override
        public String[] getPlatformTags() {
            return Stream.concat(Stream.of(super.getPlatformTags()), Stream.of(tag))
                    .toArray(String[]::new);
        }
    }

    private SortedMap<String, String> rules(TeaVM vm) {
        SortedMap<String, String> rules = new TreeMap<>();
        for (String name : vm.getDependencyInfo().getReachableClasses()) {
            ClassReader holder = name.endsWith(Expansion.HOLDER_SUFFIX) ? classes.get(name) : null;
            if (holder != null) {
                AnnotationReader annotation = holder.getAnnotations().get("dev.jyew.internal.Rules");
                rules.put(
                        name,
                        annotation == null
                                ? ""
                                : annotation.getValue("value").getList().stream()
                                        .map(AnnotationValue::getString)
                                        .collect(Collectors.joining()));
            }
        }
        return rules;
    }

    @Override
    public void close() {
        classPath.close();
    }
}
