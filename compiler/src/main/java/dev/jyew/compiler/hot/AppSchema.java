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
 * Facts about the app's classes that hot reload needs but cannot get by reflection in the page. The page compares the
 * schemas of the old and the new build. Fields are named as in {@code app.Cart.items}.
 *
 * @param classes every class that the sources declare, including unreachable ones
 * @param typeArguments the type arguments of each generic field, so that a change of a list's element type is noticed
 * @param initializers a digest of each field's initializer code, unless the field is only assigned a parameter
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
