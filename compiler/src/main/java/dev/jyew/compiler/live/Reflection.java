package dev.jyew.compiler.live;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.intrinsics.reflection.ReflectionMetadataGenerator;
import org.teavm.backend.wasm.model.instruction.WasmInstructionBuilder;
import org.teavm.classlib.ReflectionContext;
import org.teavm.classlib.ReflectionSupplier;
import org.teavm.extension.ExtensionEnvironmentImpl;
import org.teavm.model.*;
import org.teavm.reflection.AnnotationGenerationHelper;
import org.teavm.reflection.DefaultReflectionSupplier;
import org.teavm.reflection.ReflectionDependencyListener;

/**
 * Has TeaVM write the reflection data of one class at a time, for the members that the policies select. It takes the place of the
 * listener that would tell TeaVM which of those members the whole app may use.
 */
@SuppressWarnings("deprecation") // TeaVM still reads its policies through ReflectionSupplier.
final class Reflection extends ReflectionDependencyListener {
    record Members(Set<String> fields, Set<MethodDescriptor> methods) {
        boolean isEmpty() {
            return fields.isEmpty() && methods.isEmpty();
        }

        boolean hasConstructor() {
            return methods.stream().anyMatch(method -> method.getName().equals("<init>"));
        }
    }

    private final Generator generator;
    private @Nullable ReflectionMetadataGenerator writer;
    private @Nullable List<ReflectionSupplier> policies;

    /** The class that is being written, if there is one. */
    private Set<String> current = Set.of();

    private Members members = new Members(Set.of(), Set.of());

    Reflection(Generator generator) {
        super(List.of(), new AnnotationGenerationHelper());
        this.generator = generator;
    }

    /** The policies remember the classes that they have looked at. */
    void forgetClasses() {
        policies = null;
    }

    /** Adds the code that attaches a class's reflection data, and returns the members in it. */
    Members describe(ClassReader type, WasmInstructionBuilder code) {
        members = select(type);
        if (!members.isEmpty()) {
            current = Set.of(type.getName());
            writer().generate();
            code.transferFrom(writer().initFunction().getBody());
            current = Set.of();
        }
        return members;
    }

    private Members select(ClassReader type) {
        Members selected = new Members(new LinkedHashSet<>(), new LinkedHashSet<>());
        ReflectionContext context = new ReflectionContext() {
            @Override
            public ClassLoader getClassLoader() {
                return generator.classes.parsed.loader();
            }

            @Override
            public ClassReaderSource getClassSource() {
                return generator.classes;
            }
        };
        for (ReflectionSupplier policy : policies()) {
            selected.fields.addAll(policy.getAccessibleFields(context, type.getName()));
            selected.methods.addAll(policy.getAccessibleMethods(context, type.getName()));
        }
        for (MethodDescriptor descriptor : selected.methods) {
            if (!descriptor.getName().equals("<init>")) {
                throw new NotUnderstood("reflection may call " + type.getName() + "." + descriptor.getName());
            }
        }
        return selected;
    }

    private List<ReflectionSupplier> policies() {
        if (policies == null) {
            ClassLoader loader = generator.classes.parsed.loader();
            policies = new ArrayList<>();
            ServiceLoader.load(ReflectionSupplier.class, loader).forEach(policies::add);
            policies.add(new DefaultReflectionSupplier(new ExtensionEnvironmentImpl(
                    generator.resources(),
                    generator.hierarchy(),
                    loader,
                    generator.diagnostics(),
                    generator::properties)));
        }
        return policies;
    }

    private ReflectionMetadataGenerator writer() {
        if (writer == null) {
            ListableClassReaderSource justCurrent = new ListableClassReaderSource() {
                @Override
                public Set<String> getClassNames() {
                    return current;
                }

                @Override
                public @Nullable ClassReader get(String name) {
                    return generator.classes.get(name);
                }
            };
            writer = new ReflectionMetadataGenerator(
                    generator.names(),
                    generator.module(),
                    generator.functionTypes(),
                    generator.dependency(),
                    this,
                    justCurrent,
                    generator.layouts,
                    generator.methods,
                    generator.typeMapper(),
                    generator.classNames,
                    generator.classInitInfo(),
                    generator.virtualTables(),
                    method -> false);
        }
        return writer;
    }

    @Override
    public Set<String> getClassesWithReflectableFields() {
        return current;
    }

    @Override
    public Set<String> getClassesWithReflectableMethods() {
        return current;
    }

    @Override
    public Set<String> getAccessibleFields(String className) {
        return members.fields;
    }

    @Override
    public Set<MethodDescriptor> getAccessibleMethods(String className) {
        return members.methods;
    }

    @Override
    public boolean isCalled(MethodReference method) {
        return true;
    }

    @Override
    public boolean isRead(FieldReference field) {
        return true;
    }

    @Override
    public boolean isWritten(FieldReference field) {
        return true;
    }
}
