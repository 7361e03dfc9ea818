package dev.jyew.compiler.hot;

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
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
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
    private final Map<String, byte[]> classFiles;
    private final Map<String, ClassNode> parsed = new HashMap<>();

    Initializers(Map<String, byte[]> classFiles) {
        this.classFiles = classFiles;
    }

    /** Covers the app's methods and constants that the expression uses. There is none if the field only takes a parameter. */
    Optional<String> digest(String owner, String field) {
        Set<String> versions = new TreeSet<>();
        for (MethodNode constructor : methods(owner, "<init>")) {
            versions.addAll(describeAssignments(constructor, owner, field, new HashSet<>()));
        }
        return versions.isEmpty() ? Optional.empty() : Optional.of(Digest.of(versions.toString()));
    }

    private List<MethodNode> methods(String owner, String name) {
        byte[] bytes = classFiles.get(owner.replace('/', '.'));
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

    /** An assignment's code is taken to start after the previous statement that assigns a field or calls something. */
    private List<String> describeAssignments(MethodNode method, String owner, String field, Set<String> seen) {
        List<String> found = new ArrayList<>();
        List<AbstractInsnNode> pending = new ArrayList<>();
        int unfinishedObjects = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            int opcode = instruction.getOpcode();
            unfinishedObjects += opcode == Opcodes.NEW ? 1 : 0;
            if (instruction instanceof FieldInsnNode put
                    && (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC)) {
                if (put.owner.equals(owner) && put.name.equals(field) && !(put.getPrevious() instanceof VarInsnNode)) {
                    found.add(describe(pending, seen));
                }
                pending.clear();
            } else if (instruction instanceof MethodInsnNode call
                    && call.name.equals("<init>")
                    && --unfinishedObjects < 0) {
                unfinishedObjects = 0;
                pending.clear();
            } else if (opcode == Opcodes.POP
                    || (instruction instanceof MethodInsnNode call && call.desc.endsWith("V") && !call.name.equals("<init>"))) {
                pending.clear();
            } else {
                pending.add(instruction);
            }
        }
        return found;
    }

    /** Leaves out what an edit elsewhere in the class can change: jump targets, and the numbers of variables and lambdas. */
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
                Stream.of(call.bsmArgs).filter(String.class::isInstance).forEach(text::append);
            } else if (instruction instanceof FieldInsnNode field) {
                text.append(field.owner).append(field.name);
                if (field.getOpcode() == Opcodes.GETSTATIC
                        && !isEnumConstant(field)
                        && seen.add(field.owner + field.name)) {
                    methods(field.owner, "<clinit>")
                            .forEach(method -> text.append(describeAssignments(method, field.owner, field.name, seen)));
                }
            } else if (instruction instanceof MethodInsnNode call) {
                text.append(call.owner).append(call.name).append(call.desc);
                // A constructor is left out: its class's own fields are compared one by one.
                if (!call.name.equals("<init>") && seen.add(call.owner + call.name + call.desc)) {
                    methods(call.owner, call.name).stream()
                            .filter(method -> method.desc.equals(call.desc))
                            .forEach(method -> text.append(describe(method.instructions, seen)));
                }
            }
        }
        return text.toString();
    }

    /** Its code has its position among the constants, which does not matter here. */
    private boolean isEnumConstant(FieldInsnNode field) {
        byte[] bytes = classFiles.get(field.owner.replace('/', '.'));
        return bytes != null
                && (new ClassReader(bytes).getAccess() & Opcodes.ACC_ENUM) != 0
                && field.desc.equals("L" + field.owner + ";");
    }
}
