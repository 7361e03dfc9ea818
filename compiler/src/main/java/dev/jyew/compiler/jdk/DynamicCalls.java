package dev.jyew.compiler.jdk;

import static dev.jyew.expander.framework.FrameworkNames.NAMED_ACCESSOR;
import static org.objectweb.asm.Opcodes.*;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes plain methods for the {@code invokedynamic} calls that TeaVM gets wrong: a record's {@code equals} and
 * {@code hashCode}, and a switch on patterns that names an enum's constant. It also turns a method reference that names a form's
 * field into that name.
 */
final class DynamicCalls {
    private static final String OBJECT = "Ljava/lang/Object;";

    private DynamicCalls() {}

    static void desugar(ClassNode type) {
        for (MethodNode caller : List.copyOf(type.methods)) {
            for (AbstractInsnNode instruction : caller.instructions.toArray()) {
                MethodNode written = instruction instanceof InvokeDynamicInsnNode call ? write(call) : null;
                if (written != null) {
                    written.name += "$" + type.methods.size();
                    type.methods.add(written);
                    boolean inInterface = (type.access & ACC_INTERFACE) != 0;
                    caller.instructions.set(
                            instruction,
                            new MethodInsnNode(INVOKESTATIC, type.name, written.name, written.desc, inInterface));
                }
            }
        }
    }

    private static @Nullable MethodNode write(InvokeDynamicInsnNode call) {
        MethodNode code = new MethodNode(ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, call.name, call.desc, null, null);
        List<Object> arguments = List.of(call.bsmArgs);
        boolean isRecord = call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods");
        if (isRecord && call.name.equals("equals")) {
            recordEquals(code, (Type) arguments.get(0), fields(arguments));
        } else if (isRecord && call.name.equals("hashCode")) {
            recordHashCode(code, fields(arguments));
        } else if (call.bsm.getOwner().equals("java/lang/runtime/SwitchBootstraps")
                && arguments.stream().anyMatch(ConstantDynamic.class::isInstance)) {
            patternSwitch(code, arguments);
        } else if (Type.getReturnType(call.desc).equals(Type.getReturnType(NAMED_ACCESSOR.descriptor()))
                && arguments.get(1) instanceof Handle method) {
            code.visitLdcInsn(method.getName());
            code.visitMethodInsn(
                    INVOKESTATIC, NAMED_ACCESSOR.owner(), NAMED_ACCESSOR.name(), NAMED_ACCESSOR.descriptor(), false);
            code.visitInsn(ARETURN);
        } else {
            return null;
        }
        code.visitMaxs(5, Math.max(2, Type.getArgumentsAndReturnSizes(call.desc) >> 2));
        return code;
    }

    private static List<Handle> fields(List<Object> arguments) {
        return arguments.stream().skip(2).map(Handle.class::cast).toList();
    }

    private static void recordEquals(MethodNode code, Type record, List<Handle> fields) {
        Label unequal = new Label();
        Label equal = new Label();
        code.visitVarInsn(ALOAD, 0);
        code.visitVarInsn(ALOAD, 1);
        code.visitJumpInsn(IF_ACMPEQ, equal);
        code.visitVarInsn(ALOAD, 1);
        code.visitTypeInsn(INSTANCEOF, record.getInternalName());
        code.visitJumpInsn(IFEQ, unequal);
        code.visitVarInsn(ALOAD, 1);
        code.visitTypeInsn(CHECKCAST, record.getInternalName());
        code.visitVarInsn(ASTORE, 1);
        for (Handle field : fields) {
            load(code, 0, field);
            load(code, 1, field);
            switch (field.getDesc()) {
                case "Z", "B", "S", "C", "I" -> code.visitJumpInsn(IF_ICMPNE, unequal);
                case "J" -> {
                    code.visitInsn(LCMP);
                    code.visitJumpInsn(IFNE, unequal);
                }
                case "F", "D" -> {
                    invoke(code, box(field), "compare", "(" + field.getDesc().repeat(2) + ")I");
                    code.visitJumpInsn(IFNE, unequal);
                }
                default -> {
                    invoke(code, "java/util/Objects", "equals", "(" + OBJECT + OBJECT + ")Z");
                    code.visitJumpInsn(IFEQ, unequal);
                }
            }
        }
        code.visitLabel(equal);
        returnInt(code, 1);
        code.visitLabel(unequal);
        returnInt(code, 0);
    }

    private static void recordHashCode(MethodNode code, List<Handle> fields) {
        code.visitInsn(ICONST_0);
        for (Handle field : fields) {
            code.visitIntInsn(BIPUSH, 31);
            code.visitInsn(IMUL);
            load(code, 0, field);
            switch (field.getDesc()) {
                case "B", "S", "C", "I" -> {}
                case "Z", "J", "F", "D" -> invoke(code, box(field), "hashCode", "(" + field.getDesc() + ")I");
                default -> invoke(code, "java/util/Objects", "hashCode", "(" + OBJECT + ")I");
            }
            code.visitInsn(IADD);
        }
        code.visitInsn(IRETURN);
    }

    private static String box(Handle field) {
        return switch (field.getDesc()) {
            case "Z" -> "java/lang/Boolean";
            case "J" -> "java/lang/Long";
            case "F" -> "java/lang/Float";
            default -> "java/lang/Double";
        };
    }

    /**
     * Generates the equivalent of {@code SwitchBootstraps.typeSwitch}. The method takes a value and the index of the
     * first case to try. It returns the index of the matching case, the number of cases if none matches, or -1 for
     * null.
     */
    private static void patternSwitch(MethodNode code, List<Object> labels) {
        Label notNull = new Label();
        code.visitVarInsn(ALOAD, 0);
        code.visitJumpInsn(IFNONNULL, notNull);
        returnInt(code, -1);
        code.visitLabel(notNull);
        for (int i = 0; i < labels.size(); i++) {
            Label next = new Label();
            code.visitVarInsn(ILOAD, 1);
            code.visitLdcInsn(i);
            code.visitJumpInsn(IF_ICMPGT, next);
            code.visitVarInsn(ALOAD, 0);
            if (labels.get(i) instanceof Type type) {
                code.visitTypeInsn(INSTANCEOF, type.getInternalName());
                code.visitJumpInsn(IFEQ, next);
            } else if (labels.get(i) instanceof ConstantDynamic label
                    && label.getDescriptor().equals("Ljava/lang/Enum$EnumDesc;")) {
                // It stands for EnumDesc.of(ClassDesc.of(className), name).
                ConstantDynamic classDesc = (ConstantDynamic) label.getBootstrapMethodArgument(1);
                String owner =
                        classDesc.getBootstrapMethodArgument(1).toString().replace('.', '/');
                code.visitFieldInsn(
                        GETSTATIC, owner, label.getBootstrapMethodArgument(2).toString(), "L" + owner + ";");
                code.visitJumpInsn(IF_ACMPNE, next);
            } else {
                throw new UnsupportedOperationException("it has a switch on patterns of primitive types");
            }
            returnInt(code, i);
            code.visitLabel(next);
        }
        returnInt(code, labels.size());
    }

    private static void load(MethodNode code, int variable, Handle field) {
        code.visitVarInsn(ALOAD, variable);
        code.visitFieldInsn(GETFIELD, field.getOwner(), field.getName(), field.getDesc());
    }

    private static void invoke(MethodNode code, String owner, String name, String descriptor) {
        code.visitMethodInsn(INVOKESTATIC, owner, name, descriptor, false);
    }

    private static void returnInt(MethodNode code, int value) {
        code.visitLdcInsn(value);
        code.visitInsn(IRETURN);
    }
}
