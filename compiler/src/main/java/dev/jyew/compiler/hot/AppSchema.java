package dev.jyew.compiler.hot;

import dev.jyew.expander.expand.Expansion;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/**
 * What hot reload has to know about the app's classes, and reflection in the page cannot tell. A page compares the schemas of
 * two builds. Fields are named as in {@code app.Cart.items}.
 *
 * @param classes all that the sources declare, also those that the program does not reach
 * @param typeArguments of each field that has any, so that a list whose items are of another type is noticed
 * @param initializers a digest of the code that gives each field its first value, if that is more than a parameter
 */
public record AppSchema(Set<String> classes, Map<String, String> typeArguments, Map<String, String> initializers) {
    public static AppSchema of(Map<String, byte[]> classFiles) {
        AppSchema schema = new AppSchema(new TreeSet<>(), new TreeMap<>(), new TreeMap<>());
        Initializers code = new Initializers(classFiles);
        classFiles.forEach((name, bytes) -> {
            if (name.contains(Expansion.HOLDER_SUFFIX)) {
                return;
            }
            schema.classes.add(name);
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
            boolean isRecord = (type.access & Opcodes.ACC_RECORD) != 0;
            for (FieldNode field : type.fields) {
                String id = name + "." + field.name;
                if ((field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) != 0) {
                    continue;
                }
                if (field.signature != null) {
                    schema.typeArguments.put(id, field.signature.replaceAll("^[^<]*", ""));
                }
                if (!isRecord) {
                    code.digest(type.name, field.name).ifPresent(digest -> schema.initializers.put(id, digest));
                }
            }
        });
        return schema;
    }
}
