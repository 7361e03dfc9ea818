package dev.jyew.compiler.explain;

import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.jdk.Difference;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.SourceText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the methods that TeaVM takes for overrides although the JVM does not: those with the signature of a
 * package-private method of a superclass in another package.
 */
final class FalseOverrides {
    private static final Difference DIFFERENCE = Difference.titled("Package-private methods of another package");

    private record Method(String name, int line, boolean isPackagePrivate) {}

    /** A class's superclass, and its methods that can override or be overridden, by name and descriptor. */
    record Outline(String parent, Map<String, Method> methods) {
        static Outline of(ClassNode type) {
            Map<String, Method> methods = new HashMap<>();
            for (MethodNode method : type.methods) {
                if ((method.access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)) == 0
                        && !method.name.equals("<init>")) {
                    int line = Stream.of(method.instructions.toArray())
                            .filter(LineNumberNode.class::isInstance)
                            .map(number -> ((LineNumberNode) number).line)
                            .findFirst()
                            .orElse(1);
                    boolean isPackagePrivate = (method.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) == 0;
                    methods.put(method.name + method.desc, new Method(method.name, line, isPackagePrivate));
                }
            }
            return new Outline(Objects.toString(type.superName, "").replace('/', '.'), methods);
        }
    }

    private FalseOverrides() {}

    /** {@code outlineOf} gives null for a class that is not the app's. */
    static List<Diagnostic> in(String className, SourceText source, Function<String, @Nullable Outline> outlineOf) {
        Outline own = requireNonNull(outlineOf.apply(className));
        List<Diagnostic> warnings = new ArrayList<>();
        own.methods.forEach((signature, method) -> {
            String owner = own.parent;
            Outline above = outlineOf.apply(owner);
            while (above != null && !above.methods.containsKey(signature)) {
                owner = above.parent;
                above = outlineOf.apply(owner);
            }
            if (above != null
                    && requireNonNull(above.methods.get(signature)).isPackagePrivate
                    && !packageOf(owner).equals(packageOf(className))) {
                warnings.add(Diagnostic.warning(
                        "In the browser, `" + method.name + "` overrides the package-private method of " + owner
                                + ". On the JVM it does not.",
                        source.spanNear(method.line, method.name),
                        DIFFERENCE.remedy()));
            }
        });
        return warnings;
    }

    private static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('.') + 1);
    }
}
