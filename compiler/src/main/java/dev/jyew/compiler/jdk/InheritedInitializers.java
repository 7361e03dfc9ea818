package dev.jyew.compiler.jdk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.teavm.model.AccessLevel;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.ExitInstruction;
import org.teavm.model.instructions.InitClassInstruction;

/**
 * Has a class initialize its superclasses first, and its interfaces with default methods, as on the JVM. TeaVM only runs a
 * class's own static initializer, and the others when something happens to use those classes.
 */
public final class InheritedInitializers {
    private static final MethodDescriptor INITIALIZER = new MethodDescriptor("<clinit>", ValueType.VOID);

    /**
     * The JDK's, TeaVM's and jyew's internal classes. They are skipped, since no app can observe the order of their
     * initializers.
     */
    private static final Pattern PLATFORM =
            Pattern.compile("(java|javax|org\\.teavm|dev\\.jyew\\.(internal|classlib))\\..*");

    private InheritedInitializers() {}

    /**
     * Makes the class's static initializer start by initializing its ancestors. {@code classes} must supply classes
     * that have not been transformed yet.
     */
    public static void add(ClassHolder type, ClassReaderSource classes) {
        if (type.hasModifier(ElementModifier.INTERFACE)
                || PLATFORM.matcher(type.getName()).matches()) {
            return;
        }
        List<String> earlier = new ArrayList<>();
        collect(type, classes, earlier);
        if (!earlier.isEmpty()) {
            BasicBlock start = initializerOf(type).basicBlockAt(0);
            Collections.reverse(earlier);
            for (String name : earlier) {
                InitClassInstruction initialize = new InitClassInstruction();
                initialize.setClassName(name);
                start.addFirst(initialize);
            }
        }
    }

    /** Adds the ancestors that have something to run, in the JVM's order. */
    private static void collect(ClassReader type, ClassReaderSource classes, List<String> found) {
        for (String name : Stream.concat(Stream.ofNullable(type.getParent()), type.getInterfaces().stream())
                .toList()) {
            ClassReader ancestor = PLATFORM.matcher(name).matches() ? null : classes.get(name);
            if (ancestor != null) {
                collect(ancestor, classes, found);
                if (ancestor.getMethod(INITIALIZER) != null && !isInterfaceWithoutDefaults(ancestor)) {
                    found.add(name);
                }
            }
        }
    }

    private static boolean isInterfaceWithoutDefaults(ClassReader type) {
        return type.hasModifier(ElementModifier.INTERFACE)
                && type.getMethods().stream()
                        .allMatch(method -> method.hasModifier(ElementModifier.STATIC)
                                || method.hasModifier(ElementModifier.ABSTRACT));
    }

    private static Program initializerOf(ClassHolder type) {
        if (type.getMethod(INITIALIZER) == null) {
            Program empty = new Program();
            empty.createVariable();
            empty.createBasicBlock().add(new ExitInstruction());
            MethodHolder initializer = new MethodHolder(INITIALIZER);
            initializer.setLevel(AccessLevel.PRIVATE);
            initializer.getModifiers().add(ElementModifier.STATIC);
            initializer.setProgram(empty);
            type.addMethod(initializer);
        }
        return type.getMethod(INITIALIZER).getProgram();
    }
}
