package dev.jyew.expander.javac;

import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.system.Digest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What other source files can see of a class: names, signatures, constants and annotations.
 *
 * @param isVisible false for a local class and for generated ones, which no other file can name
 * @param header all that can matter to a file which does not spell a member's name
 * @param members the other members, by their name
 */
record Abi(
        String simpleName,
        boolean isVisible,
        List<String> supertypes,
        Part header,
        Map<String, Part> members,
        boolean hasConstants) {
    /** The methods that Java calls without their name in the source. */
    private static final Set<String> IMPLICIT = Set.of("<init>", "iterator", "close");

    /** Some declarations: their digest, and the classes that they name. */
    record Part(String digest, Set<String> classes) {}

    static Abi of(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        List<String> supertypes = Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream())
                .map(Abi::binaryName)
                .toList();
        if (type.outerClass != null || type.name.contains(Expansion.HOLDER_SUFFIX)) {
            return new Abi("", false, supertypes, new Part("", Set.of()), Map.of(), false);
        }
        boolean hasConstants = type.fields.stream().anyMatch(field -> field.value != null);
        Map<String, ClassNode> named = new HashMap<>();
        for (FieldNode field : List.copyOf(type.fields)) {
            // A switch over an enum depends on all of its constants.
            if (!has(field.access, Opcodes.ACC_ENUM)) {
                type.fields.remove(field);
                if (!has(field.access, Opcodes.ACC_SYNTHETIC)) {
                    named.computeIfAbsent(field.name, unused -> emptyClass())
                            .fields
                            .add(field);
                }
            }
        }
        for (MethodNode method : List.copyOf(type.methods)) {
            if (!isInHeader(method, type)) {
                type.methods.remove(method);
                if (!has(method.access, Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)
                        && !method.name.equals("<clinit>")) {
                    named.computeIfAbsent(method.name, unused -> emptyClass())
                            .methods
                            .add(method);
                }
            }
        }
        type.innerClasses.removeIf(inner -> !inner.name.equals(type.name));
        type.nestMembers = null;
        String simpleName = type.innerClasses.isEmpty()
                ? type.name.substring(type.name.lastIndexOf('/') + 1)
                : Objects.toString(type.innerClasses.get(0).innerName, "");
        Map<String, Part> members = new HashMap<>();
        named.forEach((name, part) -> members.put(name, summarize(part)));
        Part header = summarize(type);
        String names = type.recordComponents == null ? parameterNames(classFile) : "";
        return new Abi(
                simpleName,
                !simpleName.isEmpty(),
                supertypes,
                new Part(header.digest() + names, header.classes()),
                members,
                hasConstants);
    }

    /** Codecs and processors go by the names of a constructor's parameters, and a {@code Remote} by those in an interface. */
    private static String parameterNames(byte[] classFile) {
        StringBuilder names = new StringBuilder();
        ClassReader reader = new ClassReader(classFile);
        boolean isInterface = has(reader.getAccess(), Opcodes.ACC_INTERFACE);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9) {
                    @Override
                    public @Nullable MethodVisitor visitMethod(
                            int access, String method, String descriptor, String signature, String[] thrown) {
                        int slots = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
                        return !method.equals("<init>") && !isInterface
                                ? null
                                : new MethodVisitor(Opcodes.ASM9) {
                                    @Override
                                    public void visitParameter(String name, int flags) {
                                        names.append(has(access, Opcodes.ACC_SYNTHETIC) ? "" : " " + name);
                                    }

                                    @Override
                                    public void visitLocalVariable(
                                            String name,
                                            String type,
                                            String generic,
                                            Label start,
                                            Label end,
                                            int slot) {
                                        names.append(slot < slots && !isInterface ? " " + name : "");
                                    }
                                };
                    }
                },
                ClassReader.SKIP_FRAMES);
        return names.toString();
    }

    /**
     * A lambda depends on all instance methods of its interface, an annotation's use on all of its elements, and a component's tag on
     * the accessors of all its props.
     */
    private static boolean isInHeader(MethodNode method, ClassNode type) {
        boolean isAccessor = type.recordComponents != null
                && type.recordComponents.stream().anyMatch(component -> component.name.equals(method.name));
        return !has(method.access, Opcodes.ACC_SYNTHETIC)
                && (IMPLICIT.contains(method.name)
                        || isAccessor
                        || (has(type.access, Opcodes.ACC_INTERFACE)
                                && !has(method.access, Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)));
    }

    /** Returns a class in which to collect the members of one name. */
    private static ClassNode emptyClass() {
        ClassNode part = new ClassNode();
        part.visit(Opcodes.V17, 0, "java/lang/Object", null, null, null);
        return part;
    }

    private static boolean has(int access, int flags) {
        return (access & flags) != 0;
    }

    private static Part summarize(ClassNode declarations) {
        Set<String> classes = new HashSet<>();
        ClassWriter writer = new ClassWriter(0);
        declarations.accept(new ClassRemapper(writer, new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                if (!name.startsWith("java/")) {
                    classes.add(binaryName(name));
                }
                return name;
            }
        }));
        return new Part(Digest.of(writer.toByteArray()), Set.copyOf(classes));
    }

    private static String binaryName(String internalName) {
        return internalName.replace('/', '.');
    }

    /** The classes that the header names, and the members that pass the test. */
    Stream<String> namedClasses(Predicate<String> isSeen) {
        Stream<Part> seen = members.entrySet().stream()
                .filter(member -> isSeen.test(member.getKey()))
                .map(Map.Entry::getValue);
        return Stream.concat(Stream.of(header), seen).flatMap(part -> part.classes().stream());
    }

    /** The names of the members that differ between this and another version of the class. */
    List<String> changedMembers(Abi other) {
        List<String> names = new ArrayList<>(members.keySet());
        names.addAll(other.members.keySet());
        names.removeIf(name -> Objects.equals(members.get(name), other.members.get(name)));
        return names;
    }
}
