package dev.jyew.compiler.teavm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Finds the app's classes that TeaVM must not take from its caches.
 *
 * <p>TeaVM caches a method with each reference resolved to the declaring class, and checks only those classes for
 * changes. So if {@code Sub} gains an override of {@code label()}, cached callers of {@code Sub.label()} would still
 * call the inherited method.
 */
final class StaleClasses {
    private static final int CONSTANT_CLASS = 7;

    private StaleClasses() {}

    /** Returns the classes that differ, and those that refer to a class whose own or inherited members have changed. */
    static Set<String> between(Map<String, byte[]> before, Map<String, byte[]> after) {
        Set<String> stale = new HashSet<>(before.keySet());
        stale.addAll(after.keySet());
        stale.removeIf(name -> Arrays.equals(before.get(name), after.get(name)));
        Set<String> reshaped = stale.stream()
                .filter(name -> before.containsKey(name) && after.containsKey(name))
                .filter(name ->
                        !members(requireNonNull(before.get(name))).equals(members(requireNonNull(after.get(name)))))
                .collect(Collectors.toSet());
        if (!reshaped.isEmpty()) {
            after.forEach((name, bytes) -> {
                if (namedClasses(bytes).stream().anyMatch(named -> inherits(named, reshaped, after))) {
                    stale.add(name);
                }
            });
        }
        return stale;
    }

    private static List<Object> members(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        List<Object> members = new ArrayList<>(Arrays.asList(type.access, type.superName, type.interfaces));
        type.fields.forEach(field -> members.add(field.access + field.name + field.desc));
        type.methods.stream()
                .filter(method -> !method.name.startsWith("lambda$") || (method.access & Opcodes.ACC_SYNTHETIC) == 0)
                .forEach(method -> members.add(method.access + method.name + method.desc));
        return members;
    }

    private static List<String> namedClasses(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        char[] buffer = new char[reader.getMaxStringLength()];
        List<String> names = new ArrayList<>();
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            if (offset > 0 && reader.readByte(offset - 1) == CONSTANT_CLASS) {
                names.add(reader.readUTF8(offset, buffer).replace('/', '.'));
            }
        }
        return names;
    }

    private static boolean inherits(String name, Set<String> ancestors, Map<String, byte[]> classes) {
        byte[] classFile = classes.get(name);
        if (classFile == null || ancestors.contains(name)) {
            return classFile != null;
        }
        ClassReader reader = new ClassReader(classFile);
        return Stream.concat(Stream.of(reader.getSuperName()), Stream.of(reader.getInterfaces()))
                .anyMatch(parent -> inherits(parent.replace('/', '.'), ancestors, classes));
    }
}
