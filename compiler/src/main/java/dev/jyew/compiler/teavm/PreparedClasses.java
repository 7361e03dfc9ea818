package dev.jyew.compiler.teavm;

import dev.jyew.compiler.hot.CarriedClasses;
import dev.jyew.compiler.jdk.ClassLibrary;
import dev.jyew.compiler.jdk.InheritedInitializers;
import dev.jyew.compiler.jso.JsBodies;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Target;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderSource;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;

/** Parses one version of an app's classes and their libraries, and makes jyew's changes to them, before TeaVM's plugins run. */
public final class PreparedClasses implements ClassHolderSource {
    private final ClassHolderSource parsed;
    private final JsBodies scripts;
    private final boolean hot;

    /** {@code beforeParsing} may change each class before it is parsed. */
    public PreparedClasses(
            ClassPath classPath,
            ReferenceCache references,
            ClassLoader plugins,
            Options options,
            JsBodies scripts,
            Consumer<ClassNode> beforeParsing) {
        parsed = new ClassLibrary(classPath, references, plugins, options.target() == Target.JS, beforeParsing);
        this.scripts = scripts;
        hot = options.mode() == Mode.HOT;
    }

    @Override
    public @Nullable ClassHolder get(String name) {
        return PreOptimizingClassHolderSource.optimize(this::prepare, name);
    }

    private @Nullable ClassHolder prepare(String name) {
        ClassHolder type = parsed.get(name);
        if (type != null) {
            scripts.wrap(type);
            InheritedInitializers.add(type, parsed);
            if (hot) {
                CarriedClasses.instrument(type);
            }
        }
        return type;
    }
}
