package dev.jyew.compiler.internals;

import static dev.jyew.compiler.internals.Member.*;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.debug.DebugLines;
import org.teavm.backend.wasm.generate.classes.WasmGCClassInfo;
import org.teavm.backend.wasm.generate.methods.WasmGCMethodGenerator;
import org.teavm.backend.wasm.model.WasmCollection;
import org.teavm.backend.wasm.model.WasmEntity;
import org.teavm.backend.wasm.model.WasmFunction;
import org.teavm.backend.wasm.model.WasmGlobal;
import org.teavm.backend.wasm.model.WasmModule;
import org.teavm.backend.wasm.model.instruction.WasmInstructionBuilder;
import org.teavm.backend.wasm.model.instruction.WasmInstructionVisitor;
import org.teavm.backend.wasm.render.WasmBinaryWriter;
import org.teavm.dependency.DependencyAnalyzer;
import org.teavm.dependency.ReferenceResolver;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.vm.TeaVM;
import org.teavm.vm.intrinsic.DefaultIntrinsicRegistry;

/** What the live linker needs of TeaVM beyond its public API. */
public final class Internals {
    private Internals() {}

    /** Makes the analyser read and transform these classes again when they are next asked for. */
    public static void forgetClasses(DependencyAnalyzer analyzer, Set<String> names) {
        Object source = analyzer.getClassSource();
        names.forEach(map(TRANSFORMED_CLASSES, source)::remove);
        names.forEach(map(GENERATED_CLASSES, source)::remove);
        Stream.of(RESOLVED_FIELDS, RESOLVED_METHODS)
                .forEach(cache -> map(cache, RESOLVER.get(source)).clear());
        for (Object hierarchy : List.of(analyzer.getClassHierarchy(), UNTRANSFORMED_HIERARCHY.get(source))) {
            Stream.of(HIERARCHY_SUPERTYPES, HIERARCHY_METHODS, HIERARCHY_FIELDS)
                    .forEach(cache -> map(cache, hierarchy).clear());
        }
        Object jso = ((List<?>) TRANSFORMERS.get(source))
                .stream().filter(JSO_PROCESSOR::isDeclaredBy).findFirst().orElseThrow();
        // The transformer makes a new processor, with empty caches.
        JSO_PROCESSOR.set(jso, null);
        names.forEach(map(JSO_EXPOSED_CLASSES, jso)::remove);
    }

    /** Sets where TeaVM's plugins look up the classes that code refers to. They only need the declarations. */
    public static void setDeclarations(DependencyAnalyzer analyzer, ClassReaderSource declarations) {
        UNTRANSFORMED_HIERARCHY.set(analyzer.getClassSource(), new ClassHierarchy(declarations));
    }

    /** Lets {@code ready} answer before the analyser reads and transforms a class. It returns null for those that it lacks. */
    public static void provideTransformed(DependencyAnalyzer analyzer, Function<String, @Nullable ClassHolder> ready) {
        Object source = analyzer.getClassSource();
        TRANSFORMED_CLASSES.set(source, new HashMap<Object, Object>(map(TRANSFORMED_CLASSES, source)) {
            private static final long serialVersionUID = 1;

            @Override
            public @Nullable Object get(Object name) {
                ClassHolder type = containsKey(name) ? null : ready.apply((String) name);
                if (type != null) {
                    put(name, Optional.of(type));
                }
                return super.get(name);
            }
        });
    }

    /** The names of the classes that the plugins have generated, such as those of lambdas. */
    public static List<String> generatedClasses(DependencyAnalyzer analyzer) {
        return map(GENERATED_CLASSES, analyzer.getClassSource()).keySet().stream()
                .map(String.class::cast)
                .toList();
    }

    public static ReferenceResolver resolver(DependencyAnalyzer analyzer) {
        return (ReferenceResolver) RESOLVER.get(analyzer.getClassSource());
    }

