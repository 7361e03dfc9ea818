package dev.jyew.expander.javac;

import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.system.Digest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.*;
import org.objectweb.asm.tree.ClassNode;

/** Digests what other source files can see of some classes: names, signatures, constants and annotations. */
final class AbiDigest {
    private AbiDigest() {}

    static List<String> of(Map<String, byte[]> classes) {
        List<String> digests = new ArrayList<>();
        classes.forEach((name, bytes) -> {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
            boolean isLocal = type.outerClass != null;
            if (!isLocal && !name.contains(Expansion.HOLDER_SUFFIX)) {
                type.fields.removeIf(field -> isHidden(field.access));
                type.methods.removeIf(method -> isHidden(method.access) || method.name.equals("<clinit>"));
                type.innerClasses.removeIf(inner -> !inner.name.equals(type.name));
                type.nestMembers = null;
                ClassWriter writer = new ClassWriter(0);
                type.accept(writer);
                digests.add(Digest.of(writer.toByteArray()));
            }
        });
        return digests;
    }

    private static boolean isHidden(int access) {
        return (access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)) != 0;
    }
}
