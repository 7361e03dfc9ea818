package dev.jyew.compiler.jdk;

import static org.objectweb.asm.Opcodes.*;

import dev.jyew.expander.framework.FrameworkNames;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Replaces the operators that TeaVM computes differently from the JVM by calls to the class library's {@code Operators}. */
final class OperatorCalls {
    private OperatorCalls() {}

    static void insert(ClassNode type, boolean forJavaScript) {
        boolean isRuntime = type.name.startsWith("org/teavm/") && !type.name.startsWith("org/teavm/classlib/");
        if (isRuntime || type.name.equals(ClasslibNames.OPERATORS)) {
            return;
        }
        boolean isFramework = type.name.startsWith(FrameworkNames.INTERNAL.replace('.', '/'));
        boolean isOfApp = IndexChecks.isAppPath(type.name);
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (!isFramework) {
                    checkOperands(method, instruction);
                }
                correctResult(method, instruction, forJavaScript);
                if (isOfApp
                        && instruction instanceof MethodInsnNode call
                        && call.owner.equals("java/lang/System")
                        && call.name.equals("arraycopy")) {
                    call.owner = ClasslibNames.OPERATORS;
                } else if (instruction instanceof LdcInsnNode constant
                        && (constant.cst.equals(-0.0) || constant.cst.equals(-0f))) {
                    // TeaVM's cache would turn the constant -0.0 into 0.0.
                    method.instructions.set(
                            constant,
                            constant.cst instanceof Float
                                    ? call("negativeFloatZero", "()F")
                                    : call("negativeZero", "()D"));
                }
            }
        }
    }

    /**
     * Guards against division by zero and negative array sizes, which in WebAssembly cause a trap that Java cannot
     * catch.
     */
    private static void checkOperands(MethodNode method, AbstractInsnNode instruction) {
        if (instruction.getOpcode() == MULTIANEWARRAY) {
            checkDimensions(method, (MultiANewArrayInsnNode) instruction);
        } else if (!isHarmlessConstant(instruction.getPrevious(), instruction.getOpcode())) {
            switch (instruction.getOpcode()) {
                case IDIV -> method.instructions.set(instruction, call("divide", "(II)I"));
                case LDIV -> method.instructions.set(instruction, call("divide", "(JJ)J"));
                case IREM -> method.instructions.set(instruction, call("remainder", "(II)I"));
                case LREM -> method.instructions.set(instruction, call("remainder", "(JJ)J"));
                case NEWARRAY, ANEWARRAY -> method.instructions.insertBefore(instruction, call("arrayLength", "(I)I"));
                default -> {}
            }
        }
    }

    private static void checkDimensions(MethodNode method, MultiANewArrayInsnNode creation) {
        InsnList checks = new InsnList();
        for (int i = creation.dims - 1; i >= 0; i--) {
            checks.add(new VarInsnNode(ISTORE, method.maxLocals + i));
        }
        for (int i = 0; i < creation.dims; i++) {
            checks.add(new VarInsnNode(ILOAD, method.maxLocals + i));
            checks.add(call("arrayLength", "(I)I"));
        }
        method.maxLocals += creation.dims;
        method.instructions.insertBefore(creation, checks);
    }

    /** Whether the operand is a constant that needs no check: a positive divisor, or an array length that is not negative. */
    private static boolean isHarmlessConstant(@Nullable AbstractInsnNode operand, int operator) {
        if (operand == null) {
            return false;
        }
        long least = operator == NEWARRAY || operator == ANEWARRAY ? 0 : 1;
        int opcode = operand.getOpcode();
        return (opcode >= ICONST_0 + least && opcode <= ICONST_5)
                || (operand instanceof IntInsnNode small && opcode != NEWARRAY && small.operand >= least)
                || (operand instanceof LdcInsnNode large
                        && large.cst instanceof Number number
                        && number.longValue() >= least);
    }

    private static void correctResult(MethodNode method, AbstractInsnNode instruction, boolean forJavaScript) {
        InsnList code = method.instructions;
        if (forJavaScript) {
            // JavaScript has only doubles, and its conversions to whole numbers wrap around.
            switch (instruction.getOpcode()) {
                case FADD, FSUB, FMUL, FDIV, I2F, D2F -> code.insert(instruction, call("roundToFloat", "(F)F"));
                case DADD, DSUB, DMUL, DDIV -> code.insert(instruction, call("grouped", "(D)D"));
                case L2F -> code.set(instruction, call("toFloat", "(J)F"));
                case D2I -> code.set(instruction, call("toInt", "(D)I"));
                case F2I -> code.set(instruction, call("toInt", "(F)I"));
                case D2L -> code.set(instruction, call("toLong", "(D)J"));
                case F2L -> code.set(instruction, call("toLong", "(F)J"));
                default -> {}
            }
        } else {
            // TeaVM negates by subtracting from zero, which loses the sign of a zero, and computes a remainder by
            // dividing, which rounds.
            switch (instruction.getOpcode()) {
                case FNEG -> code.set(instruction, call("negate", "(F)F"));
                case DNEG -> code.set(instruction, call("negate", "(D)D"));
                case FREM -> code.set(instruction, call("remainder", "(FF)F"));
                case DREM -> code.set(instruction, call("remainder", "(DD)D"));
                default -> {}
            }
        }
    }

    private static MethodInsnNode call(String name, String descriptor) {
        return new MethodInsnNode(INVOKESTATIC, ClasslibNames.OPERATORS, name, descriptor);
    }
}
