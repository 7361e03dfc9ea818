package dev.jyew.compiler.internals;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each private member of TeaVM that jyew uses, with its whole declaration. Class names leave out {@code org.teavm.}. */
enum Member {
    TRANSFORMED_CLASSES(
            "dependency.DependencyClassSource",
            "java.util.Map<java.lang.String, java.util.Optional<model.ClassHolder>> cache"),
    GENERATED_CLASSES(
            "dependency.DependencyClassSource", "java.util.Map<java.lang.String, model.ClassHolder> generatedClasses"),
    TRANSFORMERS("dependency.DependencyClassSource", "java.util.List<model.ClassHolderTransformer> transformers"),
    UNTRANSFORMED_HIERARCHY("dependency.DependencyClassSource", "model.ClassHierarchy innerHierarchy"),
    RESOLVER("dependency.DependencyClassSource", "dependency.ReferenceResolver referenceResolver"),
    USE_METHOD("dependency.DependencyClassSource", "void use(model.MethodReference)"),
    RESOLVED_FIELDS(
            "dependency.ReferenceResolver",
            "java.util.Map<model.FieldReference, dependency.ReferenceResolver$FieldWrapper> fieldCache"),
    RESOLVED_METHODS(
            "dependency.ReferenceResolver",
            "java.util.Map<java.lang.String, java.util.Map<model.MethodDescriptor, java.util.Optional<model.MethodReader>>> methodCache"),
    HIERARCHY_SUPERTYPES(
            "model.ClassHierarchy",
            "java.util.Map<java.lang.String, common.OptionalPredicate<model.ValueType>> superclassPredicateCache"),
    HIERARCHY_METHODS(
            "model.ClassHierarchy",
            "java.util.Map<java.lang.String, java.util.Map<model.MethodDescriptor, java.util.Optional<model.MethodReader>>> resolveMethodCache"),
    HIERARCHY_FIELDS(
            "model.ClassHierarchy",
            "java.util.Map<java.lang.String, java.util.Map<java.lang.String, java.util.Optional<model.FieldReader>>> resolveFieldCache"),
    OPTIMIZE("vm.TeaVM", "model.Program optimizeMethodCacheMiss(model.MethodHolder, model.Program)"),
    INTRINSICS(
            "vm.intrinsic.DefaultIntrinsicRegistry",
            "java.util.Map<model.MethodReference, vm.intrinsic.DefaultIntrinsicRegistry$Holder<I>> intrinsics"),
    GENERATE_BODY(
            "backend.wasm.generate.methods.WasmGCMethodGenerator",
            "void generateMethodBody(model.MethodHolder, backend.wasm.model.WasmFunction)"),
    CLASS_DATA(
            "backend.wasm.generate.classes.WasmGCClassInfo",
            "java.util.function.Consumer<backend.wasm.model.instruction.WasmInstructionBuilder> initializer"),
    INITIALIZER_POINTER(
            "backend.wasm.generate.classes.WasmGCClassInfo", "backend.wasm.model.WasmGlobal initializerPointer"),
    ENTITY_INDEX("backend.wasm.model.WasmEntity", "int index"),
    ENTITY_COLLECTION("backend.wasm.model.WasmEntity", "backend.wasm.model.WasmCollection<?> collection"),
    NEW_RENDERER(
            "backend.wasm.render.WasmBinaryRenderingVisitor",
            "new(backend.wasm.render.WasmBinaryWriter, backend.wasm.model.WasmModule, backend.wasm.debug.DebugLines,"
                    + " backend.wasm.generate.DwarfGenerator, int)"),
    JSO_PROCESSOR("jso.impl.JSObjectClassTransformer", "jso.impl.JSClassProcessor processor"),
    JSO_EXPOSED_CLASSES(
            "jso.impl.JSObjectClassTransformer",
            "java.util.Map<java.lang.String, jso.impl.JSObjectClassTransformer$ExposedClass> exposedClasses"),
    JSO_GENERATOR("jso.impl.wasmgc.WasmGCJSBodyRenderer", "jso.impl.wasmgc.WasmGCJsoCommonGenerator commonGen"),
    JSO_START_PARTS(
            "jso.impl.wasmgc.WasmGCJsoCommonGenerator",
            "java.util.List<java.util.function.Consumer<backend.wasm.model.WasmFunction>> initializerParts"),
    JSO_DEFINED_CLASSES(
            "jso.impl.wasmgc.WasmGCJsoCommonGenerator",
            "java.util.Map<java.lang.String, backend.wasm.model.WasmGlobal> definedClasses"),
    JSO_DEFINE_CLASS(
            "jso.impl.wasmgc.WasmGCJsoCommonGenerator",
            "backend.wasm.model.WasmGlobal getDefinedClass(java.lang.String)");