    /** Has the analyser report the references in a method's code that cannot be resolved. It keeps quiet about methods that are not used. */
    public static void reportProblems(DependencyAnalyzer analyzer, MethodReference method) {
        USE_METHOD.call(analyzer.getClassSource(), method);
    }

    /** Runs the optimisations that a build runs on each method. */
    public static void optimize(TeaVM vm, MethodHolder method, Program program) {
        OPTIMIZE.call(vm, method, program);
    }

    public static void generateBody(WasmGCMethodGenerator generator, MethodHolder method, WasmFunction function) {
        GENERATE_BODY.call(generator, method, function);
    }

    /** Drops what a registry has found out about some methods. */
    public static void forgetIntrinsics(DefaultIntrinsicRegistry<?> registry, List<MethodReference> methods) {
        methods.forEach(map(INTRINSICS, registry)::remove);
    }

    /** Takes away the code that fills a class's data, which TeaVM would add to the module's start function. */
    @SuppressWarnings("unchecked") // Member checks the type arguments.
    public static @Nullable Consumer<WasmInstructionBuilder> takeClassData(WasmGCClassInfo type) {
        Consumer<WasmInstructionBuilder> code = (Consumer<WasmInstructionBuilder>) CLASS_DATA.getOrNull(type);
        CLASS_DATA.set(type, null);
        return code;
    }

    /** Sets the global that points to a class's static initializer until that has run. */
    public static void setInitializerPointer(WasmGCClassInfo type, @Nullable WasmGlobal pointer) {
        INITIALIZER_POINTER.set(type, pointer);
    }

    /** The number that TeaVM's renderer writes for a function, a global or a type. */
    public static int indexOf(WasmEntity entity) {
        return (Integer) ENTITY_INDEX.get(entity);
    }

    /** Gives an entity a number that lasts, since the collection accepts the entity but does not list it. */
    public static <T extends WasmEntity> void setIndex(T entity, WasmCollection<T> collection, int index) {
        ENTITY_COLLECTION.set(entity, collection);
        ENTITY_INDEX.set(entity, index);
    }

    /** Returns TeaVM's encoder of instructions. */
    public static WasmInstructionVisitor newRenderer(
            WasmBinaryWriter out, WasmModule module, @Nullable DebugLines lines) {
        return (WasmInstructionVisitor) requireNonNull(NEW_RENDERER.call(null, out, module, lines, null, 0));
    }

    /** The part of TeaVM that generates code for JSO, its bindings to JavaScript. */
    public static final class JsoGenerator {
        private final Object generator;

        private JsoGenerator(Object generator) {
            this.generator = generator;
        }

        /** Returns the generator, if {@code provider} is the provider of intrinsics that has it. */
        public static Optional<JsoGenerator> in(Object provider) {
            return Optional.of(provider)
                    .filter(JSO_GENERATOR::isDeclaredBy)
                    .map(each -> new JsoGenerator(JSO_GENERATOR.get(each)));
        }

        /** Takes away the pieces that it has made for the module's start function. */
        @SuppressWarnings("unchecked") // Member checks the type arguments.
        public List<Consumer<WasmFunction>> takeStartParts() {
            List<Consumer<WasmFunction>> parts = (List<Consumer<WasmFunction>>) JSO_START_PARTS.get(generator);
            List<Consumer<WasmFunction>> taken = new ArrayList<>(parts);
            parts.clear();
            return taken;
        }

        /** Returns the global that holds the JavaScript class for a Java class. */
        public WasmGlobal defineClass(String name) {
            return (WasmGlobal) requireNonNull(JSO_DEFINE_CLASS.call(generator, name));
        }

        public void forgetClasses(Set<String> names) {
            names.forEach(map(JSO_DEFINED_CLASSES, generator)::remove);
        }
    }

    private static Map<?, ?> map(Member field, Object receiver) {
        return (Map<?, ?>) field.get(receiver);
    }
}
