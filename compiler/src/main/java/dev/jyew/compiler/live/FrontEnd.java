package dev.jyew.compiler.live;

import dev.jyew.compiler.internals.Internals;
import dev.jyew.compiler.jdk.IndexChecks;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.teavm.ClassPath;
import dev.jyew.compiler.teavm.WasmTarget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.TeaVMWasmGCHost;
import org.teavm.backend.wasm.generate.classes.WasmGCCustomTypeMapperFactory;
import org.teavm.backend.wasm.intrinsics.WasmGCAsyncTypeMapperFactory;
import org.teavm.backend.wasm.intrinsics.WasmGCCodeGenContributor;
import org.teavm.dependency.DependencyAnalyzer;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.extension.spi.substitution.SubstitutionPolicy;
import org.teavm.jso.impl.JSBodyRepository;
import org.teavm.jso.impl.JSTypeHelper;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassReader;
import org.teavm.model.ElementModifier;
import org.teavm.model.ListableClassHolderSource;
import org.teavm.model.MethodReference;
import org.teavm.model.transformation.ClassInitInsertion;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.spi.TeaVMPlugin;

/** The classes as TeaVM's plugins transform them. Each is read when it is first asked for, and again once it is stale. */
final class FrontEnd implements ListableClassHolderSource {
    /** How a class's values are represented, which every signature that names it has built in. */
    private enum Kind {
        CLASS,
        INTERFACE,
        JAVASCRIPT
    }

    /** A target that is never run, and collects what the plugins add to the generator. */
    static final class Extensions extends WasmTarget implements TeaVMWasmGCHost {
        final List<WasmGCCodeGenContributor> contributors = new ArrayList<>();
        final List<WasmGCCustomTypeMapperFactory> typeMappers =
                new ArrayList<>(List.of(new WasmGCAsyncTypeMapperFactory()));

        Extensions(Options options) {
            super(options, true);
        }

        @Override
        public void contributeToCodeGen(WasmGCCodeGenContributor contributor) {
            contributors.add(contributor);
        }

        @Override
        public void addCustomTypeMapperFactory(WasmGCCustomTypeMapperFactory factory) {
            typeMappers.add(factory);
        }
    }

    final TeaVM vm;
    final DependencyAnalyzer analyzer;
    final Extensions extensions;
    private final Lambdas lambdas = new Lambdas();

    final ParsedClasses parsed;
    private final Map<String, Kind> kinds = new HashMap<>();
    private final IdentityHashMap<byte[], ClassShape> shapes = new IdentityHashMap<>();
    private int knownProblems;

    FrontEnd(ClassPath classPath, Options options, Map<String, byte[]> appFiles) {
        parsed = new ParsedClasses(classPath, options, appFiles);
        extensions = new Extensions(options);
        extensions.setStrict(true);
        extensions.setEntryPoint(LiveEntry.NAME, "main");
        vm = new TeaVMBuilder(extensions)
                .setReferenceCache(parsed.references)
                .setClassLoader(parsed.loader())
                .setClassSource(parsed::whole)
                .setResourceProvider(classPath)
                .setDependencyAnalyzerFactory(OpenAnalyzer::new)
                .setStrict(true)
                .build();
        analyzer = (DependencyAnalyzer) vm.getDependencyInfo();
        analyzer.setEntryPoint(LiveEntry.NAME);
        Internals.setDeclarations(analyzer, parsed::declared);
        // A plugin may watch the analysis, which does not run here.
        thirdPartyProvider(TeaVMPlugin.class, parsed.loader()).ifPresent(name -> {
            throw new NotUnderstood("a library has the TeaVM plugin " + name);
        });
        vm.add(new IndexChecks());
        vm.installPlugins();
        lambdas.install(vm);
        vm.add((ClassHolderTransformer) (type, context) -> parsed.dropCode(type.getName()));
    }

    /** Takes the classes that jyew's archive has from there, unless a library replaces classes through a {@link SubstitutionPolicy}. */
    void useArchive() {
        if (thirdPartyProvider(SubstitutionPolicy.class, parsed.loader()).isPresent()) {
            return;
        }
        ClassArchive archive = new ClassArchive(parsed.references);
        archive.readResource();
        ClassInitInsertion initializers = new ClassInitInsertion(this);
        Internals.provideTransformed(
                analyzer,
                name -> parsed.appFiles().containsKey(name)
                        ? null
                        : archive.get(name, (method, program) -> {
                            Internals.resolver(analyzer).resolve(method, program);
                            initializers.apply(method, program);
                        }));
    }