    private static final String TEAVM = "org.teavm.";

    private final String owner;
    private final String declaration;

    @SuppressWarnings("ImmutableEnumChecker") // A cache, whose value is the same for any thread.
    private volatile @Nullable AccessibleObject found;

    Member(String owner, String declaration) {
        this.owner = TEAVM + owner;
        this.declaration = declaration;
    }

    /** Returns the member, or throws if this version of TeaVM does not declare it in just this way. */
    AccessibleObject resolve() {
        AccessibleObject member = found;
        if (member == null) {
            member = find(owner, declaration);
            found = member;
        }
        return member;
    }

    static AccessibleObject find(String owner, String declaration) {
        String missing = "TeaVM's " + owner + " no longer declares " + declaration;
        try {
            Class<?> type = Class.forName(owner, false, Member.class.getClassLoader());
            AccessibleObject[] candidates = !declaration.contains("(")
                    ? type.getDeclaredFields()
                    : declaration.startsWith("new(") ? type.getDeclaredConstructors() : type.getDeclaredMethods();
            AccessibleObject member = Stream.of(candidates)
                    .filter(each -> describe(each).replace(TEAVM, "").equals(declaration))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(missing));
            member.setAccessible(true);
            return member;
        } catch (ClassNotFoundException error) {
            throw new IllegalStateException(missing, error);
        }
    }

    private static String describe(AccessibleObject member) {
        if (member instanceof Field field) {
            return field.getGenericType().getTypeName() + " " + field.getName();
        }
        String parameters = String.join(
                ", ",
                Stream.of(((Executable) member).getParameterTypes())
                        .map(Class::getTypeName)
                        .toList());
        return (member instanceof Method method ? method.getReturnType().getTypeName() + " " + method.getName() : "new")
                + "(" + parameters + ")";
    }

    /** Whether the object's class is the one that declares this member. */
    boolean isDeclaredBy(Object object) {
        return object.getClass().getName().equals(owner);
    }

    @Nullable
    Object getOrNull(Object receiver) {
        try {
            return ((Field) resolve()).get(receiver);
        } catch (IllegalAccessException error) {
            throw new IllegalStateException(error);
        }
    }

    Object get(Object receiver) {
        return Objects.requireNonNull(getOrNull(receiver), declaration);
    }

    void set(Object receiver, @Nullable Object value) {
        try {
            ((Field) resolve()).set(receiver, value);
        } catch (IllegalAccessException error) {
            throw new IllegalStateException(error);
        }
    }

    /** Calls a method, or a constructor, which takes no receiver. */
    @Nullable
    Object call(@Nullable Object receiver, @Nullable Object... arguments) {
        try {
            return resolve() instanceof Method method
                    ? method.invoke(receiver, arguments)
                    : ((Constructor<?>) resolve()).newInstance(arguments);
        } catch (InvocationTargetException thrown) {
            if (thrown.getCause() instanceof Error error) {
                throw error;
            }
            throw thrown.getCause() instanceof RuntimeException error ? error : new IllegalStateException(thrown);
        } catch (ReflectiveOperationException error) {
            throw new IllegalStateException(error);
        }
    }
}
