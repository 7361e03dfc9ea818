package dev.jyew.compiler.teavm;

import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.javac.MainMethod;
import org.objectweb.asm.*;
import org.objectweb.asm.tree.*;

/** The class that calls the app's {@code main} and reports what it throws. */
public record EntryPoint(MainMethod main, boolean attachesHotReload) {
    private static final String TAKES_ARGUMENTS = "([Ljava/lang/String;)V";

    public String className() {
        return main.className() + Expansion.HOLDER_SUFFIX + "Main";
    }

    public byte[] classFile() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, className().replace('.', '/'), null, "java/lang/Object", null);
        MethodVisitor code =
                writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "main", TAKES_ARGUMENTS, null, null);
        Label start = new Label();
        Label handler = new Label();
        boolean isStatic = main.isStatic();
        String owner = main.className().replace('.', '/');
        code.visitTryCatchBlock(start, handler, handler, "java/lang/Throwable");
        code.visitLabel(start);
        if (attachesHotReload) {
            call(code, FrameworkNames.ATTACH_HOT_RELOAD);
        }
        if (!isStatic) {
            code.visitTypeInsn(Opcodes.NEW, owner);
            code.visitInsn(Opcodes.DUP);
            code.visitMethodInsn(Opcodes.INVOKESPECIAL, owner, "<init>", "()V", false);
        }
        if (main.takesArguments()) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
        }
        code.visitMethodInsn(
                isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
                owner,
                "main",
                main.takesArguments() ? TAKES_ARGUMENTS : "()V",
                main.inInterface());
        code.visitInsn(Opcodes.RETURN);
        code.visitLabel(handler);
        call(code, FrameworkNames.MAIN_FAILED);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        return writer.toByteArray();
    }

    private static void call(MethodVisitor code, FrameworkNames.Method method) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, method.owner(), method.name(), method.descriptor(), false);
    }
}