    private static Optional<String> thirdPartyProvider(Class<?> service, ClassLoader loader) {
        return ServiceLoader.load(service, loader).stream()
                .map(provider -> provider.type().getName())
                .filter(name -> !name.startsWith("org.teavm."))
                .findFirst();
    }

    @Override
    public @Nullable ClassHolder get(String name) {
        return (ClassHolder) analyzer.getClassSource().get(name);
    }

    /** No list of classes holds from one edit to the next. What TeaVM would do for each class, the linker does on demand. */
    @Override
    public Set<String> getClassNames() {
        return Set.of();
    }

    /** Reads the shapes of the classes, which the first edit to a signature would otherwise wait for. */
    void readShapes() {
        parsed.withLibraries(parsed.appFiles()).values().forEach(this::shapeOf);
    }

    private ClassShape shapeOf(byte[] classFile) {
        return shapes.computeIfAbsent(classFile, ClassShape::of);
    }

    /** Returns what another version of the app would make stale. */
    Changes changesIn(Map<String, byte[]> next) {
        Map<String, byte[]> after = parsed.withLibraries(next);
        Changes changes = Changes.between(parsed.withLibraries(parsed.appFiles()), after, this::shapeOf);
        shapes.keySet().retainAll(Set.copyOf(after.values()));
        return changes;
    }

    /**
     * Switches to another version of the app, and adds the classes of lambdas to {@code changes}. Returns false if nothing that has
     * been compiled can be trusted any more.
     */
    boolean update(Map<String, byte[]> next, Changes changes) {
        JSTypeHelper before = new JSTypeHelper(parsed::declared);
        changes.stale()
                .forEach(name -> parsed.seen(name).ifPresent(type -> kinds.putIfAbsent(name, kindOf(type, before))));
        List<String> seenBefore =
                changes.reshaped().stream().filter(kinds::containsKey).toList();
        Set<String> staleLambdas = lambdas.forget(changes.stale());
        changes.stale().addAll(staleLambdas);
        changes.reshaped().addAll(staleLambdas);
        parsed.use(next, changes.stale());
        Internals.forgetClasses(analyzer, changes.stale());
        JSTypeHelper after = new JSTypeHelper(parsed::declared);
        return seenBefore.stream().allMatch(name -> {
            ClassReader type = parsed.declared(name);
            return type == null || kindOf(type, after) == kinds.get(name);
        });
    }

    private static Kind kindOf(ClassReader type, JSTypeHelper scriptTypes) {
        return scriptTypes.isJavaScriptClass(type.getName())
                ? Kind.JAVASCRIPT
                : type.hasModifier(ElementModifier.INTERFACE) ? Kind.INTERFACE : Kind.CLASS;
    }

    /** Drops the {@code @JSBody} methods of some classes, and returns the methods that code called in their place. */
    List<MethodReference> forgetScripts(Set<String> classes) {
        JSBodyRepository bodies = vm.getService(JSBodyRepository.class);
        List<MethodReference> called = bodies.emitters.keySet().stream()
                .filter(method -> classes.contains(method.getClassName()))
                .toList();
        for (Set<MethodReference> methods : List.of(
                bodies.processedMethods,
                bodies.inlineMethods,
                bodies.methodMap.keySet(),
                bodies.emitters.keySet(),
                bodies.imports.keySet(),
                bodies.callbackMethods.keySet(),
                bodies.callbackCallees.keySet())) {
            methods.removeIf(method -> classes.contains(method.getClassName()));
        }
        return called;
    }

    /**
     * Returns the errors that TeaVM has reported in a method since the last call. It throws at any other, since TeaVM would
     * not report that again.
     */
    List<Problem> newProblems(@Nullable MethodReference method) {
        List<Problem> all = vm.getProblemProvider().getSevereProblems();
        List<Problem> added = List.copyOf(all.subList(knownProblems, all.size()));
        knownProblems = all.size();
        for (Problem problem : added) {
            if (method == null
                    || problem.getLocation() == null
                    || !method.equals(problem.getLocation().getMethod())) {
                throw new IllegalStateException(describe(problem));
            }
        }
        return added;
    }

    static String describe(Problem problem) {
        DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
        problem.render(text);
        return text.getText().lines().findFirst().orElse("");
    }
}
