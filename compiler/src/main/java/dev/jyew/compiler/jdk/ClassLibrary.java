package dev.jyew.compiler.jdk;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.RenamingClassHolderSource;
import org.teavm.parsing.resource.ResourceProvider;
import org.teavm.parsing.substitution.DefaultSubstituteClassNameMapping;
import org.teavm.parsing.substitution.SubstituteClassNameMapping;

/**
 * The classes that TeaVM compiles. For {@code java.util.Foo} that is the {@code classlib} module's
 * {@code dev.jyew.classlib.java.util.Foo} if there is one, or else TeaVM's own with the members of {@code FooPatch}.
 */
public final class ClassLibrary implements ClassHolderSource {
    private static final Pattern OURS = Pattern.compile(
            Pattern.quote(ClasslibNames.PREFIX) + "((?:java|org)/.*?)(?:" + ClasslibNames.PATCH_SUFFIX + ")?");

    private static final Remapper TO_REAL_NAMES = new Remapper(Opcodes.ASM9) {
        @Override
        public String map(String name) {
            Matcher ours = OURS.matcher(name);
            return ours.matches() ? ours.group(1) : name;
        }
    };

    private final ClassFiles files;
    private final ClassHolderSource teaVm;

    /** {@code beforeParsing} may change each class before it is parsed. */
    public ClassLibrary(
            ResourceProvider resources,
            ReferenceCache references,
            ClassLoader plugins,
            boolean forJavaScript,
            Consumer<ClassNode> beforeParsing) {
        SubstituteClassNameMapping substitutes = DefaultSubstituteClassNameMapping.createWithSPI(plugins);
        files = new ClassFiles(resources, references, substitutes, forJavaScript, beforeParsing);
        teaVm = new RenamingClassHolderSource(resources, references, files, substitutes);
    }

    /** Returns a mutable class that callers may change, so ask for each class only once. */
    @Override
    public @Nullable ClassHolder get(String name) {
        if (!name.startsWith("java.") && !name.startsWith("org.teavm.")) {
            return ofTeaVm(name);
        }
        String path = ClasslibNames.PREFIX + name.replace('.', '/');
        ClassHolder type = ours(path);
        if (type == null) {
            type = ofTeaVm(name);
            ClassHolder patch = type == null ? null : ours(path + ClasslibNames.PATCH_SUFFIX);
            if (type != null && patch != null) {
                Patch.apply(patch, type);
            }
        }
        if (type != null && name.startsWith("java.") && declaresSerializable(name)) {
            type.getInterfaces().add(Serializable.class.getName());
        }
        return type;
    }

    /**
     * Whether the JDK's version of the class declares {@code Serializable}. Nothing is serialised in a browser, but
     * javac inserts a cast to that interface when it is the common supertype of two types.
     */
    private static boolean declaresSerializable(String name) {
        try {
            return List.of(Class.forName(name, false, ClassLoader.getPlatformClassLoader())
                            .getInterfaces())
                    .contains(Serializable.class);
        } catch (ClassNotFoundException onlyInTheBrowser) {
            return false;
        }
    }

    private @Nullable ClassHolder ofTeaVm(String name) {
        try {
            return teaVm.get(name);
        } finally {
            files.forgetRecent();
        }
    }

    private @Nullable ClassHolder ours(String path) {
        ClassNode written = files.read(path);
        if (written == null) {
            return null;
        }
        if (path.endsWith(ClasslibNames.PATCH_SUFFIX)) {
            Patch.renameLambdas(written);
        }
        ClassNode renamed = new ClassNode();
        written.accept(new ClassRemapper(renamed, TO_REAL_NAMES));
        return files.parse(renamed);
    }
}
