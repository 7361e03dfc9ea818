package dev.jyew.compiler.jso;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * {@code JSString.valueOf} and {@code stringValue} convert a string by calling a script that only returns it. Every text that a
 * page shows goes through them, so WebAssembly does just the conversion.
 */
public final class StringConversions {
    private StringConversions() {}

    public static void shorten(ClassNode type) {
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof MethodInsnNode call
                        && call.owner.equals("org/teavm/jso/core/JSString")
                        && call.getOpcode() == Opcodes.INVOKESTATIC) {
                    if (call.name.equals("valueOf") && call.desc.startsWith("(Ljava/lang/String;)")) {
                        redirect(call, "wrap", "(Ljava/lang/String;)Lorg/teavm/jso/JSObject;");
                    } else if (call.name.equals("stringValue")) {
                        redirect(call, "unwrapString", "(Lorg/teavm/jso/JSObject;)Ljava/lang/String;");
                    }
                }
            }
        }
    }

    private static void redirect(MethodInsnNode call, String name, String descriptor) {
        call.owner = "org/teavm/jso/impl/JS";
        call.name = name;
        call.desc = descriptor;
    }
}
