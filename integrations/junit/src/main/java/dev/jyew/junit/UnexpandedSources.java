package dev.jyew.junit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the sources of the classes that still call {@code html} or its kin, or that still have a native {@code @JSBody} method. */
final class UnexpandedSources {
    /** How far above its classes a module may be, as with IntelliJ's out/production/classes. */
    private static final int MAX_LEVELS = 4;

    private static final String JS_BODY = "Lorg/teavm/jso/JSBody;";
    private static final int STATIC_NATIVE = Opcodes.ACC_STATIC | Opcodes.ACC_NATIVE;

    private UnexpandedSources() {}

    /** A class whose source is not found is left out. It fails when it is used, and says why. */
    static List<Path> of(List<Path> classDirectories) throws IOException {
        Set<Path> sources = new TreeSet<>();
        for (Path directory : classDirectories) {
            Set<String> names = new TreeSet<>();
            for (Map.Entry<String, Path> file : FileTree.list(directory, false).entrySet()) {
                if (file.getKey().endsWith(".class")) {
                    unexpandedSourceOf(file.getKey(), Files.readAllBytes(file.getValue()))
                            .ifPresent(names::add);
                }
            }
            List<Path> roots = names.isEmpty() ? List.of() : possibleRoots(directory);
            for (String name : names) {
                roots.stream()
                        .map(root -> root.resolve(name))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .ifPresent(sources::add);
            }
        }
        return List.copyOf(sources);
    }

    /** The source's path below its root. A class that is not at its package's path belongs to another class directory. */
    private static Optional<String> unexpandedSourceOf(String path, byte[] classFile) {
        String bytes = new String(classFile, ISO_8859_1);
        if (!bytes.contains("dev/jyew/") && !bytes.contains(JS_BODY)) {
            return Optional.empty();
        }
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_FRAMES);
        boolean isUnexpanded = type.methods.stream()
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .anyMatch(each -> each instanceof MethodInsnNode call
                        && FrameworkNames.EXPANDED_CALLS.contains(call.owner.replace('/', '.') + "." + call.name));
        isUnexpanded |= bytes.contains(JS_BODY)
                && type.methods.stream().anyMatch(method -> (method.access & STATIC_NATIVE) == STATIC_NATIVE);
        int name = type.name.lastIndexOf('/') + 1;
        String file =
                type.sourceFile == null ? type.name.substring(name).replaceAll("\\$.*", "") + ".java" : type.sourceFile;
        return isUnexpanded && path.equals(type.name + ".class")
                ? Optional.of(type.name.substring(0, name) + file)
                : Optional.empty();
    }

    /** The directories such as src/main/java that are near the classes, the nearest first, and then those of the working directory. */
    private static List<Path> possibleRoots(Path classes) {
        List<Path> above = Stream.concat(
                        BuildFiles.upFrom(classes).skip(1).limit(MAX_LEVELS),
                        Stream.of(Path.of("").toAbsolutePath()))
                .toList();
        return Stream.concat(above.stream(), above.stream().flatMap(FileTree::subdirectories))
                .map(module -> module.resolve("src"))
                .flatMap(UnexpandedSources::withChildren)
                .flatMap(UnexpandedSources::withChildren)
                .distinct()
                .toList();
    }

    private static Stream<Path> withChildren(Path directory) {
        return Stream.concat(Stream.of(directory), FileTree.subdirectories(directory));
    }
}
