package dev.jyew.compiler.jso;

import dev.jyew.expander.framework.FrameworkNames;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes {@code @JSBody} methods native again. The expander gives them a stub body, so that a test on the JVM can stand in for them. */
public final class NativeStubs {
    private static final String NATIVE_CALL = FrameworkNames.NATIVE_CALL.replace('.', '/');

    private NativeStubs() {}

    public static void remove(ClassNode type) {
        for (MethodNode method : type.methods) {
            if ((method.visibleAnnotations != null || method.invisibleAnnotations != null) && isStub(method)) {
                method.access |= Opcodes.ACC_NATIVE;
                method.instructions.clear();
                method.tryCatchBlocks.clear();
                method.localVariables = null;
            }
        }
    }

    private static boolean isStub(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .anyMatch(each -> each instanceof MethodInsnNode call && call.owner.equals(NATIVE_CALL));
    }
}
