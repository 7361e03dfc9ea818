package dev.jyew.compiler.hot;

import dev.jyew.expander.expand.Expansion;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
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
    /** Makes the schema of each build. It reads a class again only if the class, or code that its initializers call, has changed. */
    public static final class Reader {
        /** The schema of one class, and the class files that it was made from. A class that is not the app's has null. */
        private record Part(AppSchema schema, Map<String, byte @Nullable []> sources) {}

        private final Map<String, Part> parts = new HashMap<>();

        public synchronized AppSchema read(Map<String, byte[]> classFiles) {
            parts.keySet().retainAll(classFiles.keySet());
            AppSchema all = new AppSchema(new TreeSet<>(), new TreeMap<>(), new TreeMap<>());
            classFiles.forEach((name, bytes) -> {
                if (!name.contains(Expansion.HOLDER_SUFFIX)) {
                    Part part = parts.compute(
                            name,
                            (same, old) ->
                                    old != null && isCurrent(old, classFiles) ? old : read(name, bytes, classFiles));
                    all.classes.add(name);
                    all.typeArguments.putAll(part.schema.typeArguments);
                    all.initializers.putAll(part.schema.initializers);
                }
            });
            return all;
        }

        private static boolean isCurrent(Part part, Map<String, byte[]> classFiles) {
            return part.sources.entrySet().stream()
                    .allMatch(source -> Arrays.equals(source.getValue(), classFiles.get(source.getKey())));
        }

        private static Part read(String name, byte[] classFile, Map<String, byte[]> classFiles) {
            Part part = new Part(new AppSchema(Set.of(name), new HashMap<>(), new HashMap<>()), new HashMap<>());
            part.sources.put(name, classFile);
            Initializers code = new Initializers(other -> {
                part.sources.put(other, classFiles.get(other));
                return classFiles.get(other);
            });
            ClassNode type = new ClassNode();
            new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE);
            boolean isRecord = (type.access & Opcodes.ACC_RECORD) != 0;
            for (FieldNode field : type.fields) {
                String id = name + "." + field.name;
                if ((field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) != 0) {
                    continue;
                }
                if (field.signature != null) {
                    part.schema.typeArguments.put(id, field.signature.replaceAll("^[^<]*", ""));
                }
                if (!isRecord) {
                    code.digest(type.name, field.name).ifPresent(digest -> part.schema.initializers.put(id, digest));
                }
            }
            return part;
        }
    }
}
