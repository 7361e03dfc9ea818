package dev.jyew.compiler.jdk;

import dev.jyew.compiler.jso.NativeStubs;
import dev.jyew.compiler.jso.StringConversions;
import dev.jyew.expander.report.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderSource;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.resource.Resource;
import org.teavm.parsing.resource.ResourceBytecodeClassHolderSource;
import org.teavm.parsing.resource.ResourceProvider;
import org.teavm.parsing.substitution.SubstituteClassNameMapping;

/** Reads class files for TeaVM, and first rewrites what it would compile wrongly. */
final class ClassFiles implements ClassHolderSource {
    private final ResourceProvider resources;
    private final ClassHolderSource parser;
    private final Map<String, Optional<ClassHolder>> recent = new HashMap<>();
    private byte[] rewritten = {};
    private final boolean forJavaScript;
    private final Consumer<ClassNode> beforeParsing;
    private final SubstituteClassNameMapping substitutes;

    ClassFiles(
            ResourceProvider resources,
            ReferenceCache references,
            SubstituteClassNameMapping substitutes,
            boolean forJavaScript,
            Consumer<ClassNode> beforeParsing) {
        this.substitutes = substitutes;
        this.resources = resources;
        this.forJavaScript = forJavaScript;
        this.beforeParsing = beforeParsing;
        // TeaVM uses its own relocated copy of ASM, so the rewritten class must be passed to it as bytes.
        parser = new ResourceBytecodeClassHolderSource(
                new ResourceProvider() {
                    @Override
                    public Iterator<Resource> getResources(String name) {
                        return List.<Resource>of(new BytesResource(rewritten)).iterator();
                    }

                    @Override
                    public void close() {}
                },
                references);
    }

    /** TeaVM asks three times for each class that it renames, so a class is only parsed again after {@link #forgetRecent}. */
    @Override
    public @Nullable ClassHolder get(String name) {
        return recent.computeIfAbsent(name, unused -> Optional.ofNullable(readAndParse(name)))
                .orElse(null);
    }

    /** Call this once TeaVM has what it asked for, since it changes the classes that it gets. */
    void forgetRecent() {
        recent.clear();
    }

    private @Nullable ClassHolder readAndParse(String name) {
        try {
            ClassNode type = read(name.replace('.', '/'));
            return type == null ? null : parse(type);
        } catch (Failure failure) {
            throw failure;
        } catch (RuntimeException unreadable) {
            throw new Failure(
                    "TeaVM cannot read the class " + name + ": " + unreadable,
                    "If it is a library's, try a version that is compiled for Java 25 or earlier, with no preview features.");
        }
    }

    /** The class file at a path without its extension, or null. */
    @Nullable
    ClassNode read(String path) {
        Resource resource = resources.getResource(path + ".class");
        if (resource == null) {
            return null;
        }
        try (InputStream in = resource.open()) {
            ClassNode type = new ClassNode();
            new ClassReader(in).accept(type, ClassReader.SKIP_FRAMES);
            return type;
        } catch (IOException error) {
            throw Failure.couldNot("read the class " + path, error);
        }
    }

    ClassHolder parse(ClassNode type) {
        beforeParsing.accept(type);
        // Remove handlers for exception classes that the class library lacks. Nothing can throw those, and TeaVM would
        // generate invalid code to catch them.
        type.methods.forEach(
                method -> method.tryCatchBlocks.removeIf(handler -> handler.type != null && !exists(handler.type)));
        NativeStubs.remove(type);
        if (!forJavaScript) {
            StringConversions.shorten(type);
        }
        DynamicCalls.desugar(type);
        OperatorCalls.insert(type, forJavaScript);
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        rewritten = writer.toByteArray();
        return parser.get(type.name);
    }

    private boolean exists(String path) {
        // The mapping only asks whether there is a class, so an empty one will do.
        ClassReaderSource present = name -> hasFile(name.replace('.', '/')) ? new ClassHolder(name) : null;
        String substitute = substitutes.originalToSubstitute(present, path.replace('/', '.'));
        return hasFile(ClasslibNames.PREFIX + path) || (substitute != null && present.get(substitute) != null);
    }

    private boolean hasFile(String path) {
        return resources.getResource(path + ".class") != null;
    }
}
