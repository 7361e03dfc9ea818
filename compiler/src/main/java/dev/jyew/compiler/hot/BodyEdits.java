package dev.jyew.compiler.hot;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.expand.Expansion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodReference;

/**
 * Finds the methods that differ between two versions of an app. The result is empty if more than method bodies has
 * changed.
 */
final class BodyEdits {
    private BodyEdits() {}

    static Optional<List<MethodReference>> between(Map<String, byte[]> before, Map<String, byte[]> after) {
        if (!before.keySet().equals(after.keySet())) {
            return Optional.empty();
        }
        List<MethodReference> edited = new ArrayList<>();
        for (Map.Entry<String, byte[]> entry : after.entrySet()) {
            byte[] old = requireNonNull(before.get(entry.getKey()));
            if (Arrays.equals(old, entry.getValue())) {
                continue;
            } else if (!Arrays.equals(structure(old), structure(entry.getValue()))) {
                return Optional.empty();
            }
            List<MethodNode> was = read(old, 0).methods;
            List<MethodNode> now = read(entry.getValue(), 0).methods;
            for (int i = 0; i < now.size(); i++) {
                if (!generatedClasses(was.get(i)).equals(generatedClasses(now.get(i)))) {
                    return Optional.empty();
                } else if (!Arrays.equals(alone(was.get(i)), alone(now.get(i)))) {
                    edited.add(new MethodReference(
                            entry.getKey(), MethodDescriptor.parse(now.get(i).name + now.get(i).desc)));
                }
            }
        }
        return Optional.of(edited);
    }

    private static ClassNode read(byte[] bytes, int flags) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, flags);
        return type;
    }

    private static byte[] structure(byte[] bytes) {
        ClassNode type = read(bytes, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        type.innerClasses.removeIf(inner -> !inner.name.equals(type.name));
        // Ignore constant values, which javac inlines into the methods that use them, and style rules, which the dev
        // server takes from the sources.
        type.fields.forEach(field -> field.value = null);
        if (type.name.endsWith(Expansion.HOLDER_SUFFIX)) {
            type.visibleAnnotations = null;
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    /** Describes the method's invokedynamic calls, such as lambdas. TeaVM generates a class for each. */
    private static List<String> generatedClasses(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .filter(InvokeDynamicInsnNode.class::isInstance)
                .map(InvokeDynamicInsnNode.class::cast)
                .map(call -> call.name + call.desc + call.bsm + Arrays.toString(call.bsmArgs))
                .toList();
    }

    /**
     * Writes the method into an otherwise empty class, so that its bytes can be compared regardless of the original
     * constant pool.
     */
    private static byte[] alone(MethodNode method) {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, 0, "Alone", null, "java/lang/Object", null);
        method.accept(writer);
        return writer.toByteArray();
    }
}
