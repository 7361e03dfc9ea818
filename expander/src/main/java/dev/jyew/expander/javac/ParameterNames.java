package dev.jyew.expander.javac;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Strips parameter names from class files. javac always runs with {@code -parameters}, since a {@code Remote} may be
 * generated later from an interface's class file. Other classes must only keep the names if the project asks for them,
 * since Jackson and Spring behave differently when they are there.
 */
final class ParameterNames {
    private ParameterNames() {}

    /** Removes the names from a class that is no interface. A record's constructors always have them. */
    static byte[] removeFromClass(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        if ((reader.getAccess() & Opcodes.ACC_INTERFACE) != 0) {
            return classFile;
        }
        boolean isRecord = "java/lang/Record".equals(reader.getSuperName());
        ClassWriter writer = new ClassWriter(0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] thrown) {
                        MethodVisitor method = super.visitMethod(access, name, descriptor, signature, thrown);
                        return isRecord && name.equals("<init>")
                                ? method
                                : new MethodVisitor(Opcodes.ASM9, method) {
                                    @Override
                                    public void visitParameter(String parameter, int flags) {}
                                };
                    }
                },
                0);
        return writer.toByteArray();
    }
}
