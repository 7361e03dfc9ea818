package dev.jyew.compiler.live;

import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The class that TeaVM takes for the entry point. It only calls the app's, so TeaVM can be set up before the app is compiled, and
 * another {@code main} is an edit like any other.
 */
final class LiveEntry {
    static final String NAME = "dev.jyew.LiveEntry";

    private static final String MAIN = "([Ljava/lang/String;)V";

    private LiveEntry() {}

    /** Returns the classes of an app that does nothing. */
    static Map<String, byte[]> alone() {
        return Map.of(NAME, calling(NAME));
    }

    static byte[] calling(String entryClass) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, NAME.replace('.', '/'), null, "java/lang/Object", null);
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "main", MAIN, null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESTATIC, entryClass.replace('.', '/'), "main", MAIN, false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
        return writer.toByteArray();
    }
}
