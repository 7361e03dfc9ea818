package dev.jyew.compiler.wasm;

import dev.jyew.compiler.expand.Expansion;
import dev.jyew.compiler.framework.FrameworkNames;
import dev.jyew.compiler.report.Failure;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.*;
import org.objectweb.asm.tree.*;

/** Finds the app's {@code main}, and makes the class that calls it and reports what it throws. */
public final class EntryPoint {
    private static final String TAKES_ARGUMENTS = "([Ljava/lang/String;)V";

    private final ClassNode owner;
    private final MethodNode main;

    private EntryPoint(ClassNode owner, MethodNode main) {
        this.owner = owner;
        this.main = main;
    }

    /** The binary names of the classes that have a {@code main}. */
    public static List<String> candidates(Map<String, byte[]> classes) {
        return all(classes).values().stream().map(EntryPoint::mainClass).toList();
    }

    private static SortedMap<String, EntryPoint> all(Map<String, byte[]> classes) {
        SortedMap<String, EntryPoint> found = new TreeMap<>();
        classes.forEach((name, bytes) -> {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
            type.methods.stream()
                    .filter(method -> isMain(method, type))
                    .findFirst()
                    .ifPresent(method -> found.put(name.replace('$', '.'), new EntryPoint(type, method)));
        });
        return found;
    }

    /** Picks the chosen class, or else the only one with a {@code main}. */
    public static EntryPoint find(Map<String, byte[]> classes, @Nullable String chosen) {
        SortedMap<String, EntryPoint> found = all(classes);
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
        EntryPoint entry = found.get(chosen == null ? found.firstKey() : chosen.replace('$', '.'));
        if (entry == null) {
            throw new Failure(
                    "`" + chosen + "` is not a class with a `main` method.", "Those that have one: " + names + ".");
        }
        return entry;
    }

    /** From Java 25, a main may be an instance method and take no arguments. */
    private static boolean isMain(MethodNode method, ClassNode type) {
        boolean classic = method.desc.equals(TAKES_ARGUMENTS) && (method.access & Opcodes.ACC_STATIC) != 0;
        boolean modern = (type.version & 0xFFFF) >= Opcodes.V25
                && (method.desc.equals(TAKES_ARGUMENTS) || method.desc.equals("()V"));
        return method.name.equals("main") && (method.access & Opcodes.ACC_PRIVATE) == 0 && (classic || modern);
    }

    public String mainClass() {
        return owner.name.replace('/', '.');
    }

    public String className() {
        return mainClass() + Expansion.HOLDER_SUFFIX + "Main";
    }

    public byte[] classFile() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, className().replace('.', '/'), null, "java/lang/Object", null);
        MethodVisitor code =
                writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "main", TAKES_ARGUMENTS, null, null);
        Label start = new Label();
        Label handler = new Label();
        boolean isStatic = (main.access & Opcodes.ACC_STATIC) != 0;
        code.visitTryCatchBlock(start, handler, handler, "java/lang/Throwable");
        code.visitLabel(start);
        if (!isStatic) {
            code.visitTypeInsn(Opcodes.NEW, owner.name);
            code.visitInsn(Opcodes.DUP);
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, owner.name, "<init>", "()V", false);
        }
        if (main.desc.equals(TAKES_ARGUMENTS)) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
        }
        code.visitMethodInsn(
                isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
                owner.name,
                "main",
                main.desc,
                (owner.access & Opcodes.ACC_INTERFACE) != 0);
        code.visitInsn(Opcodes.RETURN);
        code.visitLabel(handler);
        FrameworkNames.Method report = FrameworkNames.MAIN_FAILED;
        code.visitMethodInsn(Opcodes.INVOKESTATIC, report.owner(), report.name(), report.descriptor(), false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        return writer.toByteArray();
    }
}
