package dev.jyew.compiler.live;

import dev.jyew.compiler.jso.JsBodies;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.teavm.ClassPath;
import dev.jyew.compiler.teavm.PreparedClasses;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassReader;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.resource.Resource;

/**
 * The classes before TeaVM's plugins have run. The plugins look at every class that some method names, used or not, so those are
 * parsed without their code.
 */
final class ParsedClasses {
    /** The classes that cannot depend on an app's. */
    private static final Pattern PLATFORM = Pattern.compile("(java|org\\.teavm|dev\\.jyew\\.(internal|classlib))\\..*");

    /** TeaVM's plugins copy the code of these into other classes. */
    private static final Set<String> TEMPLATES = Set.of(
            "org.teavm.backend.wasm.transformation.ReferenceQueueTemplate",
            "org.teavm.classlib.impl.KotlinHacks$KotlinStrings");

    final ReferenceCache references = new ReferenceCache();

    private final ClassPath classPath;
    private final Options options;
    private final JsBodies scripts = new JsBodies(false);
    private final Map<String, Optional<ClassHolder>> declarations = new HashMap<>();

    /** The class files that have been read from libraries. They may refer to the app's classes. */
    private final Map<String, byte[]> libraryFiles = new HashMap<>();

    private Map<String, byte[]> appFiles;
    private ClassLoader loader;
    private @Nullable PreparedClasses withCode;
    private @Nullable PreparedClasses withoutCode;

    ParsedClasses(ClassPath classPath, Options options, Map<String, byte[]> appFiles) {
        this.classPath = classPath;
        this.options = options;
        this.appFiles = appFiles;
        loader = classPath.use(appFiles);
    }

    static boolean isPlatform(String className) {
        return PLATFORM.matcher(className).matches();
    }

    /** The loader for TeaVM's plugins, which also has the app's classes. */
    ClassLoader loader() {
        return loader;
    }

    Map<String, byte[]> appFiles() {
        return appFiles;
    }

    /** Returns the class files of one version of the app, and of the libraries that it has used. */
    Map<String, byte[]> withLibraries(Map<String, byte[]> app) {
        Map<String, byte[]> all = new HashMap<>(libraryFiles);
        all.putAll(app);
        return all;
    }

    void use(Map<String, byte[]> next, Set<String> stale) {
        appFiles = next;
        loader = classPath.use(next);
        stale.forEach(declarations::remove);
        // The parsers remember every class.
        withCode = null;
        withoutCode = null;
    }

    /** Parses a class whole. Call {@link #dropCode} once it has been copied. */
    @Nullable
    ClassReader whole(String name) {
        if (withCode == null) {
            withCode = new PreparedClasses(classPath, references, loader, options, scripts, type -> {});
        }
        ClassHolder type = withCode.get(name);
        if (type != null) {
            remember(name, Optional.of(type));
        }
        return type;
    }

    @Nullable
    ClassReader declared(String name) {
        if (!declarations.containsKey(name)) {
            if (withoutCode == null) {
                withoutCode = new PreparedClasses(
                        classPath, references, loader, options, scripts, ParsedClasses::emptyMethods);
            }
            remember(name, Optional.ofNullable(withoutCode.get(name)));
        }
        return seen(name).orElse(null);
    }

    /** Returns a class if it has been read. */
    Optional<ClassHolder> seen(String name) {
        return declarations.getOrDefault(name, Optional.empty());
    }

    /**
     * Replaces each method's code with a stub, since the plugins ask whether a method has code. The stub reads a field that does
     * not exist, so if a plugin copies it, linking fails rather than giving wrong code.
     */
    private static void emptyMethods(ClassNode type) {
        if (TEMPLATES.contains(type.name.replace('/', '.'))) {
            return;
        }
        for (MethodNode method : type.methods) {
            if (method.instructions.size() > 0) {
                method.instructions.clear();
                method.instructions.add(
                        new FieldInsnNode(Opcodes.GETSTATIC, type.name, "unparsedCode", "Ljava/lang/Throwable;"));
                method.instructions.add(new InsnNode(Opcodes.ATHROW));
                method.maxStack = 1;
                method.tryCatchBlocks.clear();
                method.localVariables = null;
                method.visibleLocalVariableAnnotations = null;
                method.invisibleLocalVariableAnnotations = null;
            }
        }
    }

    void dropCode(String name) {
        if (TEMPLATES.contains(name)) {
            return;
        }
        for (MethodHolder method : seen(name).map(ClassHolder::getMethods).orElse(Set.of())) {
            if (method.getProgram() != null) {
                Program empty = new Program();
                empty.createBasicBlock();
                method.setProgram(empty);
            }
        }
    }

    private void remember(String name, Optional<ClassHolder> type) {
        declarations.put(name, type);
        Resource file = type.isEmpty() || appFiles.containsKey(name) || isPlatform(name)
                ? null
                : classPath.getResource(name.replace('.', '/') + ".class");
        if (file != null && !libraryFiles.containsKey(name)) {
            try (InputStream in = file.open()) {
                libraryFiles.put(name, in.readAllBytes());
            } catch (IOException error) {
                throw new UncheckedIOException(error);
            }
        }
    }
}
