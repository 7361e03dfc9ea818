package dev.jyew.expander.javac;

import dev.jyew.expander.framework.FrameworkNames;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.*;
import org.objectweb.asm.tree.*;

/**
 * Instruments hook calls to tell hot reload the name and type of the variable that each result is assigned to, so that
 * a newly inserted hook does not get its neighbour's state. Any method named {@code useXxx} counts as a hook, including
 * the user's own.
 */
final class HookNames {
    private static final Pattern HOOK = Pattern.compile("use\\p{Lu}.*");

    private HookNames() {}

    static byte[] add(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, 0);
        boolean changed = false;
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                LocalVariableNode variable = instruction instanceof MethodInsnNode call
                                && HOOK.matcher(call.name).matches()
                                && !call.desc.endsWith("V")
                        ? assignedVariable(method, call)
                        : null;
                if (variable != null) {
                    String signature = variable.signature == null ? variable.desc : variable.signature;
                    method.instructions.insertBefore(instruction, new LdcInsnNode(variable.name));
                    method.instructions.insertBefore(instruction, new LdcInsnNode(signature));
                    method.instructions.insertBefore(instruction, call(FrameworkNames.HOOK_ENTER));
                    method.instructions.insert(instruction, call(FrameworkNames.HOOK_EXIT));
                    changed = true;
                }
            }
        }
        if (!changed) {
            return classFile;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static MethodInsnNode call(FrameworkNames.Method method) {
        return new MethodInsnNode(Opcodes.INVOKESTATIC, method.owner(), method.name(), method.descriptor());
    }

    /**
     * Finds the local variable that a call's result is stored in. It skips casts and calls with no arguments, as in
     * {@code useLazyState(Cart::new).get()}.
     */
    private static @Nullable LocalVariableNode assignedVariable(MethodNode method, AbstractInsnNode call) {
        AbstractInsnNode next = call.getNext();
        while (next.getOpcode() < 0
                || next.getOpcode() == Opcodes.CHECKCAST
                || (next instanceof MethodInsnNode chained
                        && chained.getOpcode() != Opcodes.INVOKESTATIC
                        && chained.desc.startsWith("()")
                        && !chained.desc.endsWith("V"))) {
            next = next.getNext();
        }
        if (!(next instanceof VarInsnNode store)
                || store.getOpcode() < Opcodes.ISTORE
                || method.localVariables == null) {
            return null;
        }
        return method.localVariables.stream()
                .filter(variable -> variable.index == store.var && variable.start == store.getNext())
                .findFirst()
                .orElse(null);
    }
}
