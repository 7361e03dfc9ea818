package dev.jyew.compiler.live;

import java.util.Properties;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teavm.common.ServiceRepository;
import org.teavm.dependency.DependencyNode;
import org.teavm.dependency.FastDependencyAnalyzer;
import org.teavm.dependency.MethodDependency;
import org.teavm.diagnostics.Diagnostics;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.MethodReference;
import org.teavm.model.PrimitiveType;
import org.teavm.model.ReferenceCache;
import org.teavm.model.ValueType;
import org.teavm.parsing.resource.ResourceProvider;

/**
 * TeaVM's analyser, which here only transforms classes and resolves their references. The linker finds what is reachable.
 *
 * <p>The generator asks the analyser which kinds of reflection the app uses, and lays out the data of classes for just those.
 * An edit must not change that layout, so the answer is fixed: every kind but those that {@link #isLeftOut}.
 */
final class OpenAnalyzer extends FastDependencyAnalyzer {
    /** The reflection for which TeaVM must know the whole app: annotations, generic types and proxies. */
    private static final Pattern LEFT_OUT = Pattern.compile(String.join(
            "|",
            "org\\.teavm\\.runtime\\.reflect\\.((Field|Method)Info#reflection|ClassInfo#initializeNewInstance"
                    + "|ClassReflectionInfo#(annotation|typeParameter|innerClass).*)",
            "java\\.lang\\.Class#(getDeclaredAnnotations|getDeclaredClasses|fillNameMap)",
            "java\\.lang\\.reflect\\.(Proxy|TypeVariableImpl)#.*"));

    private @Nullable MethodDependency used;

    OpenAnalyzer(
            ClassReaderSource classes,
            ResourceProvider resources,
            ClassLoader loader,
            ServiceRepository services,
            Diagnostics diagnostics,
            ReferenceCache references,
            String[] tags,
            Supplier<Properties> properties) {
        super(classes, resources, loader, services, diagnostics, references, tags, properties);
    }

    static boolean isLeftOut(MethodReference method) {
        String owner = method.getClassName();
        return (owner.contains(".reflect.") || owner.equals("java.lang.Class"))
                && LEFT_OUT.matcher(owner + "#" + method.getName()).matches();
    }

    @Override
    public @Nullable MethodDependency getMethod(MethodReference method) {
        if (used == null) {
            used = linkMethod(new MethodReference(Object.class, "equals", Object.class, boolean.class));
            used.use();
            // TeaVM writes class data only for the types that the analyser has seen: here, primitives and their arrays.
            // ClassData writes the rest. All variables share one set of types, so any variable will do.
            DependencyNode values = used.getVariable(0);
            for (PrimitiveType primitive : PrimitiveType.values()) {
                ValueType type = ValueType.primitive(primitive);
                values.propagate(getType(ValueType.arrayOf(type)));
                values.getClassValueNode().propagate(getType(ValueType.arrayOf(type)));
                values.getClassValueNode().propagate(getType(type));
            }
        }
        return isLeftOut(method) ? null : used;
    }
}
