package dev.jyew.expander.javac;

import dev.jyew.expander.report.Failure;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A method that a program can start at. {@code className} is the binary name of its class. */
public record MainMethod(String className, boolean inInterface, boolean isStatic, boolean takesArguments) {
    private static final String TAKES_ARGUMENTS = "([Ljava/lang/String;)V";

    /** A cache by the identity of the array: each edit scans all classes for a main, and most are unchanged. */
    private static final Map<byte[], Optional<MainMethod>> BY_CLASS_FILE =
            Collections.synchronizedMap(new WeakHashMap<>());

    private static MainMethod of(ClassNode type, MethodNode method) {
        return new MainMethod(
                type.name.replace('/', '.'),
                (type.access & Opcodes.ACC_INTERFACE) != 0,
                (method.access & Opcodes.ACC_STATIC) != 0,
                method.desc.equals(TAKES_ARGUMENTS));
    }

    /** The binary names of the classes that have a {@code main}. */
    public static List<String> candidates(Map<String, byte[]> classes) {
        return all(classes).values().stream().map(MainMethod::className).toList();
    }

    private static SortedMap<String, MainMethod> all(Map<String, byte[]> classes) {
        SortedMap<String, MainMethod> found = new TreeMap<>();
        classes.forEach((name, bytes) -> BY_CLASS_FILE
                .computeIfAbsent(bytes, MainMethod::in)
                .ifPresent(main -> found.put(name.replace('$', '.'), main)));
        return found;
    }

    private static Optional<MainMethod> in(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE);
        return type.methods.stream()
                .filter(method -> isMain(method, type))
                // As the JVM does, prefer the one that takes arguments.
                .max(Comparator.comparing(method -> method.desc.equals(TAKES_ARGUMENTS)))
                .map(method -> of(type, method));
    }

    /** Picks the chosen class, or else the only one with a {@code main}. */
    public static MainMethod find(Map<String, byte[]> classes, @Nullable String chosen) {
        SortedMap<String, MainMethod> found = all(classes);
        String names = String.join(", ", found.keySet());
        if (found.isEmpty()) {
            throw new Failure(
                    "No class has a `main` method, so the app has nowhere to start.",
                    "Add `public static void main(String[] args) { mount(new App()); }` to a class in src/main/java.");
        } else if (chosen == null && found.size() > 1) {
            throw new Failure(
                    "Several classes have a `main` method: " + names + ".",
                    "Choose one with `main_class = \"" + found.firstKey() + "\"` under [jyew] in Trunk.toml.");
        }
        MainMethod main = found.get(chosen == null ? found.firstKey() : chosen.replace('$', '.'));
        if (main == null) {
            throw new Failure(
                    "`" + chosen + "` is not a class with a `main` method.", "Those that have one: " + names + ".");
        }
        return main;
    }

    /** From Java 25, a main may be an instance method and take no arguments. */
    private static boolean isMain(MethodNode method, ClassNode type) {
        boolean classic = method.desc.equals(TAKES_ARGUMENTS) && (method.access & Opcodes.ACC_STATIC) != 0;
        boolean modern = (type.version & 0xFFFF) >= Opcodes.V25
                && (method.desc.equals(TAKES_ARGUMENTS) || method.desc.equals("()V"));
        return method.name.equals("main") && (method.access & Opcodes.ACC_PRIVATE) == 0 && (classic || modern);
    }
}
