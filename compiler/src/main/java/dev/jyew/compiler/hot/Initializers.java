package dev.jyew.compiler.hot;

import static java.util.stream.Collectors.joining;

import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.system.Digest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Tells when the expression that gives a field its first value has been edited. */
final class Initializers {
    private final Function<String, byte @Nullable []> classFiles;
    private final Map<String, ClassNode> parsed = new HashMap<>();

    Initializers(Function<String, byte @Nullable []> classFiles) {
        this.classFiles = classFiles;
    }

    /**
     * Returns a digest of a field's initializer, including the app's methods, lambdas and fields that it uses. Returns
     * empty if the field is only assigned a parameter.
     */
    Optional<String> digest(String owner, String field) {
        Set<String> versions = new TreeSet<>();
        for (MethodNode constructor : methods(owner, "<init>")) {
            versions.addAll(describeAssignments(constructor, owner, field, new HashSet<>()));
        }
        return versions.isEmpty() ? Optional.empty() : Optional.of(Digest.of(versions.toString()));
    }

    private List<MethodNode> methods(String owner, String name) {
        byte[] bytes = classFiles.apply(owner.replace('/', '.'));
        if (bytes == null || owner.contains(Expansion.HOLDER_SUFFIX)) {
            return List.of();
        }
        ClassNode type = parsed.computeIfAbsent(owner, unused -> {
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            return node;
        });
        return type.methods.stream().filter(method -> method.name.equals(name)).toList();
    }

    /**
     * Describes the code of each assignment to the field. Bytecode has no statement boundaries, so an assignment is
     * assumed to start after the previous field assignment, or after a call whose result is not used.
     */
    private List<String> describeAssignments(MethodNode method, String owner, String field, Set<String> seen) {
        List<String> found = new ArrayList<>();
        List<AbstractInsnNode> pending = new ArrayList<>();
        int unfinishedObjects = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            int opcode = instruction.getOpcode();
            unfinishedObjects += opcode == Opcodes.NEW ? 1 : 0;
            if (instruction instanceof FieldInsnNode put
                    && (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC)) {
                if (put.owner.equals(owner)
                        && put.name.equals(field)
                        && !isParameterOrLambda(put.getPrevious(), method)) {
                    found.add(describe(pending, seen));
                }
                pending.clear();
            } else if (instruction instanceof MethodInsnNode call
                    && call.name.equals("<init>")
                    && --unfinishedObjects < 0) {
                unfinishedObjects = 0;
                pending.clear();
            } else if (opcode == Opcodes.POP
                    || (instruction instanceof MethodInsnNode call
                            && call.desc.endsWith("V")
                            && !call.name.equals("<init>"))) {
                pending.clear();
            } else {
                pending.add(instruction);
            }
        }
        return found;
    }

    /** A lambda is never carried, so its field always has the new code. */
    private static boolean isParameterOrLambda(AbstractInsnNode value, MethodNode method) {
        return value instanceof VarInsnNode load
                ? load.var < Type.getArgumentsAndReturnSizes(method.desc) >> 2 && method.name.equals("<init>")
                : value instanceof InvokeDynamicInsnNode call
                        && call.bsm.getOwner().endsWith("LambdaMetafactory");
    }

    /** A constructor is left out, since its class's own fields are compared one by one. */
    private String bodyOf(String owner, String name, String descriptor, Set<String> seen) {
        return name.equals("<init>") || !seen.add(owner + name + descriptor)
                ? ""
                : methods(owner, name).stream()
                        .filter(method -> method.desc.equals(descriptor))
                        .map(method -> describe(method.instructions, seen))
                        .collect(joining());
    }

    /**
     * Prints instructions for the digest. It omits what an unrelated edit in the class can change: jump targets, and
     * the numbers of local variables and lambdas.
     */
    private String describe(Iterable<AbstractInsnNode> instructions, Set<String> seen) {
        StringBuilder text = new StringBuilder();
        for (AbstractInsnNode instruction : instructions) {
            text.append(' ').append(instruction.getOpcode());
            if (instruction instanceof LdcInsnNode constant) {
                text.append(constant.cst);
            } else if (instruction instanceof IntInsnNode number) {
                text.append('=').append(number.operand);
            } else if (instruction instanceof TypeInsnNode type) {
                text.append(type.desc);
            } else if (instruction instanceof InvokeDynamicInsnNode call) {
                for (Object argument : call.bsmArgs) {
                    text.append(
                            argument instanceof Handle lambda
                                    ? bodyOf(lambda.getOwner(), lambda.getName(), lambda.getDesc(), seen)
                                    : argument instanceof String recipe ? recipe : "");
                }
            } else if (instruction instanceof FieldInsnNode field) {
                text.append(field.owner).append(field.name);
                if (!isEnumConstant(field) && seen.add(field.owner + field.name)) {
                    methods(field.owner, field.getOpcode() == Opcodes.GETSTATIC ? "<clinit>" : "<init>")
                            .forEach(method -> text.append(describeAssignments(method, field.owner, field.name, seen)));
                }
            } else if (instruction instanceof MethodInsnNode call) {
                text.append(call.owner).append(call.name).append(call.desc);
                text.append(bodyOf(call.owner, call.name, call.desc, seen));
            }
        }
        return text.toString();
    }

    /**
     * Whether the field is an enum constant. The initializer of one includes its ordinal, which must not affect the
     * digest.
     */
    private boolean isEnumConstant(FieldInsnNode field) {
        byte[] bytes = classFiles.apply(field.owner.replace('/', '.'));
        return bytes != null
                && (new ClassReader(bytes).getAccess() & Opcodes.ACC_ENUM) != 0
                && field.desc.equals("L" + field.owner + ";");
    }
}
