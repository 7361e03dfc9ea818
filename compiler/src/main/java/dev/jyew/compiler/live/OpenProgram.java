package dev.jyew.compiler.live;

import dev.jyew.compiler.explain.Reach;
import dev.jyew.compiler.jso.JsBodies;
import dev.jyew.compiler.link.ModuleWriter;
import dev.jyew.compiler.link.Reachable;
import dev.jyew.compiler.link.Symbol;
import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Origin;
import dev.jyew.compiler.teavm.StyleRules;
import dev.jyew.compiler.wasm.Imports;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teavm.backend.wasm.model.WasmEntity;
import org.teavm.model.ClassReader;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;

/** Everything that has been compiled of one app so far. It is kept from edit to edit, and links each version's module. */
final class OpenProgram {
    private final FrontEnd classes;
    private final Generator generator;
    private final ModuleWriter.Support runtime;
    private int lastSize = 1 << 20;

    OpenProgram(FrontEnd classes, Options options) {
        this.classes = classes;
        generator = new Generator(classes);
        runtime = RuntimeSupport.install(generator, options.locale());
    }

    /**
     * Switches to another version of the app, and compiles {@code alsoStale} again too. Returns false if this program cannot follow,
     * and must not be used again.
     */
    boolean update(Map<String, byte[]> next, Set<String> alsoStale) {
        Changes changes = classes.changesIn(next);
        changes.stale().addAll(alsoStale);
        if (!classes.update(next, changes)) {
            return false;
        }
        generator.forget(changes);
        return true;
    }

    /** Compiles some methods and all that they lead to, before an app needs them. */
    void compileAhead(CommonCode code, Runnable beforeCompiling) {
        classes.readShapes();
        List<Symbol> roots = new ArrayList<>(generator.exports.roots);
        code.classes().forEach(name -> {
            beforeCompiling.run();
            ClassReader type = classes.get(name);
            for (MethodReader method : type == null ? List.<MethodReader>of() : type.getMethods()) {
                if (code.includes(method)) {
                    roots.addAll(symbolsOf(method));
                }
            }
        });
        Reachable.from(roots, beforeCompiling);
    }

    private List<Symbol> symbolsOf(MethodReader method) {
        MethodReference reference = method.getReference();
        if (method.hasModifier(ElementModifier.STATIC)) {
            return List.of(generator.encoder.symbolOf(generator.methods.forStaticMethod(reference)));
        } else if (method.getName().equals("<init>")) {
            return List.of(
                    generator.encoder.symbolOf(generator.methods.forInstanceMethod(reference)),
                    generator.virtualCalls.symbolOf(method.getOwnerName()));
        }
        WasmEntity dispatcher = generator.virtualCalls.dispatcher(VirtualCalls.standInFor(reference));
        return List.of(generator.encoder.symbolOf(dispatcher));
    }

    /** Compiles what is missing, and writes the module. {@code beforeCompiling} may throw, after which this can be called again. */
    LinkedProgram link(Runnable beforeCompiling) {
        Reachable module = reach(beforeCompiling);
        ModuleWriter.Written written = ModuleWriter.write(module, runtime, lastSize + lastSize / 16);
        byte[] bytes = written.bytes();
        lastSize = bytes.length;
        Set<String> reachedMethods = new HashSet<>();
        List<String> reachedClasses = new ArrayList<>();
        for (String name : generator.methods.classesOutsideThePlatform) {
            int before = reachedMethods.size();
            generator.methods.forEachReached(name, module, reachedMethods::add);
            if (reachedMethods.size() > before) {
                reachedClasses.add(name);
            }
        }
        return new LinkedProgram(
                bytes,
                StyleRules.of(reachedClasses, classes),
                written.lines(),
                Imports.hostFunctions(bytes),
                Imports.modules(bytes),
                JsBodies.scriptFor(bytes),
                new Reach(reachedMethods, generator.methods.libraryDifferences.titles()),
                Origin.LIVE_LINKER);
    }

    /** Searches until the roots stay the same, since compiling a function may export another. */
    private Reachable reach(Runnable beforeCompiling) {
        while (true) {
            List<Symbol> roots = new ArrayList<>(generator.exports.of(LiveEntry.NAME));
            int exported = generator.exports.roots.size();
            roots.addAll(generator.exports.roots);
            Reachable module = Reachable.from(roots, beforeCompiling);
            if (generator.exports.roots.size() == exported) {
                return module;
            }
        }
    }
}
