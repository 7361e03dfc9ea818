package dev.jyew.compiler.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What the code of other classes can depend on in a class file, and what this one's code names of theirs.
 *
 * @param header the class's modifiers and annotations. An interface's also has its instance methods: TeaVM builds those into the
 *     code that makes a lambda of it, or passes one to JavaScript, although that code does not name them.
 * @param supertypes its superclass and interfaces
 * @param members a description of each field and method, by its name and descriptor
 * @param instanceFields how many fields it adds to an object
 * @param namedClasses every class in its constant pool, those in descriptors too
 */
record ClassShape(
        String header,
        List<String> supertypes,
        Map<String, String> members,
        int instanceFields,
        Set<String> namedClasses,
        List<Member> namedMembers) {
    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int FIELD = 9;
    private static final int INTERFACE_METHOD = 11;
    private static final int NAME_AND_TYPE = 12;
    private static final int METHOD_TYPE = 16;
    private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([^;]+);");

    record Member(String owner, String nameAndDescriptor, boolean isField) {}

    static ClassShape of(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        ClassNode type = new ClassNode();
        reader.accept(type, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
        Set<String> classes = new HashSet<>();
        Map<String, String> members = new HashMap<>();
        Set<String> interfaceMethods = new TreeSet<>();
        int instanceFields = 0;
        for (FieldNode field : type.fields) {
            boolean isStatic = (field.access & Opcodes.ACC_STATIC) != 0;
            members.put(field.name + field.desc, field.access + " " + (isStatic ? field.value : instanceFields++));
            addClassesIn(field.desc, classes);
        }
        for (int position = 0; position < type.methods.size(); position++) {
            MethodNode method = type.methods.get(position);
            // TeaVM calls a @JSBody by a name that has the method's position in it.
            boolean isNative = (method.access & Opcodes.ACC_NATIVE) != 0;
            if ((method.access & Opcodes.ACC_SYNTHETIC) == 0 || !method.name.startsWith("lambda$")) {
                members.put(
                        method.name + method.desc,
                        method.access + " " + (isNative ? position : "") + describe(method.visibleAnnotations)
                                + describe(method.invisibleAnnotations));
                if ((type.access & Opcodes.ACC_INTERFACE) != 0 && (method.access & Opcodes.ACC_STATIC) == 0) {
                    interfaceMethods.add(method.access + method.name + method.desc);
                }
            }
            addClassesIn(method.desc, classes);
        }
        List<String> supertypes = Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream())
                .map(ClassShape::binaryName)
                .toList();
        String header = type.access
                + describe(type.visibleAnnotations)
                + describe(type.invisibleAnnotations)
                + interfaceMethods;
        return new ClassShape(header, supertypes, members, instanceFields, classes, readPool(reader, classes));
    }

    /** Adds the classes of the constant pool to {@code classes}, and returns its members. */
    private static List<Member> readPool(ClassReader reader, Set<String> classes) {
        char[] buffer = new char[reader.getMaxStringLength()];
        List<Member> members = new ArrayList<>();
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            int kind = offset == 0 ? UTF8 : reader.readByte(offset - 1);
            if (kind == CLASS) {
                String name = reader.readUTF8(offset, buffer);
                addClassesIn(name.startsWith("[") ? name : "L" + name + ";", classes);
            } else if (kind >= FIELD && kind <= INTERFACE_METHOD) {
                int nameAndType = reader.getItem(reader.readUnsignedShort(offset + 2));
                members.add(new Member(
                        binaryName(reader.readClass(offset, buffer)),
                        reader.readUTF8(nameAndType, buffer) + reader.readUTF8(nameAndType + 2, buffer),
                        kind == FIELD));
            } else if (kind == NAME_AND_TYPE || kind == METHOD_TYPE) {
                addClassesIn(reader.readUTF8(kind == METHOD_TYPE ? offset : offset + 2, buffer), classes);
            }
        }
        return members;
    }

    private static void addClassesIn(String descriptor, Set<String> classes) {
        for (Matcher found = IN_DESCRIPTOR.matcher(descriptor); found.find(); ) {
            classes.add(binaryName(found.group(1)));
        }
    }

    private static String binaryName(String internalName) {
        return internalName.replace('/', '.');
    }

    private static String describe(@Nullable Object value) {
        if (value instanceof AnnotationNode annotation) {
            return annotation.desc + describe(annotation.values);
        } else if (value instanceof List<?> values) {
            return values.stream().map(ClassShape::describe).toList().toString();
        }
        return value instanceof String[] constant ? Arrays.toString(constant) : Objects.toString(value, "");
    }

    /** Whether the two offer the same to other classes. */
    boolean offersTheSameAs(ClassShape other) {
        return header.equals(other.header) && supertypes.equals(other.supertypes) && members.equals(other.members);
    }
}
